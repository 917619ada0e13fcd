package dev.lenient.internal.host.script;

import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The words after {@code run}. Whatever follows the file belongs to the program. */
record RunOptions(
    Path file, List<Path> classPath, List<String> pluginArguments, List<String> programArguments) {
  private static final String PLUGIN_FLAG = "-Xplugin:Lenient";

  static RunOptions parse(List<String> words) throws UsageException {
    String classPath = System.getenv().getOrDefault("CLASSPATH", ".");
    List<String> pluginArguments = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.matches("-cp|-classpath|--class-path")) {
        if (++i == words.size()) {
          throw new UsageException(word + " needs a class path");
        }
        classPath = words.get(i);
      } else if (word.startsWith("--class-path=")) {
        classPath = word.substring(word.indexOf('=') + 1);
      } else if (word.startsWith(PLUGIN_FLAG)) {
        pluginArguments.add(word.substring(PLUGIN_FLAG.length()));
      } else if (word.startsWith("-")) {
        throw new UsageException("unknown option " + word + "; see --help");
      } else if (ArgumentParser.mayBeArgument(word) && !new File(word).isFile()) {
        pluginArguments.add(word);
      } else {
        return new RunOptions(
            path(word), expand(classPath), pluginArguments, words.subList(i + 1, words.size()));
      }
    }
    throw new UsageException("run needs a source file, as in: run Script.java");
  }

  /** Expands {@code lib/*}, which is the work of the {@code java} launcher. */
  private static List<Path> expand(String classPath) throws UsageException {
    List<Path> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      if (!new File(entry).getName().equals("*")) {
        entries.add(path(entry.isEmpty() ? "." : entry));
        continue;
      }
      File folder = new File(entry).getAbsoluteFile().getParentFile();
      File[] jars = folder.listFiles((parent, name) -> name.matches("(?i).*\\.jar"));
      if (jars != null) {
        Stream.of(jars).sorted().forEach(jar -> entries.add(jar.toPath()));
      }
    }
    return entries;
  }

  private static Path path(String text) throws UsageException {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new UsageException(text + " is not a path here: " + e.getReason());
    }
  }
}

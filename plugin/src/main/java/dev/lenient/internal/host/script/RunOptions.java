package dev.lenient.internal.host.script;

import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words after {@code run}. Whatever follows the file belongs to the program.
 *
 * @param release the value of {@code --source}
 * @param jvmOptions those that only a new JVM can take
 * @param rest all the other words, for that JVM
 */
record RunOptions(
    Path file,
    List<Path> classPath,
    @Nullable String release,
    List<String> pluginArguments,
    List<String> programArguments,
    List<String> jvmOptions,
    List<String> rest) {
  private static final String JVM_FLAG =
      "--enable-preview|-D.+|-X(?!plugin).+|-(ea|da|esa|dsa|enableassertions|disableassertions|verbose|agentlib|javaagent)(:.*)?";
  private static final String JVM_OPTION =
      "-p|--(module-path|upgrade-module-path|patch-module|limit-modules|add-(modules|exports|opens|reads)|enable-native-access)";
  private static final String PLUGIN_FLAG = "-Xplugin:Lenient";

  static RunOptions parse(List<String> words) throws UsageException {
    String classPath = System.getenv().getOrDefault("CLASSPATH", ".");
    List<String> pluginArguments = new ArrayList<>();
    List<String> jvmOptions = new ArrayList<>();
    List<String> rest = new ArrayList<>();
    String release = null;
    for (int i = 0; i < words.size(); i++) {
      int first = i;
      String word = words.get(i);
      String[] option = word.startsWith("--") ? word.split("=", 2) : new String[] {word};
      boolean isClassPath = option[0].matches("-cp|-classpath|--class-path");
      boolean takesValue =
          isClassPath || option[0].equals("--source") || option[0].matches(JVM_OPTION);
      if (takesValue && option.length == 1 && ++i == words.size()) {
        throw new UsageException(word + (isClassPath ? " needs a class path" : " needs a value"));
      }
      String value = option.length > 1 ? option[1] : words.get(i);
      boolean isForJvm = word.matches(JVM_FLAG) || option[0].matches(JVM_OPTION);
      (isForJvm ? jvmOptions : rest).addAll(words.subList(first, i + 1));
      if (isForJvm) {
        continue;
      }
      if (isClassPath) {
        classPath = value;
      } else if (takesValue) {
        release = value;
      } else if (word.startsWith(PLUGIN_FLAG)) {
        pluginArguments.add(word.substring(PLUGIN_FLAG.length()));
      } else if (word.startsWith("-")) {
        throw new UsageException("unknown option " + word + "; see --help");
      } else if (ArgumentParser.mayBeArgument(word) && !new File(word).isFile()) {
        pluginArguments.add(word);
      } else {
        List<String> forProgram = words.subList(i + 1, words.size());
        rest.addAll(forProgram);
        return new RunOptions(
            path(word), expand(classPath), release, pluginArguments, forProgram, jvmOptions, rest);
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

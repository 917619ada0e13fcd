package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How Lenient gets into one tool. */
interface Launch {
  /** Null for a program that Lenient does not know. */
  static @Nullable Launch of(String program) {
    String name =
        program.substring(Math.max(program.lastIndexOf('/'), program.lastIndexOf('\\')) + 1);
    name = name.toLowerCase(Locale.ROOT);
    if (name.endsWith(".cmd") || name.endsWith(".bat") || name.endsWith(".exe")) {
      name = name.substring(0, name.lastIndexOf('.'));
    }
    return switch (name) {
      case "mvn", "mvnw" -> new MavenLaunch();
      case "gradle", "gradlew" -> new GradleLaunch();
      case "ant" -> new AntLaunch();
      case "javac" -> new JavacLaunch();
      default -> null;
    };
  }

  /** Where to begin the search for {@code .lenient}. */
  Path projectFolder(List<String> given);

  /**
   * Where a build takes place.
   *
   * @param top the folder to which the verdict's paths are relative
   * @param output the build's own folder within that
   * @param isProject whether it has a build file
   */
  record Site(String tool, Path top, Path output, boolean isProject) {
    static Site of(String tool, Path place, String output, String buildFiles) {
      Path path = place.toAbsolutePath().normalize();
      boolean isFile = Files.isRegularFile(path);
      Path top = isFile ? path.resolveSibling("") : path;
      boolean hasOne = isFile;
      for (String name : buildFiles.split(" ", -1)) {
        hasOne |= Files.isRegularFile(top.resolve(name));
      }
      Path base = Files.isDirectory(top) ? top : Path.of("");
      return new Site(tool, base, base.resolve(output), hasOne);
    }
  }

  Site site(List<String> given);

  /** Whether the tool builds again and again. */
  default boolean isContinuous(List<String> given) {
    return false;
  }

  /** Whether it records tests in the project's folders, so that two commands must take turns. */
  default boolean keepsRecordings() {
    return true;
  }

  /** The tool's arguments with Lenient's among them. */
  List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException;

  /** Says what only the tool's end can show. */
  default void ended(int status, Journal journal) throws IOException {}

  /**
   * The path that an option names, as {@code -f sub}, {@code -f=sub} or {@code -fsub}; without the
   * option, the working directory.
   *
   * @param others the options that only look like the last form
   */
  static Path pathAfter(List<String> words, List<String> names, List<String> others) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      int equals = word.indexOf('=');
      String name = equals < 0 ? word : word.substring(0, equals);
      if (names.contains(name)) {
        return Path.of(
            equals >= 0
                ? word.substring(equals + 1)
                : i + 1 < words.size() ? words.get(i + 1) : "");
      } else if (word.startsWith(names.get(0)) && !others.contains(name)) {
        return Path.of(word.substring(names.get(0).length()));
      }
    }
    return Path.of("");
  }
}

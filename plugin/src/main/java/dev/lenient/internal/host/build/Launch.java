package dev.lenient.internal.host.build;

import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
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
      case "javac" -> new JavacLaunch();
      default -> null;
    };
  }

  /** Where to begin the search for {@code .lenient}. */
  Path projectFolder(List<String> given);

  /** Whether the tool builds again and again. */
  default boolean isContinuous(List<String> given) {
    return false;
  }

  /** The tool's arguments with Lenient's among them. */
  List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException;

  /** The path after one of an option's two names, or else the working directory. */
  static Path pathAfter(List<String> words, String shortName, String longName) {
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.startsWith(longName + "=")) {
        return Path.of(word.substring(longName.length() + 1));
      } else if ((word.equals(shortName) || word.equals(longName)) && i + 1 < words.size()) {
        return Path.of(words.get(i + 1));
      }
    }
    return Path.of("");
  }
}

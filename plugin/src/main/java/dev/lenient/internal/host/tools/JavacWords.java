package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.protocol.BuildOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Lenient adds after the words that a build gives javac. The later of two options counts. */
public final class JavacWords {
  /** For a compilation that failed before the plugin had started. */
  public static final String NOT_STARTED =
      "this compilation stayed strict: javac did not start Lenient. An argument file may name a"
          + " --processor-module-path; add lenient.jar to it";

  private JavacWords() {}

  /** javac then looks for plugins nowhere else. */
  public static List<String> forProcessorModules(List<String> given, Path jar) {
    String path = lastValue(given, "", List.of("--processor-module-path"));
    return path == null ? List.of() : List.of("--processor-module-path", with(jar, path));
  }

  /**
   * Puts the jar on the class path of javac's own JVM. A processor path would turn off the
   * processors on the program's class path.
   */
  public static List<String> forJvm(List<String> given) {
    String path =
        lastValue(
            given, "-J", List.of("-J-cp", "-J-classpath", "-J--class-path", "-J-Djava.class.path"));
    return List.of(
        "-J--class-path="
            + (path == null ? Programs.ownJar().toString() : with(Programs.ownJar(), path)),
        "-J-D" + BuildOptions.AUTO_START + "=true");
  }

  private static String with(Path jar, String path) {
    return path + File.pathSeparator + jar;
  }

  private static @Nullable String lastValue(List<String> words, String prefix, List<String> names) {
    String value = null;
    for (int i = 0; i < words.size(); i++) {
      for (String name : names) {
        if (words.get(i).startsWith(name + "=")) {
          value = words.get(i).substring(name.length() + 1);
        } else if (words.get(i).equals(name)
            && i + 1 < words.size()
            && words.get(i + 1).startsWith(prefix)) {
          value = words.get(i + 1).substring(prefix.length());
        }
      }
    }
    return value;
  }
}

package dev.lenient.internal.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/**
 * How {@code build} reaches the plugin. Its words travel in javac's free-form options, as Base64,
 * so that no shell, script or argument file on the way can split or expand them.
 */
public final class BuildOptions {
  /**
   * Holds the arguments. Tools that go by a compilation's options see from it that this one
   * differs.
   */
  public static final String ARGUMENTS = "lenient.build";

  /** Holds the project's top folder, to which the paths of deferred errors are relative. */
  public static final String TOP = "lenient.top";

  /** Holds the arguments that concern the tests. */
  public static final String TESTS = "lenient.tests";

  /** Is set if the checks of style are to fail the build only after its tests. */
  public static final String GATES = "lenient.gates";

  /** Is set if a failed test is to fail the build only after the later modules. */
  public static final String GOES_ON = "lenient.continue";

  /** Names the {@link Journal}, if there is one. */
  public static final String JOURNAL = "lenient.journal";

  /** Holds the folder of a {@code fix} run. */
  public static final String FIX = "lenient.fix";

  /** A system property that has javac start the plugin, once, whether the build names it or not. */
  public static final String AUTO_START = "lenient.autostart";

  private BuildOptions() {}

  public static String encode(List<String> words) {
    return Base64.getUrlEncoder()
        .withoutPadding()
        .encodeToString(String.join("\n", words).getBytes(UTF_8));
  }

  public static List<String> decode(String encoded) {
    return List.of(new String(Base64.getUrlDecoder().decode(encoded), UTF_8).split("\n", -1));
  }

  /** Takes encoded values by their names, and leaves out those that concern no compiler. */
  public static List<String> asJavacOptions(Map<?, ?> options) {
    List<String> words = new ArrayList<>();
    for (String name : List.of(ARGUMENTS, GATES, JOURNAL, FIX)) {
      if (options.get(name) != null) {
        words.add("-XD" + name + "=" + options.get(name));
      }
    }
    return words;
  }

  public static List<String> asJavacOptions(Map<?, ?> options, Path top) {
    List<String> words = asJavacOptions(options);
    words.add("-XD" + TOP + "=" + encode(List.of(top.toAbsolutePath().toString())));
    return words;
  }
}

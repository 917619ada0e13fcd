package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What Error Prone needs from a real {@code javac} process. */
public final class ErrorProne {
  private ErrorProne() {}

  /** The newest release that runs on the JDK. */
  public static List<Path> jars(Jdk jdk) {
    String core = jdk.version() < 21 ? "error_prone_core-.*" : "newer-error-prone";
    return Project.libraries("(" + core + "|dataflow-errorprone-.*)");
  }

  public static List<String> flags(String arguments) {
    return Command.flatten(
        Stream.of("api code comp file main model parser processing tree util".split(" "))
            .map(p -> "-J--add-opens=jdk.compiler/com.sun.tools.javac." + p + "=ALL-UNNAMED")
            .toList(),
        "-XDcompilePolicy=simple",
        "--should-stop=ifError=FLOW",
        "-XDaddTypeAnnotationsToSymbol=true",
        "-Xplugin:ErrorProne " + arguments);
  }
}

package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.host.tools.JavacWords;
import dev.lenient.internal.host.tools.Programs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A configured goal of maven-compiler-plugin. */
record CompilerMojo(ToolObject fields) {
  Compilation compilation() throws ReflectiveOperationException {
    return new Compilation(
        Objects.toString(fields.get("compilerId"), Compilation.JAVAC), otherJavac(), false);
  }

  void makeLenient(List<String> options) throws ReflectiveOperationException {
    // From release 4 on, the tests may have a list of their own.
    String list =
        fields.get("testCompilerArgs") instanceof List<?> own && !own.isEmpty()
            ? "testCompilerArgs"
            : "compilerArgs";
    List<String> arguments = new ArrayList<>();
    if (fields.get(list) instanceof List<?> own) {
      own.stream().filter(Objects::nonNull).forEach(word -> arguments.add(word.toString()));
    }
    if (otherJavac() != null || fields.isOn("fork") || !joinThisJvm()) {
      fields.set("fork", true);
      arguments.addAll(JavacWords.forJvm(arguments));
    }
    arguments.addAll(JavacWords.forProcessorModules(arguments, Programs.ownJar()));
    arguments.addAll(options);
    fields.set(list, arguments);
    // Older releases pass -nowarn. A build may rely on that to get past -Werror.
    if (!(arguments + " " + fields.get("compilerArgument") + fields.get("compilerArguments"))
            .contains("Werror")
        && !fields.isOn("failOnWarning")) {
      fields.set("showWarnings", true);
    }
  }

  /** The one that a toolchain or the configuration names. */
  private @Nullable Path otherJavac() throws ReflectiveOperationException {
    if (fields.isOn("fork") && fields.get("executable") instanceof String executable) {
      return Path.of(executable);
    }
    return fields.toolOfToolchain("javac");
  }

  /**
   * On the class path of Maven's JVM, javac finds the plugin whatever the processor path is, and it
   * stays loaded from one module to the next. A javac of its own is slower, and works as well.
   */
  private static synchronized boolean joinThisJvm() {
    if (!Boolean.getBoolean(BuildOptions.AUTO_START) && SystemClassPath.add(Programs.ownJar())) {
      System.setProperty(BuildOptions.AUTO_START, "true");
    }
    return Boolean.getBoolean(BuildOptions.AUTO_START);
  }
}

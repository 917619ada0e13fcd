package dev.lenient.internal.host.build;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.jvm.PrivateLookup;
import java.lang.invoke.MethodType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A configured goal of maven-compiler-plugin. */
record CompilerMojo(MojoFields fields) {
  /** Returns why it cannot; null if it has. */
  @Nullable String makeLenient(List<String> options) throws ReflectiveOperationException {
    if (!"javac".equals(fields.get("compilerId"))) {
      return "its compiler is " + fields.get("compilerId") + ", and not javac";
    }
    Path other = otherJavac();
    String unfit = other == null ? null : Programs.whyUnfit(other);
    if (unfit != null) {
      return unfit;
    }
    List<Object> arguments = new ArrayList<>(options);
    if (other != null || fields.isOn("fork") || !joinThisJvm()) {
      fields.set("fork", true);
      arguments.addAll(JavacLaunch.jvmFlags());
    }
    if (fields.get("compilerArgs") instanceof List<?> own) {
      arguments.addAll(own);
    }
    fields.set("compilerArgs", arguments);
    // Older releases pass -nowarn. A build may rely on that to get past -Werror.
    if (!(arguments + " " + fields.get("compilerArgument") + fields.get("compilerArguments"))
            .contains("Werror")
        && !fields.isOn("failOnWarning")) {
      fields.set("showWarnings", true);
    }
    return null;
  }

  /** The one that a toolchain or the configuration names. */
  private @Nullable Path otherJavac() throws ReflectiveOperationException {
    if (fields.isOn("fork") && fields.get("executable") instanceof String executable) {
      return Path.of(executable);
    }
    return fields.toolOfToolchain("javac");
  }

  /**
   * Adds the jar to the class path of Maven's JVM, as an agent would. javac finds the plugin there
   * whatever the processor path is, and it stays loaded from one module to the next.
   */
  private static synchronized boolean joinThisJvm() {
    if (!Boolean.getBoolean(BuildOptions.AUTO_START)) {
      ClassLoader system = ClassLoader.getSystemClassLoader();
      try {
        PrivateLookup.inside(system.getClass())
            .findVirtual(
                system.getClass(),
                "appendToClassPathForInstrumentation",
                MethodType.methodType(void.class, String.class))
            .invoke(system, Programs.ownJar().toString());
      } catch (Throwable e) {
        // A javac of its own is slower, and works as well.
        return false;
      }
      System.setProperty(BuildOptions.AUTO_START, "true");
    }
    return true;
  }
}

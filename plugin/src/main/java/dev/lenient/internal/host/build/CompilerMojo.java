package dev.lenient.internal.host.build;

import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.jvm.PrivateLookup;
import java.io.File;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;

/** A configured goal of maven-compiler-plugin, whose classes no extension can name. */
record CompilerMojo(Object mojo) {
  /** Returns why it cannot; null if it has. */
  @Nullable String makeLenient(List<String> options) throws ReflectiveOperationException {
    if (!"javac".equals(get("compilerId"))) {
      return "its compiler is " + get("compilerId") + ", and not javac";
    }
    Path other = otherJavac();
    String unfit = other == null ? null : Programs.whyUnfit(other);
    if (unfit != null) {
      return unfit;
    }
    List<Object> arguments = new ArrayList<>(options);
    if (other != null || Boolean.TRUE.equals(get("fork")) || !joinThisJvm()) {
      field("fork").set(mojo, true);
      arguments.addAll(JavacLaunch.jvmFlags());
    }
    if (get("compilerArgs") instanceof List<?> own) {
      arguments.addAll(own);
    }
    field("compilerArgs").set(mojo, arguments);
    // Older releases pass -nowarn. A build may rely on that to get past -Werror.
    if (!(arguments + " " + get("compilerArgument") + get("compilerArguments")).contains("Werror")
        && !Boolean.TRUE.equals(get("failOnWarning"))) {
      field("showWarnings").set(mojo, true);
    }
    return null;
  }

  /** Makes every class look older than its source. */
  void compileEverything() throws IllegalAccessException, IOException {
    if (get("outputDirectory") instanceof File classes && classes.isDirectory()) {
      try (Stream<Path> files = Files.walk(classes.toPath())) {
        for (Path file : files.filter(each -> each.toString().endsWith(".class")).toList()) {
          Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        }
      }
    }
  }

  /** The one that a toolchain or the configuration names. */
  private @Nullable Path otherJavac() throws ReflectiveOperationException {
    if (Boolean.TRUE.equals(get("fork")) && get("executable") instanceof String executable) {
      return Path.of(executable);
    }
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      if (type.getSimpleName().equals("AbstractCompilerMojo")) {
        Method method = type.getDeclaredMethod("getToolchain");
        method.setAccessible(true);
        if (method.invoke(mojo) instanceof Toolchain toolchain) {
          return Path.of(Objects.requireNonNullElse(toolchain.findTool("javac"), "javac"));
        }
      }
    }
    return null;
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

  /** Null too for a parameter that this release lacks. */
  private @Nullable Object get(String name) throws IllegalAccessException {
    try {
      return field(name).get(mojo);
    } catch (NoSuchFieldException e) {
      return null;
    }
  }

  private Field field(String name) throws NoSuchFieldException {
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }
}

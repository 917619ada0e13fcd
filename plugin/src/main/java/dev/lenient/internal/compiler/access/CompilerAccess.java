package dev.lenient.internal.compiler.access;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import dev.lenient.internal.core.jvm.PrivateLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import javax.tools.Diagnostic;

/** Opens {@code jdk.compiler} to Lenient. It names no internal class, so it loads before that. */
public final class CompilerAccess {
  private static final String PREFIX = "com.sun.tools.javac.";
  private static final String[] PACKAGES = {
    "api", "code", "comp", "main", "model", "processing", "tree", "util"
  };

  /** Opened at the first error, so that valid code neither pays for them nor needs their flags. */
  private static final String[] REPAIR_PACKAGES = {"jvm", "model", "parser"};

  private CompilerAccess() {}

  /** Opens the module of the given javac class, unless the JVM's flags already have. */
  public static void open(Class<?> javacClass) {
    open(javacClass, PACKAGES);
  }

  static boolean openForRepairs(Class<?> javacClass) {
    return canOpen(javacClass, REPAIR_PACKAGES);
  }

  static boolean openFiles(Class<?> javacClass) {
    return canOpen(javacClass, "file");
  }

  /** False only where flags have opened the other packages, and nothing else can open these. */
  private static boolean canOpen(Class<?> javacClass, String... packages) {
    try {
      open(javacClass, packages);
      return true;
    } catch (UnsupportedCompilerException e) {
      return false;
    }
  }

  private static void open(Class<?> javacClass, String[] packages) {
    Module compiler = javacClass.getModule();
    Module lenient = CompilerAccess.class.getModule();
    if (isOpen(compiler, lenient, packages)) {
      return;
    }
    try {
      MethodHandle addOpens =
          PrivateLookup.inside(Module.class)
              .findVirtual(
                  Module.class,
                  "implAddOpens",
                  MethodType.methodType(void.class, String.class, Module.class));
      for (String name : packages) {
        addOpens.invokeExact(compiler, PREFIX + name, lenient);
      }
    } catch (Throwable e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  /** Fails the compilation through the public API, which needs a file to report on. */
  public static void reportFailure(JavacTask task, Throwable failure) {
    task.addTaskListener(
        new TaskListener() {
          private boolean reported;

          @Override
          public void finished(TaskEvent event) {
            CompilationUnitTree unit = event.getCompilationUnit();
            if (unit != null && !reported) {
              reported = true;
              Trees.instance(task)
                  .printMessage(Diagnostic.Kind.ERROR, explain(failure), unit, unit);
            }
          }
        });
  }

  /** Names the JDK, the cause and the flags that help. */
  public static String explain(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    Module lenient = CompilerAccess.class.getModule();
    StringBuilder text =
        new StringBuilder("[lenient] cannot work with the javac of JDK ")
            .append(Runtime.version())
            .append(" (")
            .append(cause)
            .append(").\n");
    if (cause instanceof ClassNotFoundException) {
      text.append("Where the JDK has that module, -J--add-modules=jdk.unsupported is enough.\n");
    }
    text.append("Pass these flags (to Maven's or Gradle's JVM without -J),");
    text.append(" or use a javac from 17 to 27:");
    for (String[] packages : new String[][] {PACKAGES, REPAIR_PACKAGES}) {
      for (String name : packages) {
        text.append("\n-J--add-opens=jdk.compiler/").append(PREFIX).append(name).append('=');
        text.append(lenient.isNamed() ? lenient.getName() : "ALL-UNNAMED");
      }
    }
    return text.toString();
  }

  /** Writes a final field. From JDK 26 on, core reflection prints a warning when it does that. */
  static void setFinal(Object owner, Field field, Object value) {
    try {
      if (Runtime.version().feature() >= 26) {
        Lookup trusted =
            (Lookup)
                PrivateLookup.inside(Lookup.class)
                    .findStaticGetter(Lookup.class, "IMPL_LOOKUP", Lookup.class)
                    .invokeExact();
        trusted
            .findSetter(field.getDeclaringClass(), field.getName(), field.getType())
            .invoke(owner, value);
      } else {
        field.set(owner, value);
      }
    } catch (Throwable e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  private static boolean isOpen(Module compiler, Module lenient, String[] packages) {
    for (String name : packages) {
      if (!compiler.isOpen(PREFIX + name, lenient)) {
        return false;
      }
    }
    return true;
  }
}

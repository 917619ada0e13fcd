package dev.lenient.internal.host.javac.net;

import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.util.Abort;
import com.sun.tools.javac.util.ClientCodeException;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Options;
import com.sun.tools.javac.util.PropagatedException;
import dev.lenient.internal.compiler.access.UnsupportedCompilerException;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Gives the user javac's errors back if javac crashes on a source whose errors Lenient took, or if
 * a class from such a source would not verify. It is set up at the first such error.
 */
public final class SafetyNet implements PendingFindings.Observer {
  private final Context context;
  private final LogWriter log;
  private final Map<JavaFileObject, Set<JCDiagnostic>> taken = new HashMap<>();
  private final Set<JCDiagnostic> shared = new HashSet<>();
  private boolean caught;

  public SafetyNet(Context context, LogWriter log) {
    this.context = context;
    this.log = log;
  }

  @Override
  public void affected(JavaFileObject file, JCDiagnostic cause) {
    if (taken.isEmpty()) {
      ClassInspector.install(context, this);
    }
    taken.computeIfAbsent(file, key -> new HashSet<>()).add(cause);
  }

  @Override
  public void allAffected(JCDiagnostic cause) {
    shared.add(cause);
  }

  boolean covers(JavaFileObject source) {
    return taken.containsKey(source);
  }

  /** Rethrows the failure, or logs an error in its place. */
  public void crashed(@Nullable Env<AttrContext> env, Throwable failure) {
    Set<JCDiagnostic> errors =
        env == null ? Set.of() : taken.getOrDefault(env.toplevel.sourcefile, shared);
    // After an error that stands, javac is prone to crash by itself, and keeps quiet when it does.
    boolean javacsOwn = !caught && (errors.isEmpty() || log.hasErrors());
    if (javacsOwn || isNoCrash(failure) || Options.instance(context).isSet("dev")) {
      throw rethrown(failure);
    }
    if (failure instanceof CompletionFailure missing && env != null) {
      // No bug: a library names a class that is missing, and only lowering has come upon that.
      caught = true;
      log.fail(
          "[lenient] cannot compile "
              + env.toplevel.sourcefile.getName()
              + ": "
              + missing.getMessage());
      return;
    }
    errors.stream()
        .sorted(Comparator.comparingLong(JCDiagnostic::getPosition))
        .forEach(log::giveBack);
    // What follows the first failure may only be its effect.
    if (!caught && env != null) {
      caught = true;
      log.fail(
          "[lenient] could not compile "
              + env.toplevel.sourcefile.getName()
              + " leniently; please report this as a bug in Lenient ("
              + describe(failure)
              + ")");
    }
  }

  private static String describe(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String name = cause.getClass().getSimpleName();
    if (cause instanceof LinkageError) {
      return name + ": " + String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    }
    for (StackTraceElement frame : cause.getStackTrace()) {
      if (!frame.getClassName().matches("java\\..*|.*\\.Assert")) {
        return name + " in " + frame.getFileName() + ":" + frame.getLineNumber();
      }
    }
    return name;
  }

  /** Those that javac turns into a message of its own, and those that are a tool's. */
  private static boolean isNoCrash(Throwable failure) {
    return failure instanceof Abort
        || failure instanceof UncheckedIOException
        || failure instanceof ClientCodeException
        || failure instanceof PropagatedException
        || failure instanceof UnsupportedCompilerException;
  }

  private static RuntimeException rethrown(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}

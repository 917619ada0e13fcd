package dev.lenient.internal.net;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.util.Abort;
import com.sun.tools.javac.util.ClientCodeException;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import com.sun.tools.javac.util.PropagatedException;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.javac.PhaseGuards;
import dev.lenient.internal.javac.UnsupportedCompilerException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Gives the user javac's errors back if javac crashes on a source whose errors Lenient took, or if
 * a class from such a source would not verify. It is made at the first such error.
 */
public final class SafetyNet implements PhaseGuards.Warden {
  private final Context context;
  private final Consumer<JCDiagnostic> raise;
  private final ClassVerifier verifier;
  private final Map<JavaFileObject, List<JCDiagnostic>> taken = new LinkedHashMap<>();
  private final List<JavaFileObject> written = new ArrayList<>();
  private @Nullable Env<AttrContext> writing;
  private boolean caught;

  /** {@code raise} logs an error past Lenient's filters. */
  public SafetyNet(Context context, Consumer<JCDiagnostic> raise) {
    this.context = context;
    this.raise = raise;
    this.verifier = new ClassVerifier(context);
    PhaseGuards.install(context, this);
  }

  /** Answers for a source from now on, because of an error in it or in one that it uses. */
  public void cover(JavaFileObject source, JCDiagnostic error) {
    taken.computeIfAbsent(source, key -> new ArrayList<>()).add(error);
  }

  @Override
  public void crashed(Env<AttrContext> env, Throwable failure) {
    List<JCDiagnostic> errors = taken.get(env.toplevel.sourcefile);
    // After an error that stands, javac is prone to crash by itself, and keeps quiet when it does.
    boolean javacsOwn = !caught && (errors == null || Log.instance(context).nerrors > 0);
    if (javacsOwn || isNoCrash(failure) || Options.instance(context).isSet("dev")) {
      throw rethrown(failure);
    }
    if (errors != null) {
      errors.sort(Comparator.comparingLong(JCDiagnostic::getPosition));
      errors.forEach(raise);
      errors.clear();
    }
    // Half of a source's classes would pass for all of them in the next build.
    if (env == writing) {
      written.forEach(JavaFileObject::delete);
    }
    // What follows the first failure may only be its effect.
    if (!caught) {
      caught = true;
      askForReport(env.toplevel.sourcefile, failure);
    }
  }

  @Override
  public void inspect(Env<AttrContext> env, ClassSymbol type, byte[] bytes) {
    LinkageError fault =
        taken.containsKey(env.toplevel.sourcefile) ? verifier.faultOf(type, bytes) : null;
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
  }

  @Override
  public void wrote(Env<AttrContext> env, JavaFileObject file) {
    if (env != writing) {
      writing = env;
      written.clear();
    }
    written.add(file);
  }

  private void askForReport(JavaFileObject source, Throwable failure) {
    String text =
        "[lenient] could not compile "
            + source.getName()
            + " leniently; please report this as a bug in Lenient ("
            + describe(failure)
            + ")";
    Log log = Log.instance(context);
    // The limit on errors must not hide it.
    int earlier = log.nerrors;
    log.nerrors = 0;
    raise.accept(new Messages(context).general(DiagnosticType.ERROR, text));
    log.nerrors += earlier;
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
    return failure instanceof CompletionFailure
        || failure instanceof Abort
        || failure instanceof UncheckedIOException
        || failure instanceof ClientCodeException
        || failure instanceof PropagatedException
        || failure instanceof UnsupportedCompilerException;
  }

  public static RuntimeException rethrown(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }
}

package dev.lenient.internal.host.netbeans;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.tree.Capture;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Level;
import dev.lenient.internal.core.settings.Settings;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Stands between javac's log and the IDE, and makes warnings of the errors of the lenient kinds.
 */
final class DiagnosticExcuser implements DiagnosticListener<JavaFileObject> {
  private final Context context;
  private final Settings settings;
  private final Sources sources;
  private final DiagnosticListener<JavaFileObject> editor;

  /** That of the error which Lenient itself is reporting. */
  private @Nullable Kind ownKind;

  DiagnosticExcuser(
      Context context,
      Settings settings,
      Sources sources,
      DiagnosticListener<JavaFileObject> editor) {
    this.context = context;
    this.settings = settings;
    this.sources = sources;
    this.editor = editor;
  }

  /** Logs javac's error for dead code that flow analysis will not see. */
  void reportDead(Curtain.Hidden dead) {
    reportOwn(Kind.UNREACHABLE, dead.place(), dead.error());
  }

  void reportOwn(Kind kind, JCDiagnostic.DiagnosticPosition place, String key, Object... args) {
    ownKind = kind;
    try {
      Log log = Log.instance(context);
      log.report(
          JCDiagnostic.Factory.instance(context)
              .create(JCDiagnostic.DiagnosticType.ERROR, log.currentSource(), place, key, args));
    } finally {
      ownKind = null;
    }
  }

  @Override
  public void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    Diagnostic<? extends JavaFileObject> shown = diagnostic;
    try {
      Kind kind = diagnostic instanceof JCDiagnostic error ? excusedKind(error) : null;
      if (kind != null && diagnostic instanceof JCDiagnostic error) {
        boolean silent = settings.level(kind) == Level.IGNORE || sources.silence(kind, error);
        shown = silent ? null : new EditorWarning(kind, error);
        // The log is about to count it.
        Log.instance(context).nerrors--;
      }
    } catch (RuntimeException | LinkageError | AssertionError e) {
      IdeLog.once("left an error as it is, after " + e);
    }
    if (shown != null) {
      editor.report(shown);
    }
  }

  private @Nullable Kind excusedKind(JCDiagnostic error) {
    if (ownKind != null) {
      return ownKind;
    }
    Kind kind = error.getKind() == Diagnostic.Kind.ERROR ? JavacKinds.of(error) : null;
    if (kind == null || settings.level(kind) == Level.ERROR) {
      return null;
    } else if (kind == Kind.CAPTURED) {
      Capture capture = Capture.of(error, context);
      return capture == null || capture.mayGoStale() ? null : kind;
    }
    // javac would miscompile dead code that flow analysis has met.
    return kind == Kind.UNREACHABLE ? null : kind;
  }
}

package dev.lenient.internal.host.netbeans;

import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import java.util.Locale;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** An error that is shown as a warning. It keeps its code, by which the IDE offers quick fixes. */
final class EditorWarning extends JCDiagnostic.MultilineDiagnostic {
  private final String tag;

  EditorWarning(dev.lenient.internal.core.settings.Kind kind, JCDiagnostic error) {
    super(error, error.getSubdiagnostics());
    this.tag = "[" + kind.tag() + "] ";
  }

  String tag() {
    return tag;
  }

  @Override
  public DiagnosticType getType() {
    return DiagnosticType.WARNING;
  }

  @Override
  public Diagnostic.Kind getKind() {
    return Diagnostic.Kind.WARNING;
  }

  @Override
  public boolean isMultiline() {
    return getSubdiagnostics().nonEmpty();
  }

  @Override
  public String getMessage(@Nullable Locale locale) {
    return tag + super.getMessage(locale);
  }
}

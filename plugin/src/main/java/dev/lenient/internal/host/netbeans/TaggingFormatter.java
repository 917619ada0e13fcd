package dev.lenient.internal.host.netbeans;

import com.sun.tools.javac.api.DiagnosticFormatter;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Log;
import java.util.Locale;

/**
 * The editor has the log's formatter put a diagnostic into words, and not the diagnostic itself.
 */
record TaggingFormatter(DiagnosticFormatter<JCDiagnostic> stock)
    implements DiagnosticFormatter<JCDiagnostic> {
  static void install(Context context) {
    Log log = Log.instance(context);
    log.setDiagnosticFormatter(new TaggingFormatter(log.getDiagnosticFormatter()));
  }

  private static String tagOf(JCDiagnostic diagnostic) {
    return diagnostic instanceof EditorWarning warning ? warning.tag() : "";
  }

  @Override
  public String format(JCDiagnostic diagnostic, Locale locale) {
    return tagOf(diagnostic) + stock.format(diagnostic, locale);
  }

  @Override
  public String formatMessage(JCDiagnostic diagnostic, Locale locale) {
    return tagOf(diagnostic) + stock.formatMessage(diagnostic, locale);
  }

  @Override
  public boolean displaySource(JCDiagnostic diagnostic) {
    return stock.displaySource(diagnostic);
  }

  @Override
  public String formatKind(JCDiagnostic diagnostic, Locale locale) {
    return stock.formatKind(diagnostic, locale);
  }

  @Override
  public String formatSource(JCDiagnostic diagnostic, boolean fullName, Locale locale) {
    return stock.formatSource(diagnostic, fullName, locale);
  }

  @Override
  public String formatPosition(JCDiagnostic diagnostic, PositionKind kind, Locale locale) {
    return stock.formatPosition(diagnostic, kind, locale);
  }

  @Override
  public Configuration getConfiguration() {
    return stock.getConfiguration();
  }
}

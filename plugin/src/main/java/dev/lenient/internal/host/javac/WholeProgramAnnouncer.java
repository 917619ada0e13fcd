package dev.lenient.internal.host.javac;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.output.OutputWriter;

/**
 * Waits until every class is analysed, since an error or a warning under {@code -Werror} would stop
 * the others. Then it announces all, and has the report and the patch written.
 */
final class WholeProgramAnnouncer extends FindingAnnouncer {
  private final OutputWriter outputs;
  private int analysed;

  WholeProgramAnnouncer(
      Context context, Settings settings, LogWriter log, PendingFindings findings) {
    super(context, settings, log, findings, true);
    this.outputs = new OutputWriter(context, settings, log, generated);
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    outputs.parsed(unit);
  }

  @Override
  public void analysed(Env<AttrContext> env) {
    if (unannounced.contains(env) && ++analysed == unannounced.size()) {
      announceAll(!log.hasErrors());
    }
  }

  @Override
  void announceAll(boolean complete) {
    super.announceAll(complete);
    analysed = 0;
    announceRest();
    outputs.write(complete && !Processing.isProcOnly(context), !findings.affectsAll());
  }

  @Override
  void announce(JavacFinding finding, Verdict verdict) {
    super.announce(finding, verdict);
    outputs.add(finding, verdict);
  }
}

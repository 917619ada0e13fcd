package dev.lenient.internal.host.javac;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.suppression.SuppressionCheck;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Announces the findings of each top-level class, in source order, once javac has analysed it. */
class FindingAnnouncer implements Stage {
  final GeneratedSources generated = new GeneratedSources();
  final Set<Env<AttrContext>> unannounced = new LinkedHashSet<>();
  final Context context;
  final LogWriter log;
  private final Settings settings;
  final PendingFindings findings;
  private final SuppressionCheck suppressions;
  private final boolean seesAllKinds;
  private final Set<JCTree> seenInRounds = new HashSet<>();

  /** Only with {@code seesAllKinds} can a value of Lenient's be known to silence nothing. */
  FindingAnnouncer(
      Context context,
      Settings settings,
      LogWriter log,
      PendingFindings findings,
      boolean seesAllKinds) {
    this.context = context;
    this.settings = settings;
    this.log = log;
    this.findings = findings;
    this.seesAllKinds = seesAllKinds;
    this.suppressions = new SuppressionCheck(context, settings, log.messages(), generated);
  }

  @Override
  public void roundFinished() {
    generated.addAll(Processing.generatedSources(context));
    if (Processing.isProcOnly(context)) {
      // No analysis will follow, and every round brings the same classes again.
      for (Env<AttrContext> env : Todo.instance(context)) {
        if (seenInRounds.add(env.tree)) {
          announce(env, false);
        }
      }
    }
  }

  @Override
  public void entered() {
    announceRestIfLast();
  }

  /** javac counts its warnings before it says that the compilation has ended. */
  private void announceRestIfLast() {
    if (unannounced.isEmpty() && Todo.instance(context).isEmpty()) {
      announceRest();
    }
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    unannounced.add(env);
  }

  @Override
  public void attributed(Env<AttrContext> env) {
    // After an error, javac may never announce the end of these classes' analysis.
    if (log.hasErrors() && Todo.instance(context).isEmpty()) {
      announceAll(false);
    }
  }

  @Override
  public void analysed(Env<AttrContext> env) {
    if (unannounced.remove(env)) {
      announce(env, !log.hasErrors());
      announceRestIfLast();
    }
  }

  @Override
  public void compiled() {
    // With no error by now, there was nothing left to analyse.
    announceAll(!log.hasErrors());
    announceRest();
  }

  /** {@code complete} says that all findings are known. */
  void announceAll(boolean complete) {
    for (Env<AttrContext> env : unannounced) {
      announce(env, complete);
    }
    unannounced.clear();
  }

  /** Announces what belongs to classes that javac never came to analyse. */
  final void announceRest() {
    for (JavacFinding finding : findings.takeRest()) {
      announce(finding, Verdict.of(finding.kind(), settings, false));
    }
  }

  private void announce(Env<AttrContext> env, boolean complete) {
    List<JavacFinding> found = findings.take(env.toplevel, env.tree);
    for (SuppressionCheck.Judged each : suppressions.judge(env, found, complete && seesAllKinds)) {
      announce(each.finding(), each.verdict());
    }
  }

  void announce(JavacFinding finding, Verdict verdict) {
    log.announce(finding, verdict, settings);
  }
}

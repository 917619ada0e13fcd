package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.flow.Captures;
import dev.lenient.internal.core.flow.DeadCode;
import dev.lenient.internal.core.flow.Outline;
import dev.lenient.internal.core.flow.Shape;
import dev.lenient.internal.core.settings.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.LocalVariableBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.problem.ProblemReporter;
import org.jspecify.annotations.Nullable;

/** Lets a local pass for effectively final where no closure's copy of it can go stale. */
final class CaptureExcuser {
  private final ProblemExcuser problems;
  private final Map<LocalVariableBinding, Boolean> verdicts =
      Collections.synchronizedMap(new WeakHashMap<>());

  CaptureExcuser(ProblemExcuser problems) {
    this.problems = problems;
  }

  static boolean isCaptured(ASTNode use) {
    return (use.bits & ASTNode.IsCapturedOuterLocal) != 0;
  }

  /** ecj may notice at a use or at an assignment; the first time, this warns at every use. */
  boolean excuses(@Nullable Binding binding, Scope scope) {
    if (!(binding instanceof LocalVariableBinding variable)
        || variable.isFinal()
        || variable.isEffectivelyFinal()) {
      return false;
    }
    Boolean verdict = verdicts.get(variable);
    // In a trial of a lambda, the code around it is not yet resolved.
    if (verdict == null
        && variable.declaringScope != null
        && !reporterOf(scope).policy.ignoreAllErrors()) {
      verdict = judge(variable, scope);
      verdicts.put(variable, verdict);
    }
    return Boolean.TRUE.equals(verdict);
  }

  private boolean judge(LocalVariableBinding variable, Scope scope) {
    Outline<ASTNode> code =
        Outlines.DEEP.ofCode(variable.declaringScope.methodScope().referenceContext);
    new DeadCode<>(code).remove();
    List<ASTNode> captured = new ArrayList<>();
    for (Outline<ASTNode> each : code.all()) {
      boolean uses = each.is(Shape.USE, variable);
      if (uses || each.is(Shape.ASSIGNMENT, variable)) {
        Outline<ASTNode> closure = Captures.closureAround(each, variable);
        if (mustBeFinal(each.source(), code)
            || (closure != null && Captures.mayGoStale(code, closure, variable))) {
          return false;
        } else if (closure != null) {
          captured.add(each.source());
        }
      }
    }
    if (captured.isEmpty() || !problems.allows(Kind.CAPTURED, scope)) {
      return false;
    }
    List<String> name = List.of(new String(variable.name));
    for (ASTNode use : captured) {
      ProblemExcuser.Report report =
          new ProblemExcuser.Report(
              IProblem.OuterLocalMustBeEffectivelyFinal,
              name,
              name,
              use.sourceStart,
              use.sourceStart + variable.name.length - 1);
      problems.warn(
          Kind.CAPTURED,
          reporterOf(scope),
          report,
          scope.referenceCompilationUnit().compilationResult);
    }
    return true;
  }

  /** A guard and a resource are not covered, as in javac. */
  private static boolean mustBeFinal(ASTNode use, Outline<ASTNode> code) {
    return (use.bits & ASTNode.IsUsedInPatternGuard) != 0
        || code.all().stream()
            .anyMatch(
                each ->
                    each.source() instanceof TryStatement attempt
                        && Arrays.asList(attempt.resources).contains(use));
  }

  /** Asking the scope itself would change which method ecj blames for the error at hand. */
  private static ProblemReporter reporterOf(Scope scope) {
    return scope.referenceCompilationUnit().problemReporter;
  }
}

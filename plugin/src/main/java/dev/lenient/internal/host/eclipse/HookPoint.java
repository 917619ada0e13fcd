package dev.lenient.internal.host.eclipse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A place in ecj that calls Lenient. {@code Hooks} says what happens there. */
public enum HookPoint {
  PROBLEM(
      When.INSTEAD,
      "problem/ProblemHandler",
      "handle",
      "(I[Ljava/lang/String;I[Ljava/lang/String;IIIL@impl/ReferenceContext;L@CompilationResult;)V"),
  LAST_PROBLEM(When.INSTEAD, "ast/CompilationUnitDeclaration", "finalizeProblems", "()V"),
  TYPE_NAME(When.RETURNED, "lookup/Scope", "getTypeOrPackage", "([CIZ)L@lookup/Binding;"),
  BLOCK_END(When.RETURNED, "ast/Block", "doesNotCompleteNormally", "()Z"),
  /** Until 3.40. */
  BLOCK_COMPLETION(When.RETURNED, "ast/Block", "canCompleteNormally", "()Z"),
  BREAK(When.RETURNED, "ast/Statement", "breaksOut", "([C)Z"),
  LAMBDA_SHAPE(When.USED, "ast/LambdaExpression", "analyzeShape", "()V", "doesNotCompleteNormally"),
  RETURN(When.INSTEAD, "ast/ReturnStatement", "resolve", "(L@lookup/BlockScope;)V"),
  YIELD(When.INSTEAD, "ast/YieldStatement", "resolve", "(L@lookup/BlockScope;)V"),
  /** Until 3.39; later ones leave this to flow analysis. */
  SWITCH_END(
      When.INSTEAD, "ast/SwitchExpression", "completeNormallyCheck", "(L@lookup/BlockScope;)V"),
  CATCHES(
      When.RETURNED,
      "ast/TryStatement",
      "verifyDuplicationAndOrder",
      "(I[L@lookup/TypeBinding;Z)V"),
  ALTERNATIVES(
      When.RETURNED,
      "ast/UnionTypeReference",
      "resolveType",
      "(L@lookup/BlockScope;ZI)L@lookup/TypeBinding;"),
  CAPTURE(
      When.USED,
      "ast/SingleNameReference",
      "manageEnclosingInstanceAccessIfNecessary",
      "(L@lookup/BlockScope;L@flow/FlowInfo;)V",
      "tagBits"),
  /** Until 3.41. */
  FINALITY_OF_USE(
      When.INSTEAD,
      "ast/NameReference",
      "checkEffectiveFinality",
      "(L@lookup/VariableBinding;L@lookup/Scope;)Z"),
  FINALITY_OF_VARIABLE(
      When.INSTEAD,
      "problem/ProblemReporter",
      "localMustBeEffectivelyFinal",
      "(L@lookup/VariableBinding;L@ast/ASTNode;ZZ)V");

  /** When a hook is called, and what its answer does. */
  enum When {
    /** First; if it answers true, so does the method, which does not run. */
    INSTEAD,
    /** With the method's result, which it may replace. */
    RETURNED,
    /** With the value of a field or a call within the method, which it may replace. */
    USED
  }

  final When when;
  final String owner;
  final String method;
  final String descriptor;
  final String used;

  HookPoint(When when, String owner, String method, String descriptor) {
    this(when, owner, method, descriptor, "");
  }

  HookPoint(When when, String owner, String method, String descriptor, String used) {
    this.when = when;
    this.owner = Fit.ECJ + owner;
    this.method = method;
    this.descriptor = descriptor.replace("@", Fit.ECJ);
    this.used = used;
  }

  static List<HookPoint> in(String className) {
    List<HookPoint> points = new ArrayList<>();
    for (HookPoint point : values()) {
      if (point.owner.equals(className)) {
        points.add(point);
      }
    }
    return points;
  }

  /** Whether an ecj that has the given points can do without this one. */
  boolean isOptional(Set<HookPoint> present) {
    return this == SWITCH_END
        || this == BLOCK_COMPLETION
        || (this == FINALITY_OF_USE && present.contains(FINALITY_OF_VARIABLE))
        || (this == FINALITY_OF_VARIABLE && present.contains(FINALITY_OF_USE));
  }
}

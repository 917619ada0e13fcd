package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.TargetType;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeAnnotationPosition;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.Mutators;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import dev.lenient.internal.host.javac.log.Remark;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Takes the parameters of unknown classes from a member that a container calls, before its body is
 * checked. The body may still store such a parameter, check it for null and pass it on to a
 * constructor that has lost it too. Any other use throws.
 */
final class ShortSignature {
  private final RepairSite site;
  private final JCClassDecl type;
  private final JCMethodDecl method;
  private final WaitingErrors errors;
  private final Map<Name, Cause> gone = new HashMap<>();
  private final NullChecks checks;

  ShortSignature(RepairSite site, JCClassDecl type, JCMethodDecl method, WaitingErrors errors) {
    this.site = site;
    this.type = type;
    this.method = method;
    this.errors = errors;
    this.checks = new NullChecks(site, type, tree -> causeOf(tree) != null);
  }

  /** Then it has to lose the same parameters, or else the other would run in its place. */
  boolean overridesAShortOne() {
    return Stubs.inherited(type.sym, method.name, site.types()).anyMatch(this::wasWrittenAlike);
  }

  private boolean wasWrittenAlike(Symbol other) {
    return site.defects().find(other, asWritten(method.params), Loss.PARAMETERS) != null;
  }

  /** An unknown class has only its simple name. */
  private Name asWritten(List<JCVariableDecl> parameters) {
    return site.name(
        "("
            + parameters.map(
                each -> each.sym.type.toString().replaceAll("<.*>|[\\w$]+\\.|@\\S+ ", ""))
            + ")");
  }

  void leaveOut(java.util.List<JCVariableDecl> missing) {
    List<JCVariableDecl> all = method.params;
    List<JCVariableDecl> kept = filter(all, each -> !missing.contains(each));
    if (!missing.isEmpty() && !isFree(kept.map(each -> each.sym.type))) {
      return;
    }
    for (JCVariableDecl parameter : missing) {
      gone.put(parameter.name, site.causeOf(parameter.sym, parameter));
      Set<JCTree> trees = new HashSet<>(TreeWalk.collect(parameter, JCTree.class));
      errors.all().stream()
          .filter(error -> trees.contains(error.getDiagnosticPosition().getTree()))
          .forEach(errors::remove);
    }
    if (!missing.isEmpty()) {
      Cause cause = requireNonNull(gone.get(missing.get(0).name));
      Name written = asWritten(all);
      shorten(all, kept);
      site.lose(method.sym, Loss.PARAMETERS, cause);
      site.lose(method.sym, placesOf(missing, all), Loss.PARAMETERS, cause);
      site.lose(method.sym, written, Loss.PARAMETERS, cause);
      site.errors().remark(cause, Remark.LEFT_OUT);
      noteChange(cause);
      checks.removeFrom(method.body);
      method.body.stats.forEach(this::skipStore);
    }
    TreeWalk.collect(method.body, JCExpression.class).forEach(this::passOn);
    makeUsesThrow();
  }

  /** Whether no other member has the shorter signature. */
  private boolean isFree(List<Type> parameters) {
    Types types = site.types();
    Stream<Symbol> own =
        StreamSupport.stream(type.sym.members().getSymbolsByName(method.name).spliterator(), false);
    return type.sym.members().includes(method.sym)
        && Stream.concat(own, Stubs.inherited(type.sym, method.name, types))
            .filter(
                other ->
                    other != method.sym && other instanceof MethodSymbol && !wasWrittenAlike(other))
            .noneMatch(
                other ->
                    types.isSameTypes(
                        types.erasure(parameters), other.erasure(types).getParameterTypes()));
  }

  private void shorten(List<JCVariableDecl> all, List<JCVariableDecl> kept) {
    MethodSymbol symbol = method.sym;
    method.params = kept;
    symbol.params = kept.map(parameter -> parameter.sym);
    symbol.type.asMethodType().argtypes = symbol.params.map(parameter -> parameter.type);
    symbol.erasure_field = null;
    if (!kept.contains(all.last())) {
      symbol.flags_field &= ~Flags.VARARGS;
    }
    Set<TypeAnnotationPosition> renumbered = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Attribute.TypeCompound annotation : symbol.getRawTypeAttributes()) {
      TypeAnnotationPosition place = annotation.position;
      if (place.type == TargetType.METHOD_FORMAL_PARAMETER && renumbered.add(place)) {
        place.parameter_index = kept.indexOf(all.get(place.parameter_index));
      }
    }
    AnnotationEraser.keep(
        symbol,
        annotation ->
            annotation instanceof Attribute.TypeCompound placed
                ? !renumbered.contains(placed.position) || placed.position.parameter_index >= 0
                // It lists the parameters, and a container would stop at the surplus.
                : !annotation.type.tsym.name.contentEquals("ConstructorProperties"));
  }

  /**
   * A field that was to get its value from a missing parameter is like one without an initializer.
   */
  private void skipStore(JCStatement statement) {
    if (statement instanceof JCExpressionStatement own
        && own.expr instanceof JCAssign store
        && fieldOf(store.lhs) instanceof VarSymbol field
        && doesNothingElse(store.rhs)) {
      usesIn(store.rhs).stream()
          .findFirst()
          .ifPresent(
              use -> {
                if (!BrokenTypes.isBroken(field.type) || checks.checkedBy(store.rhs) != use) {
                  site.lose(field, Loss.VALUE, requireNonNull(causeOf(use)));
                }
                store.rhs = site.emitter().defaultValue(field.type, store.rhs);
              });
    }
  }

  private boolean doesNothingElse(JCExpression value) {
    return TreeWalk.collect(value, JCMethodInvocation.class).stream()
        .allMatch(
            call ->
                !Mutators.isOne(String.valueOf(TreeInfo.name(call.meth)))
                    && call.args.stream()
                        .allMatch(
                            argument ->
                                NullChecks.isInert(argument) || !usesIn(argument).isEmpty()));
  }

  private @Nullable Symbol fieldOf(JCExpression target) {
    Name name = TreeInfo.name(target);
    boolean isField =
        target instanceof JCFieldAccess select
            ? select.selected instanceof JCIdent self && self.name.contentEquals("this")
            : target instanceof JCIdent
                && !gone.containsKey(name)
                && TreeWalk.collect(method, JCVariableDecl.class).stream()
                    .noneMatch(variable -> variable.name == name);
    return isField ? type.sym.members().findFirst(name, VarSymbol.class::isInstance) : null;
  }

  private void passOn(JCExpression tree) {
    if (tree instanceof JCNewClass creation && creation.def == null) {
      creation.args = shortened(creation, creation.args);
    } else if (tree instanceof JCMethodInvocation call
        && call.meth instanceof JCIdent callee
        && (callee.name.contentEquals("this") || callee.name.contentEquals("super"))) {
      call.args = shortened(callee, call.args);
    }
  }

  private List<JCExpression> shortened(JCTree callee, List<JCExpression> arguments) {
    Map<JCExpression, Cause> missing = new LinkedHashMap<>();
    for (JCExpression argument : arguments) {
      Cause cause = causeOf(checks.checkedBy(argument));
      if (cause == null && Injection.OFFERS.isOn(method.sym)) {
        cause = causeOfMaking(argument);
      } else if (cause == null
          && Declarations.isMadeUp(method)
          && fieldOf(argument) instanceof VarSymbol field
          && BrokenTypes.isBroken(field.type)) {
        // A builder only hands it on.
        cause = site.causeOf(field, type);
      }
      if (cause != null) {
        missing.put(argument, cause);
      }
    }
    if (!missing.isEmpty()) {
      Cause cause = missing.values().iterator().next();
      site.ledger().repairs().addShortCall(callee, placesOf(missing.keySet(), arguments), cause);
      site.record(Repair.Effect.REWRITES, new Extent(callee.pos, callee.pos), cause);
      noteChange(cause);
    }
    return filter(arguments, argument -> !missing.containsKey(argument));
  }

  /** A factory may make the collaborator itself, or call the factory of that. */
  private @Nullable Cause causeOfMaking(JCExpression argument) {
    if (argument instanceof JCNewClass creation
        && creation.encl == null
        && TreeWalk.collect(method.body, JCClassDecl.class).isEmpty()
        && creation.args.stream().allMatch(NullChecks::isInert)) {
      JCExpression name =
          creation.clazz instanceof JCTypeApply generic ? generic.clazz : creation.clazz;
      return UnknownNames.causeOf(name, type, site, errors);
    } else if (argument instanceof JCMethodInvocation call
        && call.meth instanceof JCIdent callee
        && call.args.stream().allMatch(NullChecks::isInert)) {
      java.util.List<JCMethodDecl> namesakes =
          Declarations.membersOf(type, JCMethodDecl.class).stream()
              .filter(other -> other.name == callee.name)
              .toList();
      if (namesakes.size() == 1
          && BrokenTypes.isBroken(namesakes.get(0).sym.getReturnType())
          && namesakes.get(0).mods.annotations.nonEmpty()) {
        return site.causeOf(List.of(namesakes.get(0).restype));
      }
    }
    return null;
  }

  /** The name must not fall to a field that the parameter had hidden. */
  private void makeUsesThrow() {
    for (JCIdent use : usesIn(method.body)) {
      Cause cause = requireNonNull(causeOf(use));
      use.name = site.name("$");
      site.record(Repair.Effect.STANDS_IN, use, cause);
      site.record(Repair.Effect.REWRITES, use, cause);
    }
  }

  private java.util.List<JCIdent> usesIn(JCTree code) {
    java.util.List<JCIdent> uses = TreeWalk.collect(code, JCIdent.class);
    uses.removeIf(use -> causeOf(use) == null);
    TreeWalk.collect(code, JCMethodInvocation.class).forEach(call -> uses.remove(call.meth));
    return uses;
  }

  private @Nullable Cause causeOf(@Nullable JCTree tree) {
    return tree instanceof JCIdent name ? gone.get(name.name) : null;
  }

  private void noteChange(Cause cause) {
    site.record(Repair.Effect.CHANGES_MEMBER, method, cause);
    site.hideFromCheckers(method);
  }

  private <T> Name placesOf(Collection<T> some, List<T> all) {
    return site.name(some.stream().map(all::indexOf).toList().toString());
  }

  private static <T> List<T> filter(List<T> list, Predicate<T> stays) {
    return list.stream().filter(stays).collect(List.collector());
  }
}

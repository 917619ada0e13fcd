package dev.lenient.internal.host.javac.defer.report;

import static dev.lenient.internal.host.javac.defer.report.CauseNotes.shortNames;
import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.declare.Stubs;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.report.CauseNotes.Cue;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Traces the errors that a changed declaration gives at its users and heirs to that declaration.
 */
record ChangedMethods(RepairSite site) {
  /** Null for any other error. */
  @Nullable Cue cueOf(JCDiagnostic error) {
    Object[] parts = error.getArgs();
    return switch (JavacErrors.keyOf(error)) {
      case "does.not.override.abstract" ->
          parts[1] instanceof MethodSymbol method
              ? ofMissing(method, (Symbol) parts[2], (Symbol) parts[0])
              : null;
      case "override.incompatible.ret" -> ofOtherResult(methodAt(error));
      case "method.does.not.override.superclass" -> ofFailedOverride(error);
      case "prob.found.req" -> ofResult(error);
      case "cant.apply.symbol" ->
          JavacErrors.mentions(error, "compiler.misc.arg.length.mismatch")
              ? ofArguments(parts)
              : null;
      default -> null;
    };
  }

  /** The method of a failed override, if it may be meant for one that is not implemented. */
  @Nullable MethodSymbol renamedAt(JCDiagnostic error) {
    MethodSymbol stray =
        JavacErrors.keyOf(error).equals("method.does.not.override.superclass")
            ? methodAt(error)
            : null;
    return stray == null || namesakesOf(stray).findAny().isPresent() || successorOf(stray) == null
        ? null
        : stray;
  }

  private static Cue unimplemented(MethodSymbol method, Symbol owner) {
    return new Cue(
        "abstract:" + owner.name + "." + method.name,
        owner.name + "." + shortNames(method.toString()) + " is not implemented");
  }

  private Cue ofMissing(MethodSymbol method, Symbol owner, Symbol heir) {
    Cue namesake =
        ofOtherResult(
            (MethodSymbol)
                heir.members()
                    .findFirst(
                        method.name,
                        each ->
                            each instanceof MethodSymbol
                                && (each.flags() & Flags.SYNTHETIC) == 0
                                && site.types()
                                    .hasSameArgs(
                                        each.type, site.types().memberType(heir.type, method))));
    return namesake != null ? namesake : unimplemented(method, owner);
  }

  /** Null unless a supertype has the method with a result that does not fit. */
  private @Nullable Cue ofOtherResult(@Nullable MethodSymbol own) {
    return own == null
        ? null
        : namesakesOf(own)
            .filter(
                parent ->
                    !site.types()
                        .returnTypeSubstitutable(
                            own.type, site.types().memberType(own.owner.type, parent)))
            .reduce((nearer, top) -> top)
            .map(
                parent ->
                    new Cue(
                        "returns:" + parent.owner.name + "." + parent.name,
                        shortNames(
                            parent.owner.name
                                + "."
                                + parent
                                + " returns "
                                + parent.getReturnType()
                                + ", and an override does not")))
            .orElse(null);
  }

  private Stream<MethodSymbol> namesakesOf(MethodSymbol own) {
    return Stubs.inherited(own.enclClass(), own.name, site.types())
        .filter(
            parent ->
                site.types()
                    .hasSameArgs(own.type, site.types().memberType(own.owner.type, parent)));
  }

  private @Nullable Cue ofFailedOverride(JCDiagnostic error) {
    MethodSymbol stray = methodAt(error);
    if (stray == null || namesakesOf(stray).findAny().isPresent()) {
      return ofOtherResult(stray);
    }
    ClassSymbol owner = stray.enclClass();
    MethodSymbol successor = successorOf(stray);
    if (successor != null) {
      return unimplemented(successor, successor.owner);
    } else if (site.types().directSupertypes(owner.type).stream()
            .allMatch(each -> each.tsym == site.symbols().objectType.tsym)
        && site.symbols().objectType.tsym.getEnclosedElements().stream()
            .noneMatch(
                each ->
                    Spelling.isSlip(stray.name.toString(), each.name.toString())
                        || each.name == stray.name)) {
      return new Cue(
          "orphan:" + owner.flatname,
          "an @Override fails, since " + owner.name + " neither extends nor implements anything");
    }
    return new Cue(
        "override:" + stray.name,
        "an @Override fails, since no supertype has " + shortNames(stray.toString()));
  }

  private @Nullable MethodSymbol methodAt(JCDiagnostic error) {
    JCTree place = error.getDiagnosticPosition().getTree();
    return Declarations.at((int) error.getPosition(), site.unit()).stream()
        .flatMap(around -> TreeWalk.collect(around, JCMethodDecl.class).stream())
        .filter(
            method ->
                method.sym != null
                    && (method == place || Extent.of(method).contains(error.getPosition())))
        .min(Comparator.comparingInt(method -> Math.abs(method.pos - (int) error.getPosition())))
        .map(method -> method.sym)
        .orElse(null);
  }

  /** The one method that its class has yet to implement, if that has its name or its types. */
  private @Nullable MethodSymbol successorOf(MethodSymbol stray) {
    ClassSymbol owner = stray.enclClass();
    List<MethodSymbol> fitting =
        Stubs.inherited(owner, null, site.types())
            .filter(method -> (method.flags() & Flags.ABSTRACT) != 0 && isOpenIn(owner, method))
            .filter(
                method -> {
                  Type type = site.types().memberType(owner.type, method);
                  return method.name == stray.name
                      || (site.types().hasSameArgs(type, stray.type)
                          && site.types().isSubtype(stray.getReturnType(), type.getReturnType()));
                })
            .distinct()
            .toList();
    return fitting.stream().map(method -> method.name).distinct().count() == 1
        ? fitting.get(0)
        : null;
  }

  /** A stub may stand for it by now. */
  private boolean isOpenIn(ClassSymbol type, MethodSymbol method) {
    return site.types().closure(type.type).stream()
        .noneMatch(
            each ->
                each.tsym
                    .members()
                    .anyMatch(
                        member ->
                            member.name == method.name
                                && member instanceof MethodSymbol
                                && (member.flags() & (Flags.ABSTRACT | Flags.SYNTHETIC)) == 0
                                && !site.defects().isBroken(member)
                                && member.overrides(method, type, site.types(), false)));
  }

  private @Nullable Cue ofResult(JCDiagnostic error) {
    if (error.getDiagnosticPosition().getTree() instanceof JCMethodInvocation call
        && TreeInfo.symbol(call.meth) instanceof MethodSymbol method
        && !method.owner.flatName().toString().startsWith("java.")) {
      String name = method.owner.name + "." + method.name;
      String text = shortNames(new Messages(site.context()).text(error));
      return new Cue("result:" + name + text.hashCode(), text + " (the result of " + name + ")");
    }
    return null;
  }

  private static @Nullable Cue ofArguments(Object[] parts) {
    String declared = parts[1] + listOf(parts[2]);
    return new Cue("arguments:" + declared, declared + " is called with " + listOf(parts[3]));
  }

  /** javac has a message of its own for an empty list. */
  private static String listOf(Object types) {
    return "("
        + (types instanceof Collection<?> some
            ? shortNames(some.stream().map(String::valueOf).collect(joining(", ")))
            : "")
        + ")";
  }
}

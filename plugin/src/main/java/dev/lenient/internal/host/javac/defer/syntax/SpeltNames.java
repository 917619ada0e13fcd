package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.host.javac.defer.declare.HeaderRepair;
import dev.lenient.internal.host.javac.defer.declare.TestClasses;
import dev.lenient.internal.host.javac.defer.declare.UnknownNames;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other members from standing in for one whose name is not sure. Only a name that is known
 * without the lost member can be resolved wrongly, so only those are lost.
 */
record SpeltNames(RepairSite site, List<Damage<JCDiagnostic>> damage) {
  /** Call it after {@link LostDeclarations}, which knows more about the names that it has lost. */
  void account() {
    for (Damage<JCDiagnostic> each : damage) {
      JCClassDecl type = ownerOf(each);
      if (type == null) {
        continue;
      }
      Cause cause = site.errors().causeOf(each.error());
      List<String> spelt = List.of(each.name().split(" ", -1));
      switch (each.harm()) {
        case SPELT_METHODS -> {
          loseMethods(
              Stream.concat(Stream.of(type.name.toString()), knownMethods(type))
                  .filter(spelt::contains),
              type,
              cause);
          if (TestClasses.isJUnit3s(type.sym, site.types())
              && spelt.stream().anyMatch(name -> name.startsWith("test"))) {
            site.lose(type.sym, site.name("?"), Loss.MEMBER, cause);
          }
        }
        case BEGUN_METHOD ->
            loseMethods(
                knownMethods(type).filter(name -> name.startsWith(each.name())), type, cause);
        case LOST_UNNAMED_METHOD -> {
          loseMethods(knownMethods(type), type, cause);
          // Whoever lists the members may miss it.
          site.lose(type.sym, site.name("?"), Loss.MEMBER, cause);
        }
        case SPELT_NAMES -> {
          loseNames(spelt.stream(), type, cause);
          distrustSupplied(spelt::contains, type, cause);
        }
        case LOST_UNNAMED_CLASS -> distrustSupplied(name -> true, type, cause);
        case LOST_UNNAMED_FIELD ->
            loseNames(
                membersInReach(type)
                    .filter(VarSymbol.class::isInstance)
                    .map(field -> field.name.toString()),
                type,
                cause);
        default -> {}
      }
    }
  }

  /** Null within a local or anonymous class, where the statement around that throws. */
  private @Nullable JCClassDecl ownerOf(Damage<JCDiagnostic> each) {
    Deque<JCTree> around = Declarations.at(each.offset(), site.unit());
    JCTree member = around.peek();
    boolean isLocal =
        member != null
            && !(member instanceof JCClassDecl)
            && Declarations.isInAClassWithin(member, each.offset(), site.unit());
    return isLocal ? null : Declarations.firstClassAmong(around.stream());
  }

  private void loseMethods(Stream<String> names, JCClassDecl type, Cause cause) {
    for (String name : names.distinct().toList()) {
      if (!isLostAlready(name, type)) {
        new LostDeclarations(site).loseMethod(name, type, cause);
      }
    }
  }

  /** Lombok supplies a builder where the class has none of its own. */
  private void distrustSupplied(Predicate<String> isMeant, JCClassDecl type, Cause cause) {
    for (JCClassDecl nested : Declarations.membersOf(type, JCClassDecl.class)) {
      List<JCMethodDecl> methods = List.copyOf(Declarations.membersOf(nested, JCMethodDecl.class));
      if (isMeant.test(nested.name.toString())
          && Declarations.isEntered(nested)
          && methods.size() > 1
          && methods.stream().allMatch(Declarations::isMadeUp)) {
        new HeaderRepair(site).distrust(nested.sym, cause);
      }
    }
  }

  private void loseNames(Stream<String> names, JCClassDecl type, Cause cause) {
    names
        .distinct()
        .filter(name -> hasAStandIn(name, type))
        .forEach(name -> site.lose(type.sym, site.name(name), Loss.MEMBER, cause));
  }

  boolean isLostAlready(String method, JCClassDecl type) {
    return damage.stream()
        .anyMatch(
            each ->
                each.harm() == Damage.Harm.LOST_METHOD
                    && each.name().split("\\(", 2)[0].equals(method)
                    && ownerOf(each) == type);
  }

  private Stream<String> knownMethods(JCClassDecl type) {
    return membersInReach(type)
        .filter(member -> member instanceof MethodSymbol && !member.isConstructor())
        .filter(member -> member.owner == type.sym || (member.flags() & Flags.FINAL) == 0)
        .map(member -> member.name.toString());
  }

  private boolean hasAStandIn(String name, JCClassDecl type) {
    Predicate<Symbol> fits =
        each -> !(each instanceof MethodSymbol) && each.name.contentEquals(name);
    return SourceVersion.isName(name)
        && !type.sym.members().anyMatch(fits)
        && (membersInReach(type).anyMatch(fits)
            || UnknownNames.classNamed(name, type, site) != null);
  }

  private Stream<Symbol> membersInReach(JCClassDecl type) {
    List<Symbol> found = new ArrayList<>();
    for (Symbol outer = type.sym; outer instanceof ClassSymbol; outer = outer.owner) {
      site.types()
          .closure(outer.type)
          .forEach(each -> each.tsym.members().getSymbols().forEach(found::add));
    }
    return found.stream()
        .filter(
            each ->
                (each.flags() & Flags.PRIVATE) == 0
                    || each.outermostClass() == type.sym.outermostClass());
  }
}

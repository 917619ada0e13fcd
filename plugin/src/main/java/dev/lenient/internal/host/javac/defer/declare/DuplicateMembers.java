package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Leaves a class one member of each name and erasure, and chooses none of two. */
public final class DuplicateMembers {
  private final RepairSite site;
  private final JCClassDecl type;
  private final MemberRepair members;

  public DuplicateMembers(RepairSite site, JCClassDecl type) {
    this.site = site;
    this.type = type;
    this.members = new MemberRepair(site, type);
  }

  /** {@code widened} has the methods that take {@code Object} in place of an unknown class. */
  public void resolve(Set<Symbol> widened) {
    if (type.sym.isRecord() && hasImpossibleComponents()) {
      becomeClass();
    }
    Map<Name, JCVariableDecl> fields = new HashMap<>();
    Map<Name, List<JCMethodDecl>> methods = new HashMap<>();
    for (JCTree member : type.defs) {
      if (member instanceof JCVariableDecl field) {
        JCVariableDecl first = fields.putIfAbsent(field.name, field);
        if (first != null) {
          members.disable(first, site.causeOf(field.sym, field));
          Declarations.remove(field, field.sym, type);
        }
      } else if (member instanceof JCMethodDecl method
          && (method.sym.flags() & Flags.BRIDGE) == 0) {
        resolve(method, methods.computeIfAbsent(method.name, name -> new ArrayList<>()), widened);
      }
    }
    // javac takes an unknown class for any type, and so a sound overload for a duplicate.
    for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
      if (!type.sym.members().includes(method.sym)) {
        enterAgain(method);
      }
      method.sym.flags_field &= ~Flags.CLASH;
    }
  }

  /** What it still collides with has no tree, like an enum's {@code valueOf}. */
  private void enterAgain(JCMethodDecl method) {
    Symbol implicit =
        type.sym
            .members()
            .findFirst(
                method.name,
                other ->
                    other instanceof MethodSymbol
                        && Declarations.haveOneErasure(method.sym, other, site.types()));
    if (implicit == null) {
      type.sym.members().enter(method.sym);
    } else {
      new Stubs(site, type)
          .replaceImplicit((MethodSymbol) implicit, site.causeOf(method.sym, method));
      Declarations.remove(method, method.sym, type);
    }
  }

  private boolean hasImpossibleComponents() {
    Set<Name> names = new HashSet<>();
    return type.sym.getRecordComponents().stream()
            .anyMatch(
                each ->
                    (each.accessor == null && Declarations.isAttributed(type))
                        || !names.add(each.name))
        || TreeInfo.recordFields(type).size() != names.size();
  }

  /** Lowering would make up the methods of a record from components that cannot have any. */
  private void becomeClass() {
    Cause cause = site.causeOf(type.sym, type);
    new HeaderRepair(site).forbidInstances(type, cause);
    type.sym.flags_field &= ~Flags.RECORD;
    type.mods.flags &= ~Flags.RECORD;
    List<Symbol> treeless = new ArrayList<>();
    type.sym.members().getSymbols(MethodSymbol.class::isInstance).forEach(treeless::add);
    for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
      treeless.remove(method.sym);
      method.sym.flags_field &= ~(Flags.RECORD | Flags.COMPACT_RECORD_CONSTRUCTOR);
    }
    treeless.forEach(type.sym.members()::remove);
  }

  private void resolve(JCMethodDecl method, List<JCMethodDecl> namesakes, Set<Symbol> widened) {
    JCMethodDecl first =
        namesakes.stream()
            .filter(other -> Declarations.haveOneErasure(method.sym, other.sym, site.types()))
            .findFirst()
            .orElse(null);
    if (widened.contains(method.sym) && (first != null || overridesByAccident(method))) {
      becomeRival(method);
    } else if (first == null) {
      namesakes.add(method);
    } else if (widened.contains(first.sym)) {
      becomeRival(first);
      namesakes.set(namesakes.indexOf(first), method);
    } else {
      members.disable(first, site.causeOf(method.sym, method));
      Declarations.remove(method, method.sym, type);
    }
  }

  private boolean overridesByAccident(JCMethodDecl method) {
    return !TreeInfo.isConstructor(method)
        && method.sym.attribute(site.symbols().overrideType.tsym) == null
        && Stubs.inherited(type.sym, method.name, site.types())
            .anyMatch(
                parent ->
                    !site.defects().isBroken(parent)
                        && Declarations.haveOneErasure(method.sym, parent, site.types()));
  }

  private void becomeRival(JCMethodDecl method) {
    Declarations.remove(method, method.sym, type);
    int fixed = method.params.size() - (method.sym.isVarArgs() ? 1 : 0);
    new Stubs(site, type)
        .addRival(
            method.name,
            method.sym.erasure(site.types()).getParameterTypes().take(fixed),
            site.causeOf(method.sym, method));
  }
}

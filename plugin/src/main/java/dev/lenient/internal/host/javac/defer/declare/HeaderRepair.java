package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Repairs the header of a class. A class that only lacks an interface goes on working. Any other
 * fault forbids its objects, and leaves its static members.
 */
public final class HeaderRepair {
  private final RepairSite site;

  public HeaderRepair(RepairSite site) {
    this.site = site;
  }

  public void repair(JCClassDecl type, JCDiagnostic error) {
    Cause cause = site.errors().causeOf(error);
    ClassSymbol symbol = type.sym;
    symbol.flags_field = Declarations.withOneAccess(symbol.flags_field);
    if (symbol.isInterface() || symbol.isSealed()) {
      symbol.flags_field &= ~Flags.FINAL;
    } else if (symbol.isAbstract() && symbol.isFinal()) {
      // Either may be the slip, and a runner passes over an abstract class.
      symbol.flags_field &= ~(Flags.ABSTRACT | Flags.FINAL);
    }
    for (Symbol around = symbol.owner; around != null; around = around.owner) {
      if (around instanceof ClassSymbol outer
          && outer.name == symbol.name
          && !outer.name.isEmpty()) {
        // A header that stands twice has made the members those of a nested class.
        loseToNamesake(outer, type, cause);
      }
    }
    if (symbol.owner.kind == Kinds.Kind.PCK
        && JavacErrors.keyOf(error).equals("mod.not.allowed.here")) {
      doubtNesting(type, cause);
    }
    boolean inPermits =
        type.permitting.stream().anyMatch(tree -> Extent.of(tree).contains(error.getPosition()));
    // An unknown interface is dropped with the other broken types, and costs no more than that.
    boolean inUnknownInterface =
        !Declarations.isAttributed(type)
            && type.implementing.stream()
                .anyMatch(tree -> isUnknown(tree) && Extent.of(tree).contains(error.getPosition()));
    if (!inPermits
        && !inUnknownInterface
        && !JavacErrors.keyOf(error).equals("mod.not.allowed.here")) {
      forbidInstances(type, cause);
    }
    if (Declarations.isAttributed(type) && type.typarams.stream().anyMatch(BrokenTypes::isBroken)) {
      dropLateBounds(type, cause);
    }
  }

  /**
   * A top-level class with the modifiers of a nested one may have slipped out of the class above.
   */
  private void doubtNesting(JCClassDecl type, Cause cause) {
    JCClassDecl first = Declarations.firstClassAmong(site.unit().defs.stream());
    if (first != null && first != type) {
      site.ledger().record(first.sym, ErrorMark.of(ErrorMark.Role.MAY_FAIL_USERS, cause.error()));
      if (TestClasses.spellsTests(type)) {
        site.lose(first.sym, site.name(TestName.UNNAMED), Loss.TEST, cause);
      }
    }
  }

  /** A class that stands for a lost file may have been an interface. */
  private boolean isUnknown(JCExpression parent) {
    JCTree name = parent instanceof JCTypeApply generic ? generic.clazz : parent;
    Symbol symbol = TreeInfo.symbol(name);
    return symbol == null
        || symbol.kind == Kinds.Kind.ERR
        || site.defects().find(symbol, Loss.SUPERCLASS) != null;
  }

  public void dropSupertypes(JCClassDecl tree, Cause cause) {
    ClassType type = (ClassType) tree.sym.type;
    tree.extending = null;
    tree.implementing = List.nil();
    // An enum or a record can be on a cycle only through its interfaces.
    Symtab symbols = site.symbols();
    type.supertype_field =
        tree.sym.isEnum()
            ? symbols.enumSym.erasure(site.types())
            : tree.sym.isRecord() ? symbols.recordType : symbols.objectType;
    type.interfaces_field = type.all_interfaces_field = List.nil();
    loseSuperclass(tree, cause);
  }

  public void loseSuperclass(JCClassDecl type, Cause cause) {
    site.lose(type.sym, Loss.SUPERCLASS, cause);
    forbidInstances(type, cause);
  }

  /** javac finds some faults of a bound only after it has checked code against it. */
  private void dropLateBounds(JCClassDecl type, Cause cause) {
    type.typarams.forEach(parameter -> BrokenTypes.keepFirstBound(parameter, site.context()));
    for (JCClassDecl each : Declarations.classesIn(List.of(type))) {
      each.sym.members().getSymbols().forEach(member -> member.erasure_field = null);
      for (JCMethodDecl method : Declarations.membersOf(each, JCMethodDecl.class)) {
        if (!method.sym.isStatic() && (each == type || !each.sym.isStatic())) {
          new MemberRepair(site, each).disable(method, cause);
        }
      }
    }
  }

  public void forbidInstances(JCClassDecl type, Cause cause) {
    site.lose(type.sym, Loss.DECLARATION, cause);
    site.hideFromCheckers(type);
    new MemberRepair(site, type).disableConstructors(cause);
  }

  /** Drops the second of two classes of one name. No member of the first can be trusted. */
  public void dropDuplicate(JCClassDecl second, @Nullable JCClassDecl outer, Cause cause) {
    Symbol first;
    if (outer == null) {
      site.unit().defs = List.filter(site.unit().defs, second);
      first = site.unit().packge.members().findFirst(second.name);
    } else {
      outer.defs = List.filter(outer.defs, second);
      first = outer.sym.members().findFirst(second.name, ClassSymbol.class::isInstance);
    }
    if (first instanceof ClassSymbol type) {
      loseToNamesake(type, second, cause);
    }
  }

  private void loseToNamesake(ClassSymbol first, JCClassDecl second, Cause cause) {
    distrust(first, cause);
    if (TestClasses.spellsTests(second)) {
      site.lose(first, site.name(TestName.UNNAMED), Loss.TEST, cause);
    }
  }

  /** Every member of it throws. */
  public void distrust(ClassSymbol duplicated, Cause cause) {
    Env<AttrContext> env = Enter.instance(site.context()).getEnv(duplicated);
    if (env != null) {
      RepairSite home = site.in(env.toplevel);
      for (JCClassDecl type : Declarations.classesIn(List.of(env.tree))) {
        home.lose(type.sym, Loss.DECLARATION, cause);
        new MemberRepair(home, type).disableAll(cause);
      }
    }
  }

  /** Returns false if a sealed parent is only a class file, which nothing can change. */
  public boolean permit(JCClassDecl type, Cause cause) {
    for (Type parent : site.types().directSupertypes(type.sym.type)) {
      if (parent.tsym instanceof ClassSymbol sealed
          && sealed.isSealed()
          && sealed.getPermittedSubclasses().stream().noneMatch(each -> each.tsym == type.sym)) {
        Env<AttrContext> env = Enter.instance(site.context()).getEnv(sealed);
        if (env == null) {
          return false;
        }
        Internals.setPermitted(sealed, sealed.getPermittedSubclasses().append(type.sym.type));
        site.in(env.toplevel).record(Repair.Effect.RESHAPES, env.tree, cause);
      }
    }
    return true;
  }

  public void replaceBrokenTypes(JCClassDecl type) {
    for (JCClassDecl nested : Declarations.membersOf(type, JCClassDecl.class)) {
      // A cycle that javac could not even follow has left it without a type.
      if (nested.sym != null && !Declarations.isEntered(nested)) {
        Declarations.remove(nested, nested.sym, type);
      }
    }
    replaceSuperclass(type);
    replaceInterfaces(type);
    for (JCTypeParameter parameter : type.typarams) {
      if (BrokenTypes.isBroken(parameter)) {
        forbidInstances(type, causeOf(type, parameter));
        BrokenTypes.keepFirstBound(parameter, site.context());
        type.sym.members().getSymbols().forEach(member -> member.erasure_field = null);
      }
    }
    if (type.permitting.stream().anyMatch(tree -> !isClass(tree.type))) {
      site.record(Repair.Effect.RESHAPES, type, site.causeOf(type.permitting));
      type.permitting =
          type.permitting.stream().filter(tree -> isClass(tree.type)).collect(List.collector());
      Internals.setPermitted(type.sym, type.permitting.map(tree -> tree.type));
    }
  }

  private static boolean isClass(@Nullable Type type) {
    return type != null && type.hasTag(TypeTag.CLASS) && BrokenTypes.unknownClassOf(type) == null;
  }

  private void replaceSuperclass(JCClassDecl tree) {
    ClassType type = (ClassType) tree.sym.type;
    Type parent = type.supertype_field;
    if (tree.sym.flatname == site.symbols().objectType.tsym.flatName()) {
      return;
    }
    if (parent == null
        || !isClass(parent)
        || (parent.tsym.flags() & (Flags.FINAL | Flags.ENUM)) != 0) {
      loseSuperclass(tree, causeOf(tree, tree.extending));
      type.supertype_field = site.symbols().objectType;
      tree.extending = null;
    } else if (BrokenTypes.isBroken(parent)) {
      forbidInstances(tree, causeOf(tree, tree.extending));
      type.supertype_field = BrokenTypes.nearestTo(parent, site.context());
      tree.extending =
          tree.extending == null ? null : typeTree(type.supertype_field, tree.extending);
    }
  }

  private void replaceInterfaces(JCClassDecl tree) {
    Set<Symbol> seen = new HashSet<>();
    ListBuffer<JCExpression> sound = new ListBuffer<>();
    ListBuffer<Cause> unknown = new ListBuffer<>();
    for (JCExpression parent : tree.implementing) {
      boolean stays =
          isClass(parent.type) && parent.type.isInterface() && seen.add(parent.type.tsym);
      if (stays && !BrokenTypes.isBroken(parent.type)) {
        sound.add(parent);
      } else if (!stays && isUnknown(parent)) {
        unknown.add(causeOf(tree, parent));
        site.lose(tree.sym, Loss.INTERFACE, causeOf(tree, parent));
        site.hideFromCheckers(tree);
      } else {
        forbidInstances(tree, causeOf(tree, parent));
        if (stays) {
          sound.add(typeTree(BrokenTypes.nearestTo(parent.type, site.context()), parent));
        }
      }
    }
    if (unknown.nonEmpty()
        && unknown.stream().noneMatch(new Lookalikes(site.context(), site.unit())::mayBeSlip)) {
      site.lose(tree.sym, Loss.UNWRITTEN_INTERFACE, unknown.first());
    }
    if (!sound.toList().equals(tree.implementing)) {
      tree.implementing = sound.toList();
      if (!tree.sym.isAnnotationType()) {
        ClassType type = (ClassType) tree.sym.type;
        type.interfaces_field =
            type.all_interfaces_field = tree.implementing.map(parent -> parent.type);
      }
    }
  }

  /** Why a part of a class's header is broken. */
  private Cause causeOf(JCClassDecl type, @Nullable JCTree part) {
    return part == null || site.defects().isBroken(type.sym)
        ? site.causeOf(type.sym, type)
        : site.causeOf(List.of(part));
  }

  private JCExpression typeTree(Type type, JCTree place) {
    return site.emitter().typeTree(type, place);
  }
}

package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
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
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.Extent;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Repairs the header of a class. One that is not all it should be cannot be instantiated, since no
 * cast or overload could be trusted with its objects. Its static members go on working.
 */
final class HeaderRepair {
  private final RepairSite site;

  HeaderRepair(RepairSite site) {
    this.site = site;
  }

  void repair(JCClassDecl type, JCDiagnostic error) {
    ClassSymbol symbol = type.sym;
    symbol.flags_field = Declarations.withOneAccess(symbol.flags_field);
    if ((symbol.flags_field & Flags.ABSTRACT) != 0 || symbol.isSealed()) {
      symbol.flags_field &= ~Flags.FINAL;
    }
    boolean inPermits =
        type.permitting.stream().anyMatch(tree -> Extent.of(tree).contains(error.getPosition()));
    if (!inPermits && !Errors.keyOf(error).equals("mod.not.allowed.here")) {
      forbidInstances(type, error);
    }
    if (Declarations.isAttributed(type) && type.typarams.stream().anyMatch(SoundTypes::isBroken)) {
      dropLateBounds(type, error);
    }
  }

  void dropSupertypes(JCClassDecl tree, JCDiagnostic cause) {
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
    site.doubts().addOrphan(tree.sym);
    forbidInstances(tree, cause);
  }

  /** javac finds some faults of a bound only after it has checked code against it. */
  private void dropLateBounds(JCClassDecl type, JCDiagnostic error) {
    type.typarams.forEach(parameter -> SoundTypes.keepFirstBound(parameter, site));
    for (JCClassDecl each : Declarations.classesIn(List.of(type))) {
      each.sym.members().getSymbols().forEach(member -> member.erasure_field = null);
      for (JCMethodDecl method : Declarations.membersOf(each, JCMethodDecl.class)) {
        if (!method.sym.isStatic() && (each == type || !each.sym.isStatic())) {
          new MemberRepair(site, each).disable(method, error);
        }
      }
    }
  }

  void forbidInstances(JCClassDecl type, JCDiagnostic cause) {
    site.doubt(type.sym, cause);
    site.hideFromCheckers(type);
    MemberRepair members = new MemberRepair(site, type);
    for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
      if (TreeInfo.isConstructor(method)) {
        members.disable(method, cause);
      }
    }
  }

  /** Drops the second of two classes of one name. No member of the first can be trusted. */
  void dropDuplicate(JCClassDecl second, @Nullable JCClassDecl outer, JCDiagnostic error) {
    Symbol first;
    if (outer == null) {
      site.unit().defs = List.filter(site.unit().defs, second);
      first = site.unit().packge.members().findFirst(second.name);
    } else {
      outer.defs = List.filter(outer.defs, second);
      first = outer.sym.members().findFirst(second.name, ClassSymbol.class::isInstance);
    }
    Env<AttrContext> env =
        first instanceof ClassSymbol type ? Enter.instance(site.context()).getEnv(type) : null;
    if (env != null) {
      RepairSite home = site.in(env.toplevel);
      for (JCClassDecl type : Declarations.classesIn(List.of(env.tree))) {
        home.doubt(type.sym, error);
        new MemberRepair(home, type).disableAll(error);
      }
    }
  }

  /** Returns false if a sealed parent is only a class file, which nothing can change. */
  boolean permit(JCClassDecl type, JCDiagnostic error) {
    for (Type parent : site.types().directSupertypes(type.sym.type)) {
      if (InheritanceCheck.refuses(parent, type.sym)) {
        ClassSymbol sealed = (ClassSymbol) parent.tsym;
        Env<AttrContext> env = Enter.instance(site.context()).getEnv(sealed);
        if (env == null) {
          return false;
        }
        Internals.setPermitted(sealed, sealed.getPermittedSubclasses().append(type.sym.type));
        site.errors().changed(env.toplevel, error);
      }
    }
    return true;
  }

  void replaceBrokenTypes(JCClassDecl type) {
    for (JCClassDecl nested : Declarations.membersOf(type, JCClassDecl.class)) {
      // A cycle that javac could not even follow has left it without a type.
      if (nested.sym != null && !Declarations.isEntered(nested)) {
        Declarations.remove(nested, nested.sym, type);
      }
    }
    boolean broken = replaceSuperclass(type);
    broken |= replaceInterfaces(type);
    for (JCTypeParameter parameter : type.typarams) {
      if (SoundTypes.isBroken(parameter)) {
        SoundTypes.keepFirstBound(parameter, site);
        type.sym.members().getSymbols().forEach(member -> member.erasure_field = null);
        broken = true;
      }
    }
    if (broken) {
      forbidInstances(type, site.causeOf(type.sym, type.mods));
    }
    if (type.permitting.stream().anyMatch(tree -> !isClass(tree.type))) {
      type.permitting =
          type.permitting.stream().filter(tree -> isClass(tree.type)).collect(List.collector());
      Internals.setPermitted(type.sym, type.permitting.map(tree -> tree.type));
      site.errors().changed(site.unit(), site.errors().nearest(site.unit(), type.mods));
    }
  }

  private static boolean isClass(@Nullable Type type) {
    return type != null && type.hasTag(TypeTag.CLASS) && SoundTypes.unknownClassOf(type) == null;
  }

  private boolean replaceSuperclass(JCClassDecl tree) {
    ClassType type = (ClassType) tree.sym.type;
    Type parent = type.supertype_field;
    if (tree.sym.flatname == site.symbols().objectType.tsym.flatName()) {
      return false;
    }
    if (parent == null
        || !isClass(parent)
        || (parent.tsym.flags() & (Flags.FINAL | Flags.ENUM)) != 0) {
      type.supertype_field = site.symbols().objectType;
      tree.extending = null;
      site.doubts().addOrphan(tree.sym);
      return true;
    }
    if (SoundTypes.isBroken(parent)) {
      type.supertype_field = SoundTypes.nearestTo(parent, site);
      tree.extending =
          tree.extending == null ? null : typeTree(type.supertype_field, tree.extending);
      return true;
    }
    return false;
  }

  private boolean replaceInterfaces(JCClassDecl tree) {
    Set<Symbol> seen = new HashSet<>();
    ListBuffer<JCExpression> sound = new ListBuffer<>();
    for (JCExpression parent : tree.implementing) {
      if (isClass(parent.type) && parent.type.isInterface() && seen.add(parent.type.tsym)) {
        sound.add(
            SoundTypes.isBroken(parent.type)
                ? typeTree(SoundTypes.nearestTo(parent.type, site), parent)
                : parent);
      }
    }
    if (sound.toList().equals(tree.implementing)) {
      return false;
    }
    tree.implementing = sound.toList();
    if (!tree.sym.isAnnotationType()) {
      ClassType type = (ClassType) tree.sym.type;
      type.interfaces_field =
          type.all_interfaces_field = tree.implementing.map(parent -> parent.type);
    }
    return true;
  }

  private JCExpression typeTree(Type type, JCTree place) {
    return site.failures().typeTree(type, place);
  }
}

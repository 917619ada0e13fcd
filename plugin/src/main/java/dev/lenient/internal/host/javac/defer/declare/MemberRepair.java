package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.RecordComponent;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the faulty methods and fields of one class doubtful, and fit for a class file. */
public final class MemberRepair {
  private final RepairSite site;
  private final JCClassDecl type;

  public MemberRepair(RepairSite site, JCClassDecl type) {
    this.site = site;
    this.type = type;
  }

  /** For an error in the header of a method. */
  public void repair(JCMethodDecl method, JCDiagnostic error) {
    Cause cause = site.errors().causeOf(error);
    Predicate<@Nullable JCTree> isFaulty =
        tree -> tree != null && Extent.of(tree).contains(error.getPosition());
    if (method.thrown.stream().anyMatch(isFaulty) && !TreeInfo.isCompactConstructor(method)) {
      dropThrown(method, isFaulty, cause);
    } else if (isFaulty.test(method.defaultValue)) {
      new AnnotationRepair(site).dropDefault(method, cause);
    } else if (isFaulty.test(method.recvparam)) {
      method.recvparam = null;
      method.sym.type.asMethodType().recvtype = null;
    } else {
      boolean lacksItsBody = method.body == null;
      disable(method, cause);
      if (lacksItsBody
          && type.defs.indexOf(method) + 1 < type.defs.size()
          && type.defs.get(type.defs.indexOf(method) + 1) instanceof JCBlock block
          && !block.isStatic()) {
        // A semicolon may have made an initializer of its body.
        disableConstructors(cause);
      }
      if (type.sym.isRecord() && TreeInfo.isConstructor(method) && !callsThis(method)) {
        // It was meant to be the canonical one.
        new Stubs(site, type).addForNamesake(method.name, cause);
      }
      if (method.typarams.stream().anyMatch(isFaulty) && Declarations.isAttributed(type)) {
        method.typarams.forEach(parameter -> BrokenTypes.keepFirstBound(parameter, site.context()));
      }
      if (JavacErrors.keyOf(error).equals("override.weaker.access")) {
        method.sym.flags_field = Declarations.withOneAccess(method.sym.flags_field | Flags.PUBLIC);
      }
      if (Declarations.isAttributed(type) && overridesFinal(method.sym)) {
        Declarations.remove(method, method.sym, type);
        site.lose(type.sym, method.name, Loss.METHOD, cause);
      }
    }
  }

  /** Exceptions travel whether declared or not, so the method still means what it says. */
  private void dropThrown(JCMethodDecl method, Predicate<? super JCTree> goes, Cause cause) {
    method.thrown = method.thrown.stream().filter(goes.negate()).collect(List.collector());
    method.sym.type.asMethodType().thrown = method.thrown.map(tree -> tree.type);
    method.sym.erasure_field = null;
    site.hideFromCheckers(method);
    site.lose(method.sym, Loss.THROWS, cause);
    site.record(Repair.Effect.CHANGES_MEMBER, method, cause);
    site.record(Repair.Effect.EXCUSES_THROWING, method, cause);
  }

  private static boolean callsThis(JCMethodDecl constructor) {
    return TreeWalk.collect(constructor, JCMethodInvocation.class).stream()
        .anyMatch(call -> TreeInfo.name(call.meth) == constructor.name.table.names._this);
  }

  private boolean overridesFinal(MethodSymbol method) {
    return !method.isStatic()
        && Stubs.inherited(type.sym, method.name, site.types())
            .anyMatch(
                parent ->
                    (parent.flags() & Flags.FINAL) != 0
                        && (Declarations.haveOneErasure(method, parent, site.types())
                            || method.overrides(parent, type.sym, site.types(), false)));
  }

  public void disableConstructors(Cause cause) {
    Declarations.membersOf(type, JCMethodDecl.class).stream()
        .filter(TreeInfo::isConstructor)
        .forEach(constructor -> disable(constructor, cause));
  }

  void disableAll(Cause cause) {
    // Those of an enum or a record may have no tree.
    type.sym
        .members()
        .getSymbols(MethodSymbol.class::isInstance)
        .forEach(method -> site.lose(method, Loss.DECLARATION, cause));
    for (JCTree member : type.defs) {
      if (member instanceof JCMethodDecl method) {
        disable(method, cause);
      } else if (member instanceof JCVariableDecl field) {
        disable(field, cause);
      }
    }
  }

  /** Its body will be a throw. */
  public void disable(JCMethodDecl method, Cause cause) {
    site.lose(method.sym, Loss.DECLARATION, cause);
    site.record(Repair.Effect.CHANGES_MEMBER, method, cause);
    site.hideFromCheckers(method);
    long flags = Declarations.withOneAccess(method.sym.flags_field) & ~Flags.NATIVE;
    long needBody = Flags.STATIC | Flags.PRIVATE | Flags.DEFAULT | Flags.FINAL | Flags.SYNCHRONIZED;
    if (method.body != null || (flags & (Flags.ABSTRACT | needBody)) != Flags.ABSTRACT) {
      flags &= ~Flags.ABSTRACT;
      if (type.sym.isInterface() && (flags & (Flags.STATIC | Flags.PRIVATE)) == 0) {
        flags |= Flags.DEFAULT;
      }
      if (method.body == null) {
        method.body = site.emitter().placed(site.make(method.pos).Block(0, List.nil()));
      }
    }
    method.sym.flags_field = flags;
    method.mods.flags = (method.mods.flags & ~Flags.STATIC) | (flags & Flags.STATIC);
    if (method.body != null) {
      site.record(Repair.Effect.REPLACES_BODY, method.body, cause);
      site.ledger().muteKinds(site.unit(), Extent.of(method));
    }
    if (!Declarations.isAttributed(type)) {
      // The body is still checked, for the errors of its own.
      Extent whole = Extent.of(method);
      site.record(
          Repair.Effect.REWRITES,
          method.body == null ? whole : new Extent(whole.first(), method.body.pos),
          cause);
    }
  }

  /** It can still be assigned, so that constructors run. Reading it throws. */
  public void disable(JCVariableDecl field, Cause cause) {
    site.lose(field.sym, Loss.DECLARATION, cause);
    site.hideFromCheckers(field);
    // javac attributes a constant's initializer only when it is asked for the value.
    if (field.sym.getConstValue() != null) {
      field.sym.setData(null);
    }
    field.sym.flags_field = Declarations.withOneAccess(field.sym.flags_field);
    if ((field.sym.flags_field & Flags.FINAL) != 0) {
      field.sym.flags_field &= ~Flags.VOLATILE;
    }
  }

  /** Adds to {@code widened} the methods that now take {@code Object} for an unknown class. */
  public void replaceBrokenTypes(Set<Symbol> widened) {
    new AnnotationRepair(site).dropUnsound(type);
    for (JCTree member : type.defs) {
      if (member instanceof JCMethodDecl method && method.sym != null) {
        replaceBrokenTypes(method, widened);
      } else if (member instanceof JCVariableDecl field && isBroken(field)) {
        disable(field, site.causeOf(field.sym, field));
        replaceBrokenType(field);
        // A function has no type of its own, and making one has no effect.
        if (field.init instanceof JCLambda || field.init instanceof JCMemberReference) {
          field.init = site.emitter().defaultValue(site.symbols().objectType, field.init);
        }
      }
    }
    // The members of a record that have no tree.
    for (RecordComponent component : type.sym.getRecordComponents()) {
      MethodSymbol accessor = component.accessor;
      if (isBroken(component)) {
        replaceBrokenType(component);
        if (accessor != null) {
          site.lose(accessor, Loss.DECLARATION, site.causeOf(accessor, type));
          accessor.type.asMethodType().restype = component.type;
          accessor.erasure_field = null;
        }
      }
    }
  }

  private void replaceBrokenTypes(JCMethodDecl method, Set<Symbol> widened) {
    if (method.thrown.stream().anyMatch(tree -> BrokenTypes.isBroken(tree.type))) {
      dropThrown(method, tree -> BrokenTypes.isBroken(tree.type), site.causeOf(method.thrown));
    }
    MethodType signature = method.sym.type.asMethodType();
    if (BrokenTypes.anyBroken(signature.thrown)) {
      signature.thrown = List.nil();
    }
    if (!BrokenTypes.isBroken(signature.restype)
        && method.params.stream().noneMatch(this::isBroken)
        && method.typarams.stream().noneMatch(BrokenTypes::isBroken)) {
      return;
    }
    Cause cause = site.causeOf(method.sym, method);
    disable(method, cause);
    new Stubs(site, type).addForBrokenTypes(method, cause);
    boolean isConstructor =
        BrokenTypes.isBroken(signature.restype)
            && (method.name == type.name
                || type.name.contentEquals("" + method.restype + method.name));
    List<Name> unknown =
        signature.argtypes.stream()
            .flatMap(each -> Stream.ofNullable(BrokenTypes.unknownClassOf(each)))
            .collect(List.collector());
    if (unknown.nonEmpty()) {
      widened.add(method.sym);
    }
    method.typarams.stream()
        .filter(BrokenTypes::isBroken)
        .forEach(each -> BrokenTypes.keepFirstBound(each, site.context()));
    for (JCVariableDecl parameter : method.params) {
      if (isBroken(parameter)) {
        site.lose(parameter.sym, Loss.DECLARATION, cause);
        replaceBrokenType(parameter);
      }
    }
    signature.argtypes = method.params.map(parameter -> parameter.sym.type);
    if (BrokenTypes.isBroken(signature.restype)) {
      signature.restype = BrokenTypes.nearestTo(signature.restype, site.context());
      method.restype = site.emitter().typeTree(signature.restype, method.restype);
      method.defaultValue = null;
      method.sym.defaultValue = null;
    }
    method.sym.erasure_field = null;
    if (isConstructor && !type.sym.isInterface()) {
      // Its result was a mistyped modifier, or the start of its name.
      new Stubs(site, type).addForLost(site.name("<init>"), null, cause);
    } else if (unknown.stream().anyMatch(name -> name.toString().matches("[a-z]+|Int|Char"))) {
      // A mistyped primitive could win a call against a wider one, as no class could.
      new Stubs(site, type).addRival(method.name, cause);
    }
  }

  private boolean isBroken(JCVariableDecl variable) {
    return variable.sym != null && isBroken(variable.sym);
  }

  /** {@code void} is left for javac to report, which it does with the code. */
  private boolean isBroken(VarSymbol variable) {
    return BrokenTypes.isBroken(variable.type)
        || (variable.type.hasTag(TypeTag.VOID) && Declarations.isAttributed(type));
  }

  private void replaceBrokenType(JCVariableDecl variable) {
    replaceBrokenType(variable.sym);
    variable.vartype =
        site.emitter()
            .typeTree(variable.sym.type, variable.vartype == null ? variable : variable.vartype);
  }

  private void replaceBrokenType(VarSymbol variable) {
    variable.type =
        variable.type.hasTag(TypeTag.VOID)
            ? site.symbols().objectType
            : BrokenTypes.nearestTo(variable.type, site.context());
    variable.erasure_field = null;
  }
}

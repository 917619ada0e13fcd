package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.RecordComponent;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.compiler.tree.Extent;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Makes the faulty methods and fields of one class doubtful, and fit for a class file. */
final class MemberRepair {
  private final RepairSite site;
  private final JCClassDecl type;

  MemberRepair(RepairSite site, JCClassDecl type) {
    this.site = site;
    this.type = type;
  }

  /** For an error in the header of a method. */
  void repair(JCMethodDecl method, JCDiagnostic error) {
    Predicate<@Nullable JCTree> isFaulty =
        tree -> tree != null && Extent.of(tree).contains(error.getPosition());
    if (method.thrown.stream().anyMatch(isFaulty) && !TreeInfo.isCompactConstructor(method)) {
      dropThrown(method, isFaulty, error);
    } else if (isFaulty.test(method.defaultValue)) {
      method.defaultValue = null;
      method.sym.defaultValue = null;
    } else if (isFaulty.test(method.recvparam)) {
      method.recvparam = null;
      method.sym.type.asMethodType().recvtype = null;
    } else {
      disable(method, error);
      if (method.typarams.stream().anyMatch(isFaulty) && Declarations.isAttributed(type)) {
        method.typarams.forEach(parameter -> SoundTypes.keepFirstBound(parameter, site));
      }
      if (Errors.keyOf(error).equals("override.weaker.access")) {
        method.sym.flags_field = Declarations.withOneAccess(method.sym.flags_field | Flags.PUBLIC);
      }
      if (Declarations.isAttributed(type) && overridesFinal(method.sym)) {
        Declarations.remove(method, method.sym, type);
        site.doubts().addRemoved(method.sym);
      }
    }
  }

  /** Exceptions travel whether declared or not, so the method still means what it says. */
  private void dropThrown(JCMethodDecl method, Predicate<? super JCTree> goes, JCDiagnostic cause) {
    method.thrown = method.thrown.stream().filter(goes.negate()).collect(List.collector());
    method.sym.type.asMethodType().thrown = method.thrown.map(tree -> tree.type);
    method.sym.erasure_field = null;
    site.hideFromCheckers(method);
    site.errors().loseThrows();
    site.errors().changed(site.unit(), method, cause);
    site.errors().changedProgram(cause);
  }

  private boolean overridesFinal(MethodSymbol method) {
    return !method.isStatic()
        && Stubs.inherited(type.sym, method.name, site.types())
            .anyMatch(
                parent ->
                    (parent.flags() & Flags.FINAL) != 0
                        && (Collisions.haveOneErasure(method, parent, site.types())
                            || method.overrides(parent, type.sym, site.types(), false)));
  }

  void disableAll(JCDiagnostic cause) {
    for (JCTree member : type.defs) {
      if (member instanceof JCMethodDecl method) {
        disable(method, cause);
      } else if (member instanceof JCVariableDecl field) {
        doubt(field, cause);
      }
    }
  }

  /** Its body will be a throw. */
  void disable(JCMethodDecl method, JCDiagnostic cause) {
    site.doubt(method.sym, cause);
    site.hideFromCheckers(method);
    long flags = Declarations.withOneAccess(method.sym.flags_field) & ~Flags.NATIVE;
    long needBody = Flags.STATIC | Flags.PRIVATE | Flags.DEFAULT | Flags.FINAL | Flags.SYNCHRONIZED;
    if (method.body != null || (flags & (Flags.ABSTRACT | needBody)) != Flags.ABSTRACT) {
      flags &= ~Flags.ABSTRACT;
      if (type.sym.isInterface() && (flags & (Flags.STATIC | Flags.PRIVATE)) == 0) {
        flags |= Flags.DEFAULT;
      }
      if (method.body == null) {
        method.body = site.failures().placed(site.make(method.pos).Block(0, List.nil()));
      }
    }
    method.sym.flags_field = flags;
    method.mods.flags = (method.mods.flags & ~Flags.STATIC) | (flags & Flags.STATIC);
    if (!Declarations.isAttributed(type)) {
      // Its code was written for another signature, or another class.
      site.errors().mute(site.unit(), Extent.of(method));
      site.doubts().addMemberName(method.name);
      if (method.body != null) {
        method.body.stats = List.nil();
      }
    }
  }

  /** It can still be assigned, so that constructors run. Reading it throws. */
  void doubt(JCVariableDecl field, JCDiagnostic cause) {
    site.doubt(field.sym, cause);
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
  void replaceBrokenTypes(Set<Symbol> widened) {
    new AnnotationRepair(site).dropUnsound(type);
    for (JCTree member : type.defs) {
      if (member instanceof JCMethodDecl method && method.sym != null) {
        replaceBrokenTypes(method, widened);
      } else if (member instanceof JCVariableDecl field && isBroken(field)) {
        doubt(field, site.causeOf(field.sym, field.vartype));
        replaceBrokenType(field);
        // A function has no type of its own, and making one has no effect.
        if (field.init instanceof JCLambda || field.init instanceof JCMemberReference) {
          field.init =
              site.failures()
                  .placed(
                      site.make(field.init.pos)
                          .Literal(TypeTag.BOT, null)
                          .setType(site.symbols().botType));
        }
      }
    }
    // The members of a record that have no tree.
    for (RecordComponent component : type.sym.getRecordComponents()) {
      MethodSymbol accessor = component.accessor;
      if (isBroken(component)) {
        replaceBrokenType(component);
        if (accessor != null) {
          site.doubt(accessor, site.causeOf(accessor, type.mods));
          accessor.type.asMethodType().restype = component.type;
          accessor.erasure_field = null;
        }
      }
    }
  }

  private void replaceBrokenTypes(JCMethodDecl method, Set<Symbol> widened) {
    if (method.thrown.stream().anyMatch(tree -> SoundTypes.isBroken(tree.type))) {
      dropThrown(
          method,
          tree -> SoundTypes.isBroken(tree.type),
          site.causeOf(method.sym, method.thrown.last()));
    }
    MethodType signature = method.sym.type.asMethodType();
    if (SoundTypes.anyBroken(signature.thrown)) {
      signature.thrown = List.nil();
    }
    if (!SoundTypes.isBroken(signature.restype)
        && method.params.stream().noneMatch(this::isBroken)
        && method.typarams.stream().noneMatch(SoundTypes::isBroken)) {
      return;
    }
    JCDiagnostic cause =
        site.causeOf(method.sym, method.params.isEmpty() ? method.mods : method.params.last());
    disable(method, cause);
    site.stubs().addForOverride(site, type, method, cause);
    if (signature.argtypes.stream().anyMatch(each -> SoundTypes.unknownClassOf(each) != null)) {
      widened.add(method.sym);
    }
    method.typarams.stream()
        .filter(SoundTypes::isBroken)
        .forEach(each -> SoundTypes.keepFirstBound(each, site));
    method.params.stream().filter(this::isBroken).forEach(this::replaceBrokenType);
    signature.argtypes = method.params.map(parameter -> parameter.sym.type);
    if (SoundTypes.isBroken(signature.restype)) {
      signature.restype = SoundTypes.nearestTo(signature.restype, site);
      method.restype = site.failures().typeTree(signature.restype, method.restype);
      method.defaultValue = null;
      method.sym.defaultValue = null;
    }
    method.sym.erasure_field = null;
  }

  private boolean isBroken(JCVariableDecl variable) {
    return variable.sym != null && isBroken(variable.sym);
  }

  /** {@code void} is left for javac to report, which it does with the code. */
  private boolean isBroken(VarSymbol variable) {
    return SoundTypes.isBroken(variable.type)
        || (variable.type.hasTag(TypeTag.VOID) && Declarations.isAttributed(type));
  }

  private void replaceBrokenType(JCVariableDecl variable) {
    replaceBrokenType(variable.sym);
    variable.vartype =
        site.failures()
            .typeTree(variable.sym.type, variable.vartype == null ? variable : variable.vartype);
  }

  private void replaceBrokenType(VarSymbol variable) {
    variable.type =
        variable.type.hasTag(TypeTag.VOID)
            ? site.symbols().objectType
            : SoundTypes.nearestTo(variable.type, site);
    variable.erasure_field = null;
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.function.Predicate;

/** Tells which inherited methods a broken method of one class may have been meant to override. */
final class IntendedMethods {
  private final RepairSite site;
  private final ClassSymbol type;
  private final Types types;

  IntendedMethods(RepairSite site, ClassSymbol type) {
    this.site = site;
    this.type = type;
    this.types = site.types();
  }

  Predicate<MethodSymbol> ofFailedOverride(MethodSymbol stray) {
    boolean mayBeRenamed = site.defects().ofSupertypes(type.type) == null;
    boolean isVoid = stray.getReturnType().hasTag(TypeTag.VOID);
    return method ->
        method.name == stray.name
            || (isObjects(method)
                ? isMisspelt(stray.name, method.name)
                    && isVoid == method.getReturnType().hasTag(TypeTag.VOID)
                : mayBeRenamed
                    && (hasTypesOf(stray, method)
                        || Spelling.isSlip(stray.name.toString(), method.name.toString())));
  }

  /**
   * Those of nearly its name, or of that type if the name is yet to come; or else any but Object's.
   */
  Predicate<MethodSymbol> ofLostOverride(String written) {
    Name name = site.name(written);
    for (Predicate<MethodSymbol> rule :
        java.util.List.<Predicate<MethodSymbol>>of(
            method -> method.name == name,
            method -> types.memberType(type.type, method).getReturnType().tsym.name == name,
            method -> method.name.startsWith(name) || isMisspelt(name, method.name))) {
      if (Stubs.inherited(type, null, types).anyMatch(rule)) {
        return rule;
      }
    }
    return method -> !isObjects(method);
  }

  Predicate<MethodSymbol> ofBrokenTypes(MethodSymbol broken) {
    List<Type> written = broken.type.getParameterTypes();
    boolean claimed = broken.attribute(site.symbols().overrideType.tsym) != null;
    Predicate<MethodSymbol> fits =
        method ->
            method.name == broken.name
                && (site.defects().find(method, Loss.PARAMETERS) != null
                    || mayBeMeant(written, types.memberType(type.type, method), claimed));
    // javac does not check an @Override with an unknown type.
    return claimed && Stubs.inherited(type, broken.name, types).noneMatch(fits)
        ? ofFailedOverride(broken)
        : fits;
  }

  /** Every class has these, so their types alone say nothing. */
  private boolean isObjects(MethodSymbol method) {
    Scope members = site.symbols().objectType.tsym.members();
    return members.findFirst(method.name, each -> Declarations.haveOneErasure(each, method, types))
        != null;
  }

  private static boolean isMisspelt(Name written, Name meant) {
    return Spelling.distance(written.toString(), meant.toString()) <= 2
        || (written.length() > 3 && meant.startsWith(written));
  }

  private boolean hasTypesOf(MethodSymbol stray, MethodSymbol method) {
    Type own = types.erasure(stray.type);
    Type other = types.erasure(types.memberType(type.type, method));
    return types.isSameTypes(own.getParameterTypes(), other.getParameterTypes())
        && (types.isSameType(own.getReturnType(), other.getReturnType())
            || (own.getReturnType().isReference()
                && types.isSubtype(own.getReturnType(), other.getReturnType())));
  }

  private boolean mayBeMeant(List<Type> written, Type parent, boolean claimed) {
    List<Type> expected = types.erasure(parent.getParameterTypes());
    if (written.size() != expected.size()) {
      return false;
    }
    for (List<Type> own = written; own.nonEmpty(); own = own.tail, expected = expected.tail) {
      Name unknown = BrokenTypes.unknownClassOf(own.head);
      Symbol other = expected.head.tsym;
      // A class of java.lang needs no import, and so would have been found under its name.
      boolean isOther =
          expected.head.isPrimitive()
              || (!claimed
                  && other.owner.flatName().contentEquals("java.lang")
                  && (unknown == null || !isMisspelt(unknown, other.name)));
      if (unknown != null ? isOther : !types.isSameType(types.erasure(own.head), expected.head)) {
        return false;
      }
    }
    return true;
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Subject;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells from the errors in a class that a supertype or its arguments are gone from its header. */
final class UnnamedSupertype {
  private static final Pattern OF_OVERRIDING =
      Pattern.compile("(method\\.)?does\\.not\\.override\\..*|name\\.clash\\..*");

  private final RepairSite site;
  private final JCClassDecl type;
  private @Nullable List<ClassSymbol> inReach;

  UnnamedSupertype(RepairSite site, JCClassDecl type) {
    this.site = site;
    this.type = type;
  }

  /** Marks the class if one is. Returns the loss, if it may have cost tests or their set-up. */
  @Nullable Defect find() {
    for (Cause cause : site.errors().within(site.unit(), Extent.of(type))) {
      JCDiagnostic error = cause.diagnostic();
      if (error == null) {
        continue;
      }
      if (OF_OVERRIDING.matcher(JavacErrors.keyOf(error)).matches() && hasRawSupertype()) {
        site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.RESHAPES, cause.error()));
        site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.MAY_FAIL_USERS, cause.error()));
      }
      List<ClassSymbol> meant = supertypesMeantBy(error).toList();
      boolean callsSuper = mayExtend() && isInSuperCall(error);
      if (callsSuper || !meant.isEmpty()) {
        ErrorMark.Role role =
            meant.stream().anyMatch(Symbol::isInterface)
                ? ErrorMark.Role.LACKS_INTERFACE
                : ErrorMark.Role.MAY_FAIL_USERS;
        site.ledger().record(type.sym, ErrorMark.of(role, cause.error()));
        return callsSuper
                || meant.stream().anyMatch(each -> TestClasses.concernsARunner(each, site.types()))
            ? new Defect(new Subject.Declared(type.sym), Loss.SUPERCLASS, cause)
            : null;
      }
    }
    return null;
  }

  private boolean hasRawSupertype() {
    return site.types().directSupertypes(type.sym.type).stream().anyMatch(Type::isRaw);
  }

  private boolean mayExtend() {
    return type.extending == null && !type.sym.isInterface() && !type.sym.isRecord();
  }

  /** Object has neither a constructor with parameters nor an unknown member. */
  private boolean isInSuperCall(JCDiagnostic error) {
    JCTree place = error.getDiagnosticPosition().getTree();
    JCTree callee = place instanceof JCTree.JCMethodInvocation call ? call.meth : place;
    JCTree root = callee instanceof JCFieldAccess select ? select.selected : callee;
    return root instanceof JCIdent name
        && name.name.contentEquals("super")
        && methodsAround(error).findAny().isPresent();
  }

  private Stream<JCMethodDecl> methodsAround(JCDiagnostic error) {
    return Declarations.membersOf(type, JCMethodDecl.class).stream()
        .filter(method -> method.sym != null && Extent.of(method).contains(error.getPosition()));
  }

  private Stream<ClassSymbol> supertypesMeantBy(JCDiagnostic error) {
    if (JavacErrors.keyOf(error).equals("method.does.not.override.superclass")) {
      return methodsAround(error)
          .filter(stray -> Stubs.inherited(type.sym, stray.name, site.types()).findAny().isEmpty())
          .flatMap(stray -> candidates(true, each -> declaresOneLike(stray.sym, each)));
    }
    Name unknown = JavacErrors.unknownName(error);
    JCTree place = error.getDiagnosticPosition().getTree();
    return unknown != null && place instanceof JCIdent
        ? candidates(
            false, each -> passesOn(unknown, JavacErrors.keyOf(error).contains(".args"), each))
        : Stream.of();
  }

  /** A name alone is weak evidence, so it counts only for the classes that are surely known. */
  private Stream<ClassSymbol> candidates(boolean isStrong, Predicate<Symbol> declares) {
    if (inReach == null) {
      inReach = new Lookalikes(site.context(), site.unit()).classesInReachOf(type.sym);
    }
    return inReach.stream()
        .filter(
            each ->
                (isStrong && each.isInterface())
                    || each.packge() == type.sym.packge()
                    || site.unit().namedImportScope.includes(each))
        .filter(each -> !type.sym.isEnclosedBy(each) && !type.sym.isSubClass(each, site.types()))
        .filter(
            each ->
                each.isInterface()
                    ? (isStrong || TestClasses.concernsARunner(each, site.types()))
                    : (mayExtend() && isBase(each)))
        .filter(each -> withSupertypes(each).anyMatch(declares) && fits(each));
  }

  private boolean isBase(ClassSymbol other) {
    return !other.isFinal()
        && (isDeclaredAsBase(other)
            || (TestClasses.isTestsOwn(type.sym)
                && TestClasses.concernsARunner(other, site.types())));
  }

  private static boolean isDeclaredAsBase(Symbol other) {
    return (other.flags() & Flags.ABSTRACT) != 0
        || other.name.toString().matches("(Base|Abstract).*|.*(Base|Support|TestCase)");
  }

  private Stream<Symbol> withSupertypes(ClassSymbol other) {
    return site.types().closure(other.type).stream().map((Type each) -> each.tsym);
  }

  private boolean passesOn(Name name, boolean isCalled, Symbol other) {
    return other
            .members()
            .findFirst(name, each -> (each instanceof MethodSymbol) == isCalled && isForHeirs(each))
        != null;
  }

  /** A static member is more often imported, and plain classes of tests have fields alike. */
  private boolean isForHeirs(Symbol member) {
    boolean isOwnField =
        member instanceof Symbol.VarSymbol
            && (member.flags() & Flags.PROTECTED) == 0
            && !isDeclaredAsBase(member.owner);
    return !member.isPrivate()
        && !isOwnField
        && (!member.isStatic() || TestClasses.concernsARunner(member.owner, site.types()));
  }

  /** Whether the class has a method for each abstract one. */
  private boolean fits(ClassSymbol other) {
    List<Symbol> both = Stream.concat(withSupertypes(type.sym), withSupertypes(other)).toList();
    return (type.sym.flags() & Flags.ABSTRACT) != 0
        || withSupertypes(other)
            .flatMap(each -> each.getEnclosedElements().stream())
            .filter(UnnamedSupertype::isAbstractMethod)
            .allMatch(
                asked ->
                    both.stream()
                        .anyMatch(
                            own ->
                                own.members()
                                    .anyMatch(
                                        each -> isLike(asked, each) && !isAbstractMethod(each))));
  }

  private static boolean isAbstractMethod(Symbol member) {
    return member instanceof MethodSymbol
        && (member.flags() & (Flags.ABSTRACT | Flags.DEFAULT)) == Flags.ABSTRACT;
  }

  private static boolean declaresOneLike(Symbol method, Symbol other) {
    return other.members().findFirst(method.name, each -> isLike(method, each)) != null;
  }

  private static boolean isLike(Symbol method, Symbol other) {
    return other instanceof MethodSymbol
        && other.name == method.name
        && !other.isStatic()
        && other.type.getParameterTypes().size() == method.type.getParameterTypes().size();
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A class that has lost a member, a modifier or a supertype may be valid, so that only its users
 * are not.
 */
public record SuspectClasses(RepairSite site, JCClassDecl root) {
  private static final Pattern OF_DECLARATIONS =
      Pattern.compile(
          "non-static\\.cant\\.be\\.ref|report\\.access|not\\.def\\.public.*|encl\\.class\\.required|cant\\.apply\\..*");

  public void consider(JCDiagnostic error) {
    if (!error.equals(site.errors().causeOf(error).diagnostic())) {
      // It only echoes a defect that is known.
      return;
    }
    JCTree use = error.getDiagnosticPosition().getTree();
    Name unknown = JavacErrors.isUnknownMember(error) ? JavacErrors.unknownName(error) : null;
    considerClassAround(error, unknown != null && use instanceof JCTree.JCIdent && isField(error));
    if (isOfAnImplicitConstructor(error)) {
      site.markAround(error, ErrorMark.Role.LACKS_HEADER, "<init>");
    } else if (OF_DECLARATIONS.matcher(JavacErrors.keyOf(error)).matches()) {
      Type owner = use instanceof JCNewClass creation ? creation.clazz.type : ownerNamedBy(error);
      // A runner reflects on each class of tests.
      boolean isOfTests = owner != null && owner.tsym == root.sym && TestClasses.hasTests(root);
      record(ErrorMark.Role.MAY_BE_RESHAPED, isOfTests ? null : owner, error);
    } else if (JavacErrors.keyOf(error).equals("illegal.enum.static.ref")
        && use instanceof JCTree.JCIdent field) {
      record(ErrorMark.Role.MAY_FAIL_USERS, field.sym.enclClass().type, error);
    } else if (unknown != null && use instanceof JCFieldAccess select) {
      Type home = select.selected.type;
      if (home != null
          && home.tsym instanceof ClassSymbol type
          && (mayInherit(type, unknown) || (type.isEnum() && isField(error)))) {
        record(ErrorMark.Role.MAY_FAIL_USERS, home, error);
      } else if (isField(error)) {
        record(ErrorMark.Role.MAY_BE_RESHAPED, home, error);
      }
    } else {
      JavacErrors.partsOf(error)
          .filter(
              part ->
                  part instanceof JCDiagnostic detail
                      && detail.getCode().endsWith(".inconvertible.types"))
          .forEach(detail -> considerConversion(((JCDiagnostic) detail).getArgs(), error));
    }
  }

  /** The class needs a constructor, which may have any parameters. */
  private boolean isOfAnImplicitConstructor(JCDiagnostic error) {
    JCClassDecl type =
        Declarations.firstClassAmong(
            Declarations.at((int) error.getPosition(), site.unit()).stream());
    return type != null
        && type.pos == error.getPosition()
        && OF_DECLARATIONS.matcher(JavacErrors.keyOf(error)).matches();
  }

  /** A library that makes and fills objects would silently do without a constructor or a field. */
  private void considerClassAround(JCDiagnostic error, boolean missesAVariable) {
    Deque<JCTree> around = Declarations.at((int) error.getPosition(), site.unit());
    JCTree member = around.poll();
    if (around.peek() instanceof JCClassDecl type && type.sym != null) {
      boolean isMeantAsConstructor =
          member instanceof JCTree.JCMethodDecl method && method.name == type.name;
      boolean isFilled =
          missesAVariable
              && TestClasses.hasTests(type)
              && Declarations.membersOf(type, JCTree.JCVariableDecl.class).stream()
                  .anyMatch(field -> field.mods.annotations.nonEmpty());
      record(
          ErrorMark.Role.MAY_FAIL_USERS,
          isMeantAsConstructor || isFilled ? type.sym.type : null,
          error);
    }
  }

  private static boolean isField(JCDiagnostic unknown) {
    return !JavacErrors.keyOf(unknown).contains(".args");
  }

  private static @Nullable Type ownerNamedBy(JCDiagnostic error) {
    return JavacErrors.partsOf(error)
        .filter(Symbol.class::isInstance)
        .map(part -> ((Symbol) part).enclClass())
        .filter(owner -> owner != null)
        .map(owner -> owner.type)
        .findFirst()
        .orElse(null);
  }

  private void considerConversion(Object[] types, JCDiagnostic error) {
    if (types[0] instanceof Type from
        && types[1] instanceof Type to
        && from.tsym instanceof ClassSymbol type
        && to.hasTag(TypeTag.CLASS)
        && mayExtend(type, to.tsym)) {
      record(ErrorMark.Role.MAY_FAIL_USERS, from, error);
    }
  }

  private boolean mayInherit(ClassSymbol type, Name member) {
    List<ClassSymbol> near = new Lookalikes(site.context(), site.unit()).classesAround(type);
    return near.stream()
        .anyMatch(
            other ->
                mayExtend(type, other)
                    && other.members().findFirst(member, each -> !each.isPrivate()) != null);
  }

  private boolean mayExtend(ClassSymbol type, Symbol other) {
    // A test is often named after the method that it tests.
    return (TestClasses.isTestsOwn(type) || !TestClasses.concernsARunner(other, site.types()))
        && !type.isSubClass(other, site.types())
        && !other.isSubClass(type, site.types())
        && (other.isInterface()
            || (!other.isFinal() && type.getSuperclass().tsym == site.symbols().objectType.tsym));
  }

  private void record(ErrorMark.Role role, @Nullable Type type, JCDiagnostic error) {
    if (type != null
        && type.hasTag(TypeTag.CLASS)
        && !StateFields.nameOf(type.tsym).startsWith("java/")) {
      site.markAround(error, role, StateFields.nameOf(type.tsym));
    }
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import static dev.lenient.internal.host.javac.defer.declare.TestClasses.has;
import static dev.lenient.internal.host.javac.defer.declare.TestClasses.meaningOf;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.core.syntax.Header;
import dev.lenient.internal.host.javac.defer.declare.TestAnnotations.Meaning;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Subject;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Lets no test vanish. A method that could have been a test, and has lost its annotation or its
 * header, becomes a test that throws. So each runner selects and reports it as it does the others.
 */
public final class LostTests {
  private final RepairSite site;
  private final JCClassDecl type;
  private final Map<Symbol, Cause> tests = new LinkedHashMap<>();
  private final Set<Symbol> lostSetUp = new LinkedHashSet<>();
  private @Nullable Cause setUp;

  /** Why a test may be gone with its name. */
  private @Nullable Cause unnamed;

  private boolean surelyHasTests;
  private boolean hasLostItsRunner;
  private boolean hasUnnamedSupertype;

  public LostTests(RepairSite site, JCClassDecl type) {
    this.site = site;
    this.type = type;
  }

  /** Call it once the class is attributed, and its declarations are repaired. */
  public void keep() {
    List<Defect> defects = site.defects().within(type.sym);
    Defect orphan = site.defects().inherited(type.sym.type, Loss.SUPERCLASS);
    orphan = orphan != null ? orphan : site.defects().inherited(type.sym.type, Loss.INTERFACE);
    Defect absent =
        orphan == null && !type.sym.isEnum() ? new UnnamedSupertype(site, type).find() : null;
    hasUnnamedSupertype = absent != null;
    orphan = orphan != null ? orphan : absent;
    Declarations.membersOf(type, JCMethodDecl.class).forEach(this::considerStatic);
    if ((defects.isEmpty() && orphan == null && setUp == null && tests.isEmpty())
        || type.sym.isAnnotationType()
        || type.sym.isEnum()) {
      return;
    }
    defects.forEach(new LostRules(site, type)::keep);
    boolean hasSoundTests = TestClasses.hasTests(type);
    defects.forEach(defect -> consider(defect, hasSoundTests));
    if (orphan != null
        && orphan.loss() == Loss.SUPERCLASS
        && !hasSoundTests
        && TestClasses.isTestsOwn(type.sym)) {
      // That may have been JUnit 3's.
      for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
        if (method.name.toString().startsWith("test")
            && method.params.isEmpty()
            && mayBeTest(method.sym)) {
          tests.putIfAbsent(method.sym, orphan.cause());
        }
      }
    }
    boolean isBase = (type.sym.flags() & (Flags.ABSTRACT | Flags.INTERFACE)) != 0;
    boolean isTestClass =
        hasSoundTests
            || surelyHasTests
            || TestClasses.isTestsOwn(type.sym)
            || inheritsTests()
            || ((isBase || TestClasses.concernsARunner(type.sym, site.types()))
                && TestFramework.isImportedAt(site));
    TestFramework framework = isTestClass ? TestFramework.of(site) : null;
    if (framework == null) {
      return;
    }
    // A class within a test may be mere data, whose annotations are for some library.
    boolean isRunners =
        hasSoundTests
            || surelyHasTests
            || has(type.sym, Meaning.SET_UP)
            || type.sym == type.sym.outermostClass();
    Set<Symbol> all = Set.copyOf(tests.keySet());
    tests
        .keySet()
        .removeIf(
            rival ->
                rival.isStatic()
                    && all.stream().anyMatch(each -> each.name == rival.name && !each.isStatic()));
    TestStubs stubs = new TestStubs(site, type, framework);
    for (Map.Entry<Symbol, Cause> test : tests.entrySet()) {
      stubs.replace(test.getKey(), test.getValue());
      if (isRunners) {
        site.lose(test.getKey(), Loss.TEST, test.getValue());
      }
    }
    if (unnamed != null && isRunners && !tests.containsValue(unnamed)) {
      stubs.addTest(TestName.UNNAMED, unnamed);
      // JUnit 3 would overlook it.
      site.lose(type.sym, site.name(TestName.UNNAMED), Loss.TEST, unnamed);
    }
    boolean hasTests = hasSoundTests || !tests.isEmpty() || inheritsTests();
    if (isRunners && !isBase) {
      standForUnnamedTests(orphan, hasTests, stubs);
    }
    if (setUp != null) {
      site.lose(type.sym, Loss.SET_UP, setUp);
      if (type.sym.owner instanceof ClassSymbol && !isBase && hasLostAnnotation(defects)) {
        nameTests(setUp);
      }
      stubs.replaceSetUp(lostSetUp, setUp);
      if (framework == TestFramework.JUPITER && type.sym.isInner() && hasLostAnnotation(defects)) {
        framework.annotate(type.sym, "Nested", site);
      }
    }
  }

  /** A runner may pass over a nested class with a damaged header. */
  private void nameTests(Cause cause) {
    for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
      if (method.sym != null && has(method.sym, Meaning.TEST)) {
        site.lose(type.sym, method.name, Loss.TEST, cause);
      }
    }
  }

  private boolean inheritsTests() {
    return hasMethodWith(each -> meaningOf(each) == Meaning.TEST);
  }

  private boolean runsWithoutItsRunner() {
    return hasMethodWith(
        each -> meaningOf(each) == Meaning.TEST && !each.type.tsym.name.contentEquals("Theory"));
  }

  private boolean hasMethodWith(Predicate<Attribute.Compound> annotation) {
    return site.types().closure(type.sym.type).stream()
        .anyMatch(
            each ->
                each.tsym
                    .members()
                    .anyMatch(
                        member ->
                            member instanceof MethodSymbol
                                && member.getRawAttributes().stream().anyMatch(annotation)));
  }

  /** One test stands for those that were in a lost supertype, or in a suite. */
  private void standForUnnamedTests(@Nullable Defect orphan, boolean hasTests, TestStubs stubs) {
    boolean isNamed = surelyHasTests || type.sym.isInner() || TestClasses.isNamedForTests(type);
    Cause cause = null;
    if (orphan != null && hasTests) {
      JCDiagnostic error = orphan.cause().diagnostic();
      boolean isUnknown = error != null && JavacErrors.unknownName(error) != null;
      boolean isOwnHeader = orphan.loss() == Loss.SUPERCLASS && orphan.symbol() == type.sym;
      cause =
          !isOwnHeader || isUnknown || hasUnnamedSupertype || Header.mayNameASupertype(site.text())
              ? orphan.cause()
              : null;
    } else if (orphan != null
        && (isNamed || (orphan.loss() == Loss.SUPERCLASS && TestClasses.isTestsOwn(type.sym)))) {
      cause = orphan.cause();
    } else if (hasLostItsRunner
        ? ((tests.isEmpty() && !runsWithoutItsRunner())
            || Declarations.membersOf(type, JCClassDecl.class).stream()
                .anyMatch(TestClasses::spellsTests))
        : (!hasTests && isNamed && hasLostAnnotation(site.defects().within(type.sym)))) {
      cause = setUp;
    }
    if (cause != null) {
      stubs.addTest(orphan == null ? TestName.UNNAMED : "inheritedTests", cause);
      // Beside an interface that is not written yet, the tests that pass have all that they need.
      if (!hasTests
          || orphan == null
          || site.defects().find(orphan.symbol(), Loss.UNWRITTEN_INTERFACE) == null) {
        site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.BLOCKS_TESTS, cause.error()));
      }
    }
  }

  private boolean hasLostAnnotation(List<Defect> defects) {
    return defects.stream()
        .anyMatch(defect -> defect.loss() == Loss.ANNOTATION && defect.symbol() == type.sym);
  }

  private void consider(Defect defect, boolean hasSoundTests) {
    Symbol symbol = requireNonNull(defect.symbol());
    if (defect.subject() instanceof Subject.Named lost
        && defect.loss() == Loss.MEMBER
        && lost.name().contentEquals(TestAnnotations.UNNAMED)) {
      unnamed = defect.cause();
    } else if (defect.loss() == Loss.ANNOTATION
        && defect.subject() instanceof Subject.Named annotation) {
      // The first kind fits only a class, wherever it has landed.
      hasLostItsRunner |=
          annotation.name().toString().matches("Suite(Classes)?|RunWith|Select(Classes|Packages)")
              || (symbol == type.sym
                  && (annotation.name().toString().matches("(Suite|RunWith|Select).*|Test")
                      || (annotation.name().contentEquals(TestAnnotations.UNNAMED)
                          && inheritsTests())));
      surelyHasTests |= hasLostItsRunner;
      if (mayBeOrder(annotation.name().toString())
          && symbol instanceof MethodSymbol
          && (has(symbol, Meaning.TEST) || isOrdered())) {
        // Its siblings would run in another order.
        loseSetUp(type.sym, defect.cause());
      }
      for (Meaning meaning :
          TestAnnotations.ofBegun(annotation.name().toString(), mayBeTest(symbol))) {
        considerAnnotation(symbol, meaning, defect.cause());
      }
    } else if (symbol.isConstructor()
        && (hasSoundTests || TestClasses.isJUnit3s(type.sym, site.types()))
        && TestFramework.of(site) != TestFramework.JUPITER) {
      // Only Jupiter adapts to the constructor that it finds.
      setUp = requireNonNullElse(setUp, defect.cause());
    } else if (defect.loss() == Loss.DECLARATION
        && symbol instanceof MethodSymbol
        && !symbol.isConstructor()) {
      // JUnit 3 goes by the name.
      boolean isNamedTest =
          !hasSoundTests
              && symbol.name.toString().startsWith("test")
              && (mayBeTest(symbol)
                  || (TestClasses.isJUnit3s(type.sym, site.types())
                      && (!symbol.isStatic() || withoutNamesake(symbol))));
      if (has(symbol, Meaning.TEST) || isNamedTest || isTestByItsClass(symbol)) {
        tests.putIfAbsent(symbol, defect.cause());
      } else if (has(symbol, Meaning.SET_UP)) {
        loseSetUp(symbol, defect.cause());
      }
    }
  }

  /**
   * A runner refuses or overlooks such a method, whose errors may be all that shows of the slip.
   */
  private void considerStatic(JCMethodDecl method) {
    if (method.sym != null && method.sym.isStatic()) {
      for (Cause cause : site.errors().within(site.unit(), Extent.of(method))) {
        if (has(method.sym, Meaning.TEST) && TestFramework.of(site) != TestFramework.TESTNG) {
          tests.putIfAbsent(method.sym, cause);
        } else if (method.sym.getRawAttributes().stream()
            .anyMatch(each -> each.type.tsym.name.toString().matches("(Before|After)(Each)?"))) {
          loseSetUp(method.sym, cause);
        }
      }
    }
  }

  private boolean mayBeOrder(String lost) {
    return Spelling.isSlip(lost, "Order") || (lost.equals(TestAnnotations.UNNAMED) && isOrdered());
  }

  private boolean isOrdered() {
    return type.sym.getRawAttributes().stream()
        .anyMatch(each -> each.toString().contains("OrderAnnotation"));
  }

  private void considerAnnotation(Symbol symbol, Meaning meaning, Cause cause) {
    Symbol member = symbol.owner instanceof MethodSymbol method ? method : symbol;
    if (meaning == Meaning.NOTHING || meaning == Meaning.TAG || meaning == Meaning.NULLNESS) {
      return;
    }
    boolean isTest = has(member, Meaning.TEST);
    if (member instanceof MethodSymbol
        && (isTest || (member == symbol && meaning == Meaning.TEST))) {
      surelyHasTests = true;
      tests.putIfAbsent(member, cause);
    } else if (meaning == Meaning.TEST && member instanceof Symbol.VarSymbol) {
      // A field has come between a test and its annotation.
      unnamed = cause;
    } else if (meaning == Meaning.SET_UP
        || member == type.sym
        || (member instanceof MethodSymbol && has(member, Meaning.SET_UP))) {
      loseSetUp(member, cause);
    } else if (member == symbol && mayBeTest(member)) {
      tests.putIfAbsent(member, cause);
    }
  }

  private void loseSetUp(Symbol member, Cause cause) {
    setUp = requireNonNullElse(setUp, cause);
    if (member instanceof MethodSymbol) {
      lostSetUp.add(member);
    }
  }

  /** TestNG's annotation on a class makes a test of each public method that has no other role. */
  private boolean isTestByItsClass(Symbol method) {
    return (method.flags() & (Flags.PUBLIC | Flags.STATIC | Flags.ABSTRACT)) == Flags.PUBLIC
        && !has(method, Meaning.SET_UP)
        && method.attribute(site.symbols().overrideType.tsym) == null
        && site.types().closure(type.sym.type).stream()
            .anyMatch(each -> has(each.tsym, Meaning.TEST));
  }

  /** A header of which only the name is left stands as a static method. */
  private boolean withoutNamesake(Symbol method) {
    return type.sym.members().findFirst(method.name, each -> !each.isStatic()) == null;
  }

  private static boolean mayBeTest(Symbol member) {
    return member instanceof MethodSymbol method
        && !method.isConstructor()
        && (method.isDefault()
            || (method.flags() & (Flags.STATIC | Flags.PRIVATE | Flags.ABSTRACT)) == 0)
        && (method.getReturnType().hasTag(TypeTag.VOID)
            || method.getReturnType().toString().matches(".*Dynamic(Test|Node|Container).*"));
  }
}

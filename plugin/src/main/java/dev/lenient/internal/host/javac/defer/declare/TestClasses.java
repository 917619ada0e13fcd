package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.declare.TestAnnotations.Meaning;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Tells the classes and members that a runner may take an interest in. */
public final class TestClasses {
  /** The classes that Surefire and Failsafe take for tests. */
  private static final Pattern TEST_CLASS =
      Pattern.compile("(Test|IT).*|.*(Tests?|TestCase|IT|ITCase)");

  /** The same without the names that helpers have too, such as {@code TestData}. */
  private static final Pattern SURELY_TESTS =
      Pattern.compile(".*(Tests?|TestCase|IT|ITCase|Suite)");

  private TestClasses() {}

  static boolean isNamedForTests(JCClassDecl type) {
    return SURELY_TESTS.matcher(type.name).matches();
  }

  static boolean isTestsOwn(Symbol type) {
    return TEST_CLASS.matcher(type.outermostClass().name).matches();
  }

  public static boolean hasTests(JCClassDecl type) {
    return Declarations.classesIn(List.of(type)).stream()
        .flatMap(each -> Declarations.membersOf(each, JCMethodDecl.class).stream())
        .anyMatch(method -> method.sym != null && has(method.sym, Meaning.TEST));
  }

  public static boolean isJUnit3s(Symbol type, Types types) {
    return types.closure(type.type).stream()
        .anyMatch(each -> each.tsym.flatName().contentEquals("junit.framework.TestCase"));
  }

  /** Whether a supertype brings tests or set-up. */
  static boolean concernsARunner(Symbol type, Types types) {
    return isJUnit3s(type, types)
        || types.closure(type.type).stream()
            .flatMap(
                each ->
                    Stream.concat(Stream.of(each.tsym), each.tsym.getEnclosedElements().stream()))
            .anyMatch(each -> has(each, Meaning.TEST) || has(each, Meaning.SET_UP));
  }

  /**
   * A runner may pass over the class, and find it under the name of its file. A build's patterns go
   * by the first and the last word of a name.
   */
  public static boolean isHiddenByItsName(JCClassDecl type, JavaFileObject file) {
    String meant = file.getName().replaceAll(".*[/\\\\]|\\.java$", "");
    boolean mayHaveTests = TEST_CLASS.matcher(meant).matches() || spellsTests(type);
    return mayHaveTests && !affixOf(meant).equals(affixOf(type.name.toString()));
  }

  /** Goes by the text, for a class that javac may never enter. */
  static boolean spellsTests(JCClassDecl type) {
    return TreeWalk.collect(type, JCAnnotation.class).stream()
        .anyMatch(
            each ->
                TestAnnotations.ofSound(String.valueOf(TreeInfo.name(each.annotationType)))
                    == Meaning.TEST);
  }

  private static String affixOf(String name) {
    return name.replaceFirst("^(Test|IT).*|.*?(IT|\\p{Lu}\\P{Lu}*)$", "$1*$2");
  }

  static boolean has(Symbol declaration, Meaning meaning) {
    return declaration.getRawAttributes().stream().anyMatch(each -> meaningOf(each) == meaning);
  }

  static Meaning meaningOf(Attribute.Compound annotation) {
    boolean isComposed =
        annotation.type.tsym.getRawAttributes().stream()
            .anyMatch(
                each -> TestAnnotations.ofSound(each.type.tsym.name.toString()) == Meaning.TEST);
    return isComposed
        ? Meaning.TEST
        : TestAnnotations.ofSound(annotation.type.tsym.name.toString());
  }
}

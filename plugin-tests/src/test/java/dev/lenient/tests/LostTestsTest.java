package dev.lenient.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests for which the runner finds no stand-in, or finds it in the wrong place. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class LostTestsTest {
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.13.4";
  private static final String VINTAGE = "org.junit.vintage:junit-vintage-engine:5.13.4";
  private static final String TESTS = "src/test/java/shop/%s.java";
  private static final String HEAD = "package shop; import org.junit.jupiter.api.*;\n";

  @TempDir Path temp;

  private TestProject project(String... dependencies) {
    return new TestProject(temp)
        .with("pom.xml", TestProject.pom("shop", "", List.of(dependencies), ""));
  }

  private static void assertStates(TestProject project, String flag, String... states) {
    Result run = project.run(Tools.mavens().get(0), "", "-B", "test", flag);
    assertWithMessage(run.output()).that(project.states()).containsExactlyElementsIn(states);
  }

  @Test
  void rulesOfArchUnit_areNamed_andCostNoOtherTest() {
    TestProject project =
        project(JUPITER, "com.tngtech.archunit:archunit-junit5:1.4.1")
            .with(TESTS.formatted("SoundTest"), HEAD + "class SoundTest { @Test void sound() {} }")
            .with(
                TESTS.formatted("RulesTest"),
                """
                package shop;
                import com.tngtech.archunit.junit.*;
                @AnalyzeClasses(packages = "none")
                class RulesTest {
                  @ArchTest static void unimported(JavaClasses all) {}
                  @Arch static void begun(com.tngtech.archunit.core.domain.JavaClasses all) {}
                  @ArchTest static final typeless = null;
                }""");

    assertStates(
        project,
        "-q",
        "sound passed",
        "unimported blocked",
        "begun blocked",
        "typeless blocked",
        "lostTests blocked");
    assertStates(
        project,
        "-DexcludedGroups=slow",
        "sound passed",
        "unimported blocked",
        "begun blocked",
        "typeless blocked");
  }

  @Test
  void filter_hidesNoClassWithABrokenHeader_andBringsInNoOther() {
    TestProject project =
        project(JUPITER, VINTAGE)
            .with(
                TESTS.formatted("OldTest"),
                "package shop;\npublc class OldTest extends junit.framework.TestCase {\n public void testOld() {}\n}")
            .with(
                TESTS.formatted("SlowTest"),
                HEAD + "@Tag(\"slow\") class SlowTest { @Test void slow() { oops(); } }")
            .with(
                TESTS.formatted("NewTest"),
                HEAD + "class NewTest { @Test void sound() {} @Tset void lost() {} }");

    assertStates(
        project, "-DexcludedGroups=slow", "sound passed", "lost blocked", "lostTests blocked");
    assertStates(project, "-Dtest=NewTest#sound", "sound passed");
  }

  @Test
  void testOfABase_isListedForItsHeir_whateverFrameworkStandsIn() {
    TestProject project =
        project(VINTAGE, "org.junit.jupiter:junit-jupiter-api:5.13.4")
            .with(
                TESTS.formatted("Base"),
                "package shop;\npublic abstract class Base { @Test public void inherited() {} }")
            .with(
                TESTS.formatted("HeirTest"),
                "package shop; public class HeirTest extends Base { @org.junit.Test public void own() {} }")
            .with(
                TESTS.formatted("LawsTest"),
                """
                package shop; import org.junit.experimental.theories.*;
                @RunWith(Theories.class)
                public class LawsTest { @Theory public void holds(boolean any) {} }""");

    assertStates(project, "-q", "own passed", "inherited blocked", "lostTests blocked");
  }

  @Test
  void factoriesOrdersAndInitializers_failNoTest() {
    TestProject project =
        project(JUPITER, "org.mockito:mockito-junit-jupiter:4.11.0")
            .with(
                TESTS.formatted("FactoryTest"),
                HEAD
                    + "class FactoryTest {\n  @\n  java.util.List<DynamicTest> many() { return null; }\n}")
            .with(
                TESTS.formatted("OrderTest"),
                HEAD
                    + """
                    @TestMethodOrder(MethodOrderer.OrderAnnotation.class)
                    class OrderTest {
                      static int step;
                      @Test @Oder(1) void first() { step = 1; }
                      @Test @Order(2) void second() { Assertions.assertEquals(1, step); }
                    }""")
            .with(
                TESTS.formatted("NamesTest"),
                HEAD
                    + """
                    class NamesTest {
                      @Retentin(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Name {}
                      @Name static class Named {}
                      static class Names { static String all = Named.class.getAnnotation(Name.class).toString(); }
                      @Test void early() { Names.all.length(); }
                      @Test void late() { try { Names.all.length(); } finally { Assertions.fail(); } }
                      @Test void masked() { try { Names.all.length(); } finally { Assertions.fail(); } }
                      static class Wrong { static int size = 1 / "".length(); }
                      @Test void wrong() { Assertions.assertEquals(1, Wrong.size); }
                      @Test void wrongAgain() { Assertions.assertEquals(1, Wrong.size); }
                    }""");

    assertStates(
        project,
        "-q",
        "many blocked",
        "first blocked",
        "second blocked",
        "early blocked",
        "late blocked",
        "masked blocked",
        "wrong failed",
        "wrongAgain failed");
  }

  @Test
  void nestedClassWithoutItsHeader_doesNotJoinTheOneAbove() {
    TestProject project =
        project(VINTAGE)
            .with(
                TESTS.formatted("OuterTest"),
                """
                package shop; import org.junit.*;
                @org.junit.runner.RunWith(org.junit.experimental.runners.Enclosed.class)
                public class OuterTest {
                  public static class First {
                    @Test public void first() {}
                  }
                    @Test public void second() { Assert.assertEquals("Second", getClass().getSimpleName()); }
                  }
                }""");

    Result run = project.run(Tools.mavens().get(0), "", "-B", "-q", "test");

    assertWithMessage(run.output()).that(project.states()).contains("second blocked");
  }

  @ParameterizedTest
  @ValueSource(strings = {"6.8.1", "7.11.0"})
  void brokenSetUpAndInitializers_costTestNgNoOtherTest(String release) {
    String head = "package shop; import org.testng.annotations.*;\n";
    TestProject project =
        project("org.testng:testng:" + release)
            .with(
                TESTS.formatted("Base"),
                head
                    + "public class Base { @Mock Runnable bell; @BeforeMethod public void arm() { bell.run(); } }")
            .with(
                TESTS.formatted("ATest"),
                head + "public class ATest extends Base { @Test public void first() {} }")
            .with(
                TESTS.formatted("BTest"),
                head + "public class BTest extends Base { @Test public void second() {} }");
    assertStates(project, "-q", "first blocked", "second blocked");

    project
        .with(
            TESTS.formatted("Base"),
            head + "public class Base { static String name; static { oops(); name = \"\"; } }")
        .with(
            TESTS.formatted("ATest"),
            head
                + "public class ATest extends Base { int size = name.length(); @Test public void first() {} }")
        .with(
            TESTS.formatted("BTest"),
            head
                + "public class BTest extends Base { int size = name.length(); @Test public void second() {} }")
        .with(
            TESTS.formatted("CTest"), head + "public class CTest { @Test public void sound() {} }");
    assertStates(project, "-q", "first blocked", "second blocked", "sound passed");

    project.with(
        TESTS.formatted("DTest"),
        head
            + "public class DTest { public String toString() { return oops(); } public int hashCode() { return oops(); } @Test public void shown() {} }");
    assertStates(project, "-Dtest=DTest", "shown blocked");

    project.with(
        TESTS.formatted("DTest"),
        head
            + """
        public class DTest {
          @Test(groups = "kept") publc void header() {}
          @Test(dependsOnGroups = "kept") public void afterHeader() {}
          @Test(grups = "lost") public void annotation() {}
          @Test(dependsOnGroups = "lost") public void afterAnnotation() {}
          @Test public void alone() {}
        }""");
    assertStates(
        project,
        "-Dtest=DTest",
        "header blocked",
        "afterHeader blocked",
        "annotation blocked",
        "afterAnnotation blocked",
        "alone passed");
  }

  @Test
  void endlessWaitsAndRetries_endWithAVerdict() {
    TestProject project =
        project(JUPITER)
            .with(
                TESTS.formatted("WaitsTest"),
                HEAD
                    + """
                    @TestMethodOrder(MethodOrderer.MethodName.class)
                    class WaitsTest {
                      @Markd static class Job {}
                      @Test void waits() throws Exception {
                        if (Job.class.getAnnotations().length == 0) new java.util.concurrent.CountDownLatch(1).await();
                      }
                    }
                    class RetriesTest {
                      void retry() { try { oops(); } catch (StackOverflowError e) { return; } catch (Error e) { retry(); } }
                      @Test void retries() { retry(); retry(); }
                      @Test void later() { oops(); }
                      @Test void sound() {}
                    }""");

    assertStates(
        project, "-q", "waits blocked", "retries blocked", "later blocked", "sound passed");
  }

  @Test
  void injectionThatIsLeftOut_blocksATestThatMissesItsFailure() {
    TestProject project =
        project(JUPITER, "com.google.inject:guice:7.0.0")
            .with(
                TESTS.formatted("WiringTest"),
                HEAD
                    + """
                    import com.google.inject.*;
                    class WiringTest {
                      static class Bell { static int made; Bell() { made++; } }
                      static class Door { @Inject Bel bell; }
                      static class Gate { @Inject Unwritten lock; }
                      @Test void makes() { Guice.createInjector().getInstance(Door.class); Assertions.assertEquals(1, Bell.made); }
                      @Test void refuses() { Assertions.assertThrows(ProvisionException.class, () -> Guice.createInjector().getInstance(Gate.class)); }
                      @Test void wrong() { Assertions.assertNull(Guice.createInjector().getInstance(Gate.class)); }
                    }
                    class Homeless { void use() { new Manager(new Mine()); } static class Mine implements Service {} }""");

    assertStates(project, "-q", "makes blocked", "refuses blocked", "wrong failed");
  }

  @Test
  void suiteThatTestNgGivesUp_isNotTakenForAWholeRun() {
    String head = "package shop; import org.testng.annotations.*;\n";
    TestProject project =
        project("org.testng:testng:7.11.0")
            .with(
                TESTS.formatted("ATest"),
                head + "public class ATest { static { oops(); } @Test public void first() {} }")
            .with(
                TESTS.formatted("BTest"),
                head
                    + "public class BTest { @Test(dependsOnGroups = \"none\") public void second() {} }");

    Result run = project.run(Tools.mavens().get(0), "", "-B", "-q", "test");

    assertWithMessage(run.output()).that(project.verdict().get("partial").asBoolean()).isTrue();
    assertWithMessage(run.output())
        .that(project.verdict().get("notRun").findValuesAsText("name"))
        .contains("second");
  }

  @Test
  void scrapsOfTwoLines_failNoTest_andHideNone() {
    String main = "src/main/java/shop/%s.java";
    TestProject project =
        project(JUPITER, VINTAGE)
            .with(
                main.formatted("Emptied"),
                "package shop;\nclass Emptied {\n  int size;\n\n  }\n\n  void use() {}\n}")
            .with(
                main.formatted("Outside"),
                "package shop;\nclass Outside {\n  static int size;\n  static {\n  }\n    size = 1;\n}")
            .with(main.formatted("Above"), "package shop;\n  public int size;\nclass Above {\n}")
            .with(
                TESTS.formatted("ScrapsTest"),
                HEAD
                    + """
                    class ScrapsTest {
                      @Test void emptied() { Assertions.assertEquals("", new Emptied().toString()); }
                      @Test void outside() { Assertions.assertEquals(1, Outside.size); }
                      @Test void above() { Assertions.assertEquals(1, Above.class.getFields().length); }
                      @Test void wrong() { Assertions.fail(); }
                    }""")
            .with(
                TESTS.formatted("ValuesTest"),
                "package shop; import org.junit.*;\npublic class ValuesTest {\n  @Test(expected = Error.class), timeout = 1)\n  public void early() {}\n\n  @Test expected = Error.class)\n  public void unopened() {}\n\n  @;Test\n  public void signed() {}\n}")
            .with(
                TESTS.formatted("HeadlessTest"),
                HEAD
                    + "class HeadlessTest {\n  @Test void kept() {}\n\n    int size = 1;\n    size++;\n  }\n}")
            .with(
                TESTS.formatted("OldTest"),
                "package shop;\npublic class OldTest extends junit.framework.TestCase {\n  // public void testOld() {\n    fail();\n  }\n}");

    Result run = project.run(Tools.mavens().get(0), "", "-B", "-q", "test");

    assertWithMessage(run.output())
        .that(project.states())
        .containsAtLeast(
            "emptied blocked",
            "outside blocked",
            "above blocked",
            "wrong failed",
            "lostTests blocked",
            "early blocked",
            "unopened blocked",
            "signed blocked",
            "testOld blocked");
  }

  @Test
  void rulesOfArchUnit_areAllBlocked_afterSpringHasScannedTheSameClass() {
    TestProject project =
        project(
                JUPITER,
                "com.tngtech.archunit:archunit-junit5:1.4.1",
                "org.springframework:spring-context:6.2.12")
            .with(
                "src/main/java/shop/core/Prices.java",
                "package shop.core; @Service public class Prices {}")
            .with(
                TESTS.formatted("ATest"),
                HEAD
                    + "class ATest { @Test void scans() { new org.springframework.context.annotation.AnnotationConfigApplicationContext(\"shop.core\"); } }")
            .with(
                TESTS.formatted("RulesTest"),
                """
                package shop;
                import com.tngtech.archunit.junit.*; import com.tngtech.archunit.lang.ArchRule;
                import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.*;
                @AnalyzeClasses(packages = "shop.core")
                class RulesTest {
                  @ArchTest static final ArchRule first = classes().should().bePublic();
                  @ArchTest static final ArchRule second = classes().should().beAnnotatedWith("org.springframework.stereotype.Service");
                  @ArchTest static final ArchRule third = noClasses().should().beAnnotatedWith("org.springframework.stereotype.Service");
                }""");

    assertStates(
        project, "-q", "scans blocked", "first blocked", "second blocked", "third blocked");
  }
}

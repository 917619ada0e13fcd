package dev.lenient.tests;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A line that is doubled, or has changed places with the next, neither hides a test nor fails one.
 */
@Tag("slow")
class MisplacedLinesTest {
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.13.4";
  private static final String HEAD =
      """
      package shop;
      import org.junit.jupiter.api.*;
      import org.junit.runner.RunWith;
      import org.junit.runners.*;
      """;

  @TempDir Path temp;

  private void write(String type, String text) {
    new TestProject(temp).with("src/test/java/shop/" + type + ".java", HEAD + text);
  }

  private void assertStates(List<String> dependencies, String... states) {
    TestProject project =
        new TestProject(temp).with("pom.xml", TestProject.pom("shop", "", dependencies, ""));
    String output = project.run(Tools.mavens().get(0), "", "-B", "-q", "test").output();
    assertWithMessage(output).that(project.states()).containsExactlyElementsIn(states);
  }

  @Test
  void aroundTests_leavesAnEntryForWhatIsLost() {
    write("Base", "abstract class Base {\nabstract class Base {\n  @Test void inherited() {}\n}");
    write("HeirTest", "class HeirTest extends Base {\n  @Test void own() {}\n}");
    write("Promises", "  @Test\ninterface Promises {\n  default void promised() {}\n}");
    write("KeeperTest", "class KeeperTest implements Promises {\n  @Test void kept() {}\n}");
    write("AllTest", "@RunWith(Suite.class)\n@Suite.SuiteClasses({})\n}\npublic class AllTest {");
    write("BegunTest", "import org.");
    write(
        "OldTest",
        """
        public class OldTest extends junit.framework.TestCase {
          public void testSound() {}

          public void. testStray() {
          }

          int other;
            fail();
          public void testEmptied() {
          }
        }""");
    write(
        "OuterTest",
        """
        @RunWith(org.junit.experimental.runners.Enclosed.class)
        public class OuterTest {
          public static class Sound {
            @org.junit.Test public void enclosed() {}
          }

          @RunWith(JUnit4.class)
          public static; class Cut {
            @org.junit.Test public void cut() {}
          }
        }""");
    assertStates(
        List.of(JUPITER, "org.junit.vintage:junit-vintage-engine:5.13.4"),
        "own blocked",
        "promised blocked",
        "kept blocked",
        "testEmptied blocked",
        "enclosed passed",
        "testSound passed",
        // For the file that breaks off.
        "inheritedTests blocked",
        "cut blocked",
        // For the heir, the suite and the stray sign.

        "lostTests blocked",
        "lostTests blocked",
        "lostTests blocked");
  }

  @Test
  void inDeclarations_failsNoTest() {
    write(
        "Counter",
        """
        class Counter {
          static int made;

          static {
          }
            made = 5;
          {
          }
        }""");
    write(
        "Square",
        "class Square {\n  int side = 2;\n  {\n\n  int side() {\n    return side;\n  }\n}");
    write(
        "Marked",
        "class Marked {\n  String name() {\n  @Deprecated @Timeout(1)\n    return \"\";\n  }\n}");
    write("Dotted", "@.Tags({@Tag(\"a\")})\nclass Dotted {\n}");
    write("Whole", "class Whole {\n  }\n  static class Part {\n}");
    write("Runner", "class Runner {\n  public void run=(int times) {\n  }\n}");
    write(
        "UserTest",
        """
        import static org.junit.jupiter.api.Assertions.*;
        class UserTest {
          @Test void statement() { assertEquals(5, Counter.made); }
          @Test void block() { assertEquals(3, new Square().side()); }
          @Test void body() throws Exception { assertNotNull(Marked.class.getDeclaredMethod("name").getAnnotation(Timeout.class)); }
          @Test void sign() { assertNotNull(Dotted.class.getAnnotation(Tags.class)); }
          @Test void nested() { assertEquals(1, Whole.class.getDeclaredClasses().length); }
          @Test void header() throws Exception { Runner.class.getMethod("run", int.class); }
          @Test void bug() { assertEquals(1, 2); }
        }""");
    assertStates(
        List.of(JUPITER, "junit:junit:4.13.2"),
        "statement blocked",
        "block blocked",
        "body blocked",
        "sign blocked",
        "nested blocked",
        "header blocked",
        "bug failed");
  }

  @Test
  void initializerOfRules_costsNoOtherClass() {
    write("SoundTest", "class SoundTest { @Test void sound() {} }");
    write(
        "RulesTest",
        """
        import com.tngtech.archunit.junit.*;
        import com.tngtech.archunit.lang.ArchRule;
        @AnalyzeClasses(packages = "none")
        class RulesTest {
          @ArchTest static final ArchRule helped = help();
          static ArchRule help() { return oops(); }
        }""");
    assertStates(
        List.of(JUPITER, "junit:junit:4.13.2", "com.tngtech.archunit:archunit-junit5:1.4.1"),
        "sound passed",
        "helped blocked");
  }
}

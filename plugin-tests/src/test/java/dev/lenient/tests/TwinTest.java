package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A test is passed or failed only if nothing unfinished can have decided it. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class TwinTest {
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.13.4";
  private static final String TEST = "package shop; import org.junit.jupiter.api.*;\n";

  @TempDir Path temp;

  private static Result test(TestProject project, String... dependencies) {
    project.with("pom.xml", TestProject.pom("shop", "", List.of(dependencies), ""));
    return project.run(
        Tools.mavens().get(0), "", "-B", "-q", "test", "-Dsurefire.runOrder=alphabetical");
  }

  private static JsonNode entryOf(TestProject project, String name) {
    return project.verdict().findParents("state").stream()
        .filter(test -> test.get("name").asText().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void damageThatThrowsNothing_blocksTheTestsThatCanNoticeIt_andNoOthers() {
    TestProject project = TestProject.of(temp, "silent-damage");

    Result run = test(project, JUPITER, "com.fasterxml.jackson.core:jackson-databind:2.18.3:");

    project.assertStates(run);
    assertThat(entryOf(project, "b_reads").get("outcome").asText()).isEqualTo("failed");
    assertThat(entryOf(project, "b_reads").get("message").asText()).contains("expected");
    assertThat(entryOf(project, "c_cached").get("outcome").asText()).isEqualTo("passed");
    assertThat(entryOf(project, "a_fills").has("outcome")).isFalse();
    assertThat(run.output()).contains("Blocked, and failed in a way that may be real:");
  }

  @Test
  void halfTypedAnnotations_countAsEachThatTheyBegin_alsoWhereLombokIsMissing() {
    String data =
        "package shop; import lombok.*;\npublic class %s {\n  %s private int size = 1;\n}";
    String prepared =
        TEST + "class %sTest {\n  %s\n  %s void prepare() {}\n  @Test void %s() {} // blocked\n}";
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Item.java",
                "package shop; import lombok.Data; @Data class Item {}")
            .with("src/main/java/shop/Begun.java", data.formatted("Begun", "@Buil"))
            .with("src/main/java/shop/Dotted.java", data.formatted("Dotted", "@Builder."))
            .with("src/main/java/shop/Bare.java", data.formatted("Bare", "@"))
            .with(
                "src/test/java/shop/BegunTest.java",
                prepared.formatted("Begun", "@Bef", "", "afterBegun"))
            .with(
                "src/test/java/shop/BareTest.java",
                prepared.formatted("Bare", "@", "static", "afterBare"))
            .with(
                "src/test/java/shop/ItemTest.java",
                TEST
                    + """
                    class ItemTest {
                      @Test void equal() { Assertions.assertEquals(new Item(), new Item()); } // blocked
                      @Test void begun() { new Begun(); } // blocked
                      @Test void dotted() { new Dotted(); } // blocked
                      @Test void bare() { new Bare(); } // blocked
                      @Te void begunTest() {} // blocked
                      @Test void other() {} // passed
                    }""");
    project.assertStates(test(project, JUPITER));
  }

  @Test
  void reflectionOnAHeaderInDoubt_isBlocked() {
    String main = "src/main/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                main.formatted("Open"),
                "package shop;\npublic class Open {\n  private Open( {\n  }\n}")
            .with(
                main.formatted("Typo"), "package shop;\npublic class Typo {\n  privat Typo() {}\n}")
            .with(main.formatted("Closed"), "package shop;\npublic finl class Closed {}")
            .with(
                main.formatted("Half"),
                "package shop;\npublic class Half {\n  public void whole() {}\n  private void half( {\n  }\n}")
            .with(
                main.formatted("User"),
                "package shop;\nclass User { void use(Till till) { till.pay(); } }\nclass Till {}")
            .with(
                "src/test/java/shop/ShapeTest.java",
                TEST
                    + """
                    import static java.lang.reflect.Modifier.*;
                    import static org.assertj.core.api.Assertions.*;
                    class ShapeTest {
                      @Test void open() throws Exception { Open.class.getConstructor(); } // blocked
                      @Test void typo() { assertThat(Typo.class.getConstructors()).isNotEmpty(); } // blocked
                      @Test void closed() { assertThat(Closed.class).isFinal(); } // blocked
                      @Test void missed() throws Exception { Till.class.getMethod("pay"); } // blocked
                      @Test void swallowed() { try { Till.class.getMethod("pay"); } catch (Exception e) { return; } } // blocked
                      @Test void neverMeant() throws Exception { User.class.getMethod("rob"); } // failed
                    }
                    @TestMethodOrder(MethodOrderer.MethodName.class)
                    class HalfTest {
                      @Test void a_whole() throws Exception { Half.class.getMethod("whole"); } // passed
                      @Test void b_listed() { assertThat(Half.class).hasOnlyDeclaredFields().hasPublicMethods("half"); } // blocked
                    }""");
    project.assertStates(test(project, JUPITER, "org.assertj:assertj-core:3.27.3"));
  }

  @Test
  void lostGettersAndConstructors_blockWhoeverReflectsOnThem_alsoByWayOfACache() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Item.java",
                "package shop; public class Item { private int size; int twice(Item other) { return other.getSize(); } }")
            .with(
                "src/main/java/shop/Heir.java",
                "package shop;\nclass Base { Base(int size) {} }\npublic class Heir extends Base {}")
            .with(
                "src/main/java/shop/Fixed.java",
                "package shop; public class Fixed { final int size; }")
            .with(
                "src/test/java/shop/ItemTest.java",
                TEST
                    + """
              import static org.hamcrest.MatcherAssert.*; import static org.hamcrest.Matchers.*;
              class ItemTest {
                boolean takesInt(Class<?> type) { try { return type.getConstructor(int.class) != null; } catch (Exception e) { return false; } }
                @Test void first() { assertThat(new Item(), hasProperty("size")); } // blocked
                @Test void second() { assertThat(new Item(), hasProperty("size")); } // blocked
                @Test void heir() { Assertions.assertTrue(takesInt(Heir.class)); } // blocked
                @Test void fixed() { Assertions.assertTrue(takesInt(Fixed.class)); } // blocked
                @Test void sound() { assertThat(new Exception(), hasProperty("message")); } // passed
                @Test void plain() { new Item(); } // passed
              }""");

    project.assertStates(test(project, JUPITER, "org.hamcrest:hamcrest:2.2"));
  }

  @Test
  void bundleThatHasLostItsSuperclass_blocksAllWhoAskForIt() {
    TestProject project =
        new TestProject(temp)
            .with("src/main/resources/shop/Words.properties", "yes=yes")
            .with(
                "src/main/java/shop/Words_fr.java",
                """
              package shop;
              public class Words_fr extends ListResourceBundle {
                protected Object[][] getContents() { return new Object[][] {{"yes", "oui"}}; }
              }""")
            .with(
                "src/test/java/shop/WordsTest.java",
                TEST
                    + """
              import java.util.*;
              class WordsTest {
                String yes() { return ResourceBundle.getBundle("shop.Words", Locale.FRENCH).getString("yes"); }
                @Test void first() { Assertions.assertEquals("oui", yes()); } // blocked
                @Test void second() { Assertions.assertEquals("oui", yes()); } // blocked
                @Test void other() { Assertions.assertEquals("1", String.format("%d", 1)); } // passed
              }""");

    project.assertStates(test(project, JUPITER));
  }

  @Test
  void halfRenamedOverride_blocksTheMapperThatGoesByItsName() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Item.java",
                """
                package shop; import com.fasterxml.jackson.annotation.*;
                interface Item { String getName(); }
                interface MixIn extends Item { @JsonProperty("label") @Override String getTitle(); }
                class Pen implements Item { public String getName() { return "pen"; } }""")
            .with(
                "src/test/java/shop/ItemTest.java",
                TEST
                    + """
                import com.fasterxml.jackson.databind.*;
                class ItemTest {
                  String json(ObjectMapper mapper) throws Exception { return mapper.writeValueAsString(new Pen()); }
                  @Test void mixed() throws Exception { Assertions.assertTrue(json(new ObjectMapper().addMixIn(Item.class, MixIn.class)).contains("label")); } // blocked
                  @Test void plain() throws Exception { Assertions.assertTrue(json(new ObjectMapper()).contains("name")); } // passed
                }""");
    project.assertStates(
        test(project, JUPITER, "com.fasterxml.jackson.core:jackson-databind:2.18.3:"));
  }

  @Test
  void anyLibrary_mayRememberWhatItHasRead_andAnUnwrittenInterfaceMayHoldTests() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Ear.java",
                "package shop; class Ear { int heard; @Subscribe void hear(String word) { heard++; } }")
            .with(
                "src/test/java/shop/OwnTest.java",
                TEST + "class OwnTest implements Promises {\n@Test void own() {}\n}")
            .with(
                "src/test/java/shop/EarTest.java",
                TEST
                    + """
                @TestMethodOrder(MethodOrderer.MethodName.class)
                class EarTest {
                  void listen() { new com.google.common.eventbus.EventBus().register(new Ear()); }
                  @Test void first() { listen(); }
                  @Test void second() { listen(); }
                  @Test void third() { new Ear().hear(""); }
                }""");

    test(project, JUPITER, "com.google.guava:guava:33.4.8-jre:");

    assertThat(project.states())
        .containsExactly(
            "first blocked",
            "second blocked",
            "third passed",
            "own passed",
            "inheritedTests blocked");
  }

  @Test
  void leftovers_areFollowedThroughAnyCalls_andSpareCachesAndPools() {
    TestProject project = TestProject.of(temp, "leftovers");
    project.assertStates(test(project, JUPITER));
  }

  @Test
  void tearDownThatDoesNotRun_blocksTheTestsThatMeetWhatItWouldHavePutBack() {
    TestProject project = TestProject.of(temp, "tear-down");

    project.assertStates(test(project, JUPITER, "joda-time:joda-time:2.14.0"));
  }

  @Test
  void brokenCodeThatHidesWhatItChanges_blocksTheTestsThatMissThat() {
    TestProject project = TestProject.of(temp, "hidden-changes");

    project.assertStates(test(project, JUPITER));
    project.run(
        Tools.mavens().get(0),
        "",
        "-B",
        "-q",
        "test",
        "-Dtest=DTest,ETest#finds*",
        "-DreuseForks=false",
        "-Dsurefire.runOrder=alphabetical");
    assertThat(project.states()).containsExactly("locks blocked", "findsTheLock blocked");
  }

  @Test
  void supertypeThatIsGoneFromTheHeader_losesNoTest() {
    String tests = "src/test/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                tests.formatted("Checks"),
                TEST
                    + "abstract class Checks { Checks() {} Checks(int size) {} int size() { return 1; } @Test void inherited() {} }")
            .with(
                tests.formatted("Contract"),
                TEST + "interface Contract { Object make(); @Test default void makes() {} }")
            .with(
                tests.formatted("SuperTest"),
                TEST + "class SuperTest { SuperTest() { super(1); } }")
            .with(
                tests.formatted("HelperTest"),
                TEST
                    + "class HelperTest { @Test void helped() { size(); } @Test void prepared() {} }")
            .with(
                tests.formatted("MakerTest"),
                TEST + "class MakerTest { @Override public Object make() { return 1; } }")
            .with(
                tests.formatted("CodecTest"),
                TEST
                    + "class CodecTest { interface Codec {} void check(Codec codec) {} @Test void plain() {} }")
            .with(
                tests.formatted("FastTest"),
                TEST + "class FastTest { @Test void fast() { check(new Codec() {}); } }")
            .with(
                tests.formatted("OwnTest"),
                TEST + "class OwnTest { @Test void asks() { weight(); } @Test void sound() {} }");

    Result run = test(project, JUPITER);

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly(
            "inheritedTests blocked",
            "inheritedTests blocked",
            "inheritedTests blocked",
            "inheritedTests blocked",
            "fast blocked",
            "plain passed",
            "helped blocked",
            "prepared blocked",
            "asks blocked",
            "sound passed");
  }

  @Test
  void scrapsOfAField_blockWhoeverListsTheFields() {
    List<String> scraps =
        List.of("private age;", "private int ;", "private Integerage;", "private", "int");
    TestProject project = new TestProject(temp);
    StringBuilder tests = new StringBuilder(TEST + "class FieldsTest {\n");
    for (int i = 0; i < scraps.size(); i++) {
      project.with(
          "src/main/java/shop/Bean" + i + ".java",
          "package shop;\nclass Bean%d {\n  %s\n  private String name;\n}"
              .formatted(i, scraps.get(i)));
      tests.append(
          "@Test void lists%d() { Bean%<d.class.getDeclaredFields(); } // blocked\n".formatted(i));
    }
    project.with("src/test/java/shop/FieldsTest.java", tests + "}");
    project.assertStates(test(project, JUPITER));
  }

  @Test
  void slipThatShowsOnlyInAUser_blocksTheTestsThatFailAtTheClass() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Parts.java",
                """
        package shop;
        class Base { public int size; }
        class Child {}
        class Task { public void run() {} }
        class Counter { public int count; }
        enum Size { SMALL }
                class Made {}
                class Emptied {}
                class Sound { public int count; }""")
            .with(
                "src/test/java/shop/PartsTest.java",
                TEST
                    + """
        class PartsTest {
          int unused(Child child, Task task) { Runnable work = task; return child.size + Counter.count; }
          Object more() { return java.util.List.of(Size.LARGE, new Made(1), new Emptied().gone); }
                      @Test void constants() { Assertions.assertEquals(2, Size.values().length); } // blocked
                      @Test void made() throws Exception { Made.class.getDeclaredConstructor(int.class); } // blocked
                      @Test void emptied() { Assertions.assertEquals(1, Emptied.class.getFields().length); } // blocked
                      @Test void inherits() throws Exception { Child.class.getField("size"); } // blocked
          @Test void runs() { Assertions.assertInstanceOf(Runnable.class, new Task()); } // blocked
          @Test void isStatic() throws Exception { Counter.class.getField("count").get(null); } // blocked
          @Test void wrong() throws Exception { Sound.class.getField("count").get(null); } // failed
        }""");
    project.assertStates(test(project, JUPITER));
  }

  @Test
  void garbledRetention_blocksTheReadersOfItsAnnotation() {
    List<String> slips = List.of("@Retention(RUNTIME", "@Retention RUNTIME)", "Retention(RUNTIME)");
    TestProject project = new TestProject(temp);
    StringBuilder tests = new StringBuilder(TEST + "class ReadTest {\n");
    for (int i = 0; i < slips.size(); i++) {
      project
          .with(
              "src/main/java/shop/Tag" + i + ".java",
              """
        package shop;
        import static java.lang.annotation.RetentionPolicy.RUNTIME;
        import java.lang.annotation.*;
        @Documented
        %s
        public @interface Tag%d {}"""
                  .formatted(slips.get(i), i))
          .with(
              "src/test/java/shop/Tagged" + i + ".java",
              "package shop; @Tag%d class Tagged%<d {}".formatted(i));
      tests.append(
          "@Test void reads%d() { Tagged%<d.class.getAnnotations(); } // blocked\n".formatted(i));
    }
    project.with("src/test/java/shop/ReadTest.java", tests + "}");
    project.assertStates(test(project, JUPITER));
  }

  @Test
  void testOfJUnit3WithoutItsVoid_isBlocked() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/OldTest.java",
                """
      package shop;
      public class OldTest extends junit.framework.TestCase {
        public testBare() { fail(); }
        public voidtestJoined() { fail(); }
        public void testSound() {}
      }""");

    Result run = test(project, "junit:junit:4.13.2");

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly("testBare blocked", "testJoined blocked", "testSound passed");
  }

  @Test
  void slipsAroundNestedClassesAndRunners_loseNoTest() {
    String head =
        "package shop; import org.junit.*; import org.junit.runner.*; import org.junit.experimental.runners.*;\n";
    String tests = "src/test/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                tests.formatted("Own"),
                head
                    + """
        public class Own extends org.junit.runners.BlockJUnit4ClassRunner {
          public Onw(Class<?> type) throws Exception { super(type); }
        }""")
            .with(
                tests.formatted("RunTest"),
                head + "@RunWith(Own.class) public class RunTest { @Test public void run() {} }")
            .with(
                tests.formatted("OuterTest"),
                head
                    + "@RunWith(Gone.class) public class OuterTest { @Test public void outer() {} public class In { @Test public void in() {} } }")
            .with(
                tests.formatted("DeepTest"),
                head
                    + """
        @RunWith(Enclosed.class)
        public class DeepTest {
          @RunWith(Enclosed.class)
          public static clas First {
            public static class Deep {
              @Test public void deep() {}
            }
          }
          public static class Second { @Test public void beside() {} }
        }""")
            .with(
                tests.formatted("TwiceTest"),
                head
                    + """
        @RunWith(Enclosed.class)
        public class TwiceTest {
          public static class Same { @Test public void first() {} }
          public static class Same { @Test public void second() {} }
        }""");

    Result run = test(project, "junit:junit:4.13.2");

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly(
            "run blocked",
            "outer blocked",
            "lostTests blocked",
            "deep blocked",
            "beside blocked",
            "first blocked",
            "lostTests blocked");
  }

  @Test
  void slipsThatJupiterWouldRefuseOrOverlook_costNoOtherTest() {
    String tests = "src/test/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                tests.formatted("SharedTest"),
                TEST
                    + "@TestInstanc(PER_CLASS) class SharedTest { @BeforeAll void start() {} @Test void shared() {} }")
            .with(
                tests.formatted("StaticTest"),
                TEST
                    + "class StaticTest {\n @BeforeAll\n statc void start() {}\n @Test void started() {}\n}")
            .with(
                tests.formatted("Base"), TEST + "abstract class Base { @Test void inherited() {} }")
            .with(
                tests.formatted("HeirTest"),
                TEST + "class HeirTest extens Base {\n @Test void own() {}\n}")
            .with(
                tests.formatted("Contract"),
                TEST + "interface Contract { @Te default void promised() {} }")
            .with(
                tests.formatted("KeeperTest"),
                TEST + "class KeeperTest implements Contract { @Test void sound() {} }");

    Result run = test(project, JUPITER);

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly(
            "shared blocked",
            "started blocked",
            "own blocked",
            "inheritedTests blocked",
            "promised blocked",
            "sound passed");
  }

  @Test
  void classThatTheVintageEngineIgnores_hasABlockedEntry() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/OldTest.java",
                "package shop;\npublc class OldTest extends junit.framework.TestCase {\n public void testOld() {}\n}")
            .with(
                "src/test/java/shop/NewTest.java",
                TEST + "class NewTest { @Test void sound() {} }");

    Result run = test(project, JUPITER, "org.junit.vintage:junit-vintage-engine:5.13.4");

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly("lostTests blocked", "sound passed");
  }

  @Test
  void failuresThatARunnerAddsAroundAnError_areBlockedAndCountOnce() {
    String head =
        "package shop; import org.junit.*; import org.junit.runner.*; import static org.mockito.Mockito.*;\n";
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/RowsTest.java",
                head
                    + """
        @RunWith(junitparams.JUnitParamsRunner.class)
        public class RowsTest { @Test @junitparams.Parameters("a") public void rows() { text.length(); } }""")
            .with(
                "src/test/java/shop/StubTest.java",
                head
                    + """
        @RunWith(org.mockito.runners.MockitoJUnitRunner.class)
        public class StubTest {
          @org.mockito.Mock java.util.function.Supplier<String> source;
          String text() { return "a".trm(); }
          @Test public void stubs() { when(source.get()).thenReturn(text()); }
        }""");

    Result run =
        test(
            project,
            "junit:junit:4.13.2",
            "pl.pragmatists:JUnitParams:1.1.1",
            "org.mockito:mockito-core:3.12.4");

    assertWithMessage(run.output())
        .that(project.verdict().findValuesAsText("state"))
        .containsExactly("blocked", "blocked");
  }

  @Test
  void annotationLostInDataOfTheTests_blocksItsReaders() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/TestConfig.java",
                "package shop; class TestConfig { @Chek void validate() {} }")
            .with(
                "src/test/java/shop/ReadTest.java",
                TEST
                    + """
        class ReadTest {
          static class Form { @NotNull String name; }
          @Test void ofAField() throws Exception { Form.class.getDeclaredField("name").getAnnotations(); }
          @Test void ofAMethod() throws Exception { TestConfig.class.getDeclaredMethod("validate").getAnnotations(); }
          @Test void sound() {}
        }""");

    Result run = test(project, JUPITER);

    assertWithMessage(run.output())
        .that(project.states())
        .containsAtLeast("ofAField blocked", "ofAMethod blocked", "sound passed");
  }

  @Test
  void slipsThatMockitoOrJupiterMeetFirst_failNoTest() {
    String head =
        TEST
            + "import org.mockito.*;\n@org.junit.jupiter.api.extension.ExtendWith(org.mockito.junit.jupiter.MockitoExtension.class)\n";
    String tests = "src/test/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Till.java",
                """
        package shop;
        class Till { final Runnable bell; Till() { bell = null; } void Till(Runnable bell) { this.bell = bell; } }
        class Door { final Runnable bell; Door(Runnable bell) { this.bell = bell; } }""")
            .with(
                tests.formatted("TillTest"),
                head
                    + """
        class TillTest {
          @Mock Runnable other; @InjectMocks Till till;
          @Test void lacksItsConstructor() { Assertions.assertNotNull(till.bell); } // blocked
        }""")
            .with(
                tests.formatted("DoorTest"),
                head
                    + """
        class DoorTest {
          @InjectMocks Door door;
          @Test void lacksItsMock() { door.bell.run(); Mockito.verify(bell).run(); } // blocked
        }""")
            .with(
                tests.formatted("SetUpTest"),
                TEST
                    + """
        class SetUpTest {
          int size;
          @BeforeEach static void prepare() { size = 1; }
          @Test void prepared() {} // blocked
        }
        class StaticTest {
          int size;
          @Test static void overlooked() { size++; } // blocked
          @Test void wrong() { Assertions.fail(); } // failed
        }""");
    project.assertStates(test(project, JUPITER, "org.mockito:mockito-junit-jupiter:4.11.0"));
  }

  @Test
  void whatARunnerReadsForTheProject_countsForTheTestsThatAsk() {
    String head =
        "package shop; import org.junit.*; import org.junit.runner.*; import org.junit.runners.*;\n";
    String tests = "src/test/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                tests.formatted("Rows"),
                "package shop; public class Rows {\n  @Nmed(\"a\") public void rows( {}\n}")
            .with(
                tests.formatted("Own"),
                head
                    + """
        public class Own extends BlockJUnit4ClassRunner {
          public Own(Class<?> type) throws Exception {
            super(type);
            for (var method : Rows.class.getDeclaredMethods()) { if (method.getAnnotations().length > 0) return; }
            throw new IllegalStateException("no rows");
          }
        }""")
            .with(
                tests.formatted("OwnTest"),
                head + "@RunWith(Own.class) public class OwnTest { @Test public void run() {} }")
            .with(
                tests.formatted("Sample"),
                head + "public class Sample { @Test @Mrk public void sample() {} }")
            .with(
                tests.formatted("AskingTest"),
                head
                    + """
        public class AskingTest {
          @Test public void asks() throws Exception { new BlockJUnit4ClassRunner(Sample.class).getDescription(); }
          @Test public void wrong() { Assert.fail(); }
        }""");

    Result run = test(project, "junit:junit:4.13.2");

    assertWithMessage(run.output())
        .that(project.verdict().findValuesAsText("state").stream().filter("failed"::equals).count())
        .isEqualTo(1);
    assertThat(project.states()).contains("wrong failed");
  }

  @Test
  void lostBrace_belowValuesOnTwoLines_isFoundWhereItIs() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/OuterTest.java",
                TEST
                    + """
        class OuterTest {
          @SuppressWarnings({
            "unused", "unchecked" })
          @Test void top() {} // passed

          @Nested
          class Second
            @Test void two() {} // passed
          }
        }""");

    project.assertStates(test(project, JUPITER));

    assertThat(project.verdict().get("errors").findValuesAsText("line")).containsExactly("8");
  }

  @Test
  void initializerWithoutItsBrace_stopsItsClass_andALostRuleOfArchUnitIsListed() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Words.java",
                """
        package shop;
        class Words {
          static final StringBuilder ALL = new StringBuilder();

           static
            String first = "a";
            ALL.append(first);

            ALL.append("b");
          }
        }""")
            .with(
                "src/test/java/shop/WordsTest.java",
                TEST
                    + "class WordsTest { @Test void filled() { Assertions.assertEquals(2, Words.ALL.length()); } }")
            .with(
                "src/test/java/shop/RulesTest.java",
                """
        package shop;
        @com.tngtech.archunit.junit.AnalyzeClasses(packages = "none")
        class RulesTest { @ArchTets static final com.tngtech.archunit.lang.ArchRule rule = null; }""");

    Result run = test(project, JUPITER, "com.tngtech.archunit:archunit-junit5:1.4.1");

    assertWithMessage(run.output())
        .that(project.states())
        .containsAtLeast("filled blocked", "rule blocked");
  }

  @Test
  void missingClass_blocksATestWhoseCompilerMissesIt() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/SnippetTest.java",
                TEST
                    + """
        import java.nio.file.*;
        class SnippetTest {
          Object use() { return Gone.class; }
          int compile() throws Exception {
            Path file = Files.writeString(Path.of("target/Snippet.java"), "package shop; @Gone class Snippet {}");
            return javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", "target/test-classes", file.toString());
          }
          @Test void compiles() throws Exception { Assertions.assertEquals(0, compile()); } // blocked
          @Test void wrong() { Assertions.fail(); } // failed
        }""");
    project.assertStates(test(project, JUPITER));
  }

  @Test
  void slipInASubclassOfError_throwsItsOwnError() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Alarm.java",
                "package shop; class Alarm extends AssertionError { int level() { return oops(); } }")
            .with(
                "src/test/java/shop/AlarmTest.java",
                TEST
                    + """
        class AlarmTest {
          @Test void reads() { new Alarm().level(); } // blocked
          @Test void expects() { Assertions.assertThrows(Error.class, new Alarm()::level); } // blocked
        }""");
    project.assertStates(test(project, JUPITER));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public class StackTest // {",
        "public class Stack {",
        "public class StackTests {"
      })
  void namesakesInABrokenFile_countEach(String header) {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/StackTest.java",
                TEST
                    + header
                    + """

            private static final Runnable NOTHING = new Runnable() {
                @Override
                public void run() {}
            };

            @Nested
            public class Empty {
                @Test
                public void hasSize() {}
            }

            @Nested
            public class Full {
                @Test
                public void hasSize() {}
            }
        }""");

    Result run = test(project, JUPITER);

    String state = header.contains("//") ? "hasSize passed" : "hasSize blocked";
    assertWithMessage(run.output()).that(project.states()).containsExactly(state, state);
  }

  @Test
  void lostTypeArguments_blockWhoeverAsksForThem() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Reader.java",
                """
        package shop;
        abstract class Reader<T> {
          final Object kind = ((java.lang.reflect.ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
          abstract void read(T value);
        }
        class Numbers extends Reader { @Override void read(Number value) {} }
        class Words extends Reader<String> { @Override void read(String value) {} }
        class Readers { static final Reader<?> FIRST = new Numbers(); }""")
            .with(
                "src/test/java/shop/ReaderTest.java",
                TEST
                    + """
        class ReaderTest {
          @Test void first() { Assertions.assertNotNull(Readers.FIRST); } // blocked
          @Test void again() { Assertions.assertNotNull(Readers.FIRST); } // blocked
          @Test void words() { Assertions.assertNull(new Words().kind); } // failed
        }""");
    project.assertStates(test(project, JUPITER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "throws Exeption"})
  void lostThrows_blocksTheTestsWhoseMockOrProxyRefusesTheException(String clause) {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Disk.java",
                "package shop; interface Disk { int read() %s; }".formatted(clause))
            .with(
                "src/main/java/shop/Tape.java",
                "package shop; class Tape implements Disk { public int read() throws Exception { return 1; } }")
            .with(
                "src/test/java/shop/DiskTest.java",
                TEST
                    + """
        import static org.mockito.Mockito.*;
        class DiskTest {
          @Test void mocked() throws Exception { when(mock(Disk.class).read()).thenThrow(new Exception()); } // blocked
          Disk proxy = (Disk) java.lang.reflect.Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {Disk.class}, (a, b, c) -> { throw new java.io.IOException(); });
          @Test void proxied() { Assertions.assertThrows(java.io.IOException.class, proxy::read); } // blocked
          @Test void wrong() throws Exception { Assertions.assertEquals(2, new Tape().read()); } // failed
        }""");
    project.assertStates(test(project, JUPITER, "org.mockito:mockito-core:4.11.0"));
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_17)
  void unfinishedSecurityManager_failsNoTest() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      static class Guard extends SecurityManager { @Override public void checkPermission(Permission wanted) {} }
                      @Test void guards() { System.setSecurityManager(new Guard()); System.getProperty("shop"); }
                      @Test void other() {}
                    }""");

    Result run = test(project, JUPITER);

    assertWithMessage(run.output()).that(project.states()).isEmpty();
    assertThat(run.output()).contains("as in a security manager");
  }

  @Test
  void testsThatCannotBeNamed_haveOneEntryForTheirClass() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/Contract.java",
                TEST + "interface Contract { @Test default void pops() {} }")
            .with(
                "src/test/java/shop/Base.java", TEST + "abstract class Base implements Contrct {}")
            .with("src/test/java/shop/StackTest.java", TEST + "class StackTest extends Base {}")
            .with(
                "src/test/java/shop/Middle.java",
                TEST + "abstract class Middle extends {\n@Test void own() {}\n}")
            .with("src/test/java/shop/LeafTest.java", TEST + "class LeafTest extends Middle {}")
            .with(
                "src/test/java/shop/ParentTest.java",
                TEST + "class ParentTest { abstract int size(); @Test void ofAParent() {} }")
            .with(
                "src/test/java/shop/RowsTest.java",
                TEST
                    + "class RowsTest { @ParameterizedTest void rows(int n) {} static int[] rows() { return null; } }")
            .with(
                "src/test/java/shop/TestData.java",
                TEST + "class TestData implements NotWrittenYet {}")
            .with(
                "src/test/java/shop/AllTests.java",
                TEST + "@Suite @SelectClasses(Base.class) class AllTests {}")
            .with(
                "src/test/java/shop/SoundTest.java",
                TEST
                    + "class SoundTest implements NotWrittenYet { @Test void sound() { org.assertj.core.api.Assertions.assertThat(this).isNotNull(); } @Test void lacksItsSetUp() { Assertions.fail(); } }");

    Result run = test(project, JUPITER, "org.assertj:assertj-core:3.27.3");

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly(
            "inheritedTests blocked",
            "inheritedTests blocked",
            "inheritedTests blocked",
            "own blocked",
            "ofAParent blocked",
            "rows blocked",
            "lostTests blocked",
            "sound passed",
            "lacksItsSetUp blocked");
  }

  @Test
  void slipsInTheHeadOfATest_loseNoneOfItsMethods() {
    String head = "package shop; import org.junit.*;\n";
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/SumTest.java",
                head + "public class SumTets {\n  @Test public void misnamed() {}\n}")
            .with(
                "src/test/java/shop/OldTest.java",
                head
                    + "public class OldTest extends TestCase { public void testOne() {} public void testTwo() {} }")
            .with(
                "src/test/java/shop/BareTest.java",
                head
                    + "public class BareTest {\n  @Test\n  // public void headless() {\n    int size = 2;\n  }\n}")
            .with(
                "src/test/java/shop/FinalTest.java",
                head + "public abstract final class FinalTest { @Test public void clashes() {} }")
            .with(
                "src/test/java/shop/OpenTest.java",
                head + "public class OpenTest {\n  /* @Test\n  public void opened() {}\n}");
    Result run = test(project, "junit:junit:4.13.2");
    assertWithMessage(run.output())
        .that(project.states())
        .containsAtLeast(
            "misnamed blocked",
            "testOne blocked",
            "testTwo blocked",
            "opened blocked",
            "clashes blocked",
            "headless blocked");
  }

  @Test
  void slipsInAClassThatTestNgTakesWhole_loseNoTest() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/WholeTest.java",
                """
                package shop;
                import org.testng.annotations.Test;
                @Test
                public class WholeTest {
                  public void sound() {}
                  pubic void modifier() {}
                  public viod result() {}
                  public void parenthesis( {}
                  public typeless() {}
                  private void helper(Gone gone) {}
                <<<<<<< HEAD
                  public void ours() {}
                =======
                  public void theirs() {}
                >>>>>>> feature
                }
                """)
            .with(
                "src/test/java/shop/BareTest.java",
                "package shop; @Test public class BareTest { public void unknown() {} }");

    Result run = test(project, "org.testng:testng:7.11.0");

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly(
            "sound passed",
            "modifier blocked",
            "result blocked",
            "parenthesis blocked",
            "typeless blocked",
            "ours blocked",
            "theirs blocked",
            "lostTests blocked");
  }

  @Test
  void slipsInOlderTests_loseNone_andLeakIntoNoOther() {
    String head = "package shop; import org.junit.*; import org.junit.runner.*;\n";
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Store.java",
                "package shop; class Store { static int size; static void add() { size++; } static void clear() { size = 0; } }")
            .with(
                "src/main/java/shop/marks/Tag.java",
                "package shop.marks; @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Tag {}")
            .with("src/main/java/shop/Tagged.java", "package shop; @Tag class Tagged {}")
            .with(
                "src/test/java/shop/ATest.java",
                head
                    + "public class ATest { @Test public void leaks() { Store.add(); oops(); Store.clear(); } }")
            .with(
                "src/test/java/shop/BTest.java",
                head
                    + "public class BTest { @Test public void meets() { Assert.assertEquals(0, Store.size); }"
                    + " @Test public void tags() { Assert.assertEquals(1, Tagged.class.getAnnotations().length); } }")
            .with(
                "src/test/java/shop/CTest.java",
                head
                    + "@RunWith(Enclosd.class) public class CTest { public static class In { @Test public void inner() {} } }")
            .with(
                "src/test/java/shop/DTest.java",
                head
                    + "public class DTest extends junit.framework.TestCase { public viod testLost() {} public void testSound() {} }");
    project.with("pom.xml", TestProject.pom("shop", "", List.of("junit:junit:4.13.2"), ""));

    Result run =
        project.run(
            Tools.mavens().get(0), "", "-B", "-q", "test", "-Dsurefire.runOrder=alphabetical");

    assertWithMessage(run.output())
        .that(project.states())
        .containsExactly(
            "leaks blocked",
            "meets blocked",
            "tags blocked",
            "lostTests blocked",
            "testLost blocked",
            "testSound passed");
  }

  @Test
  void lostTag_mattersOnlyWhereTheBuildChoosesByTags() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/ATest.java",
                """
                package shop;
                import org.junit.jupiter.api.Test;
                class ATest {
                  @Test @Tag("quick") void lost() {}
                  @Test @org.junit.jupiter.api.Tag("quick") void kept() {}
                  @Test void untagged() {}
                }
                """);

    test(project, JUPITER);
    assertThat(project.states()).containsExactly("lost passed", "kept passed", "untagged passed");
    project.run(Tools.mavens().get(0), "", "-B", "-q", "test", "-Dgroups=quick");
    assertThat(project.states()).containsExactly("lost blocked", "kept passed");
    project.run(Tools.mavens().get(0), "", "-B", "-q", "test", "-DexcludedGroups=quick");
    assertThat(project.states()).containsExactly("lost blocked", "untagged passed");
  }

  @Test
  void serviceThatAProcessorLeftOut_blocksWhoeverLoadsServices() {
    String head =
        "package shop; @com.google.auto.service.AutoService(Runnable.class) public class ";
    TestProject project =
        new TestProject(temp)
            .with("src/main/java/shop/One.java", head + "One extends Thread {}")
            .with("src/main/java/shop/Two.java", head + "Two extends NotWrittenYet {}")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      @Test void loads() { Assertions.assertEquals(2, java.util.ServiceLoader.load(Runnable.class).stream().count()); } // blocked
                      @Test void wrong() { Assertions.assertNull(new One()); } // failed
                    }
                    """);

    project.assertStates(test(project, JUPITER, "com.google.auto.service:auto-service:1.1.1:"));
    assertThat(project.errorsOf("wrong", "hints")).isEmpty();
  }

  @Test
  void mistypedKeywordsAndNames_loseNoTest() {
    TestProject project =
        new TestProject(temp)
            .with("src/test/java/shop/ATest.java", TEST + "clas ATest { @Test void lost() {} }")
            .with(
                "src/test/java/shop/BTest.java",
                TEST
                    + "class BTest {\n @Test void 2nd() {}\n @Test void 3rd() {}\n @Test void adds two() {}\n @Test void takes two() {}\n\n Test\n void bare() {}\n}");

    test(project, JUPITER);

    assertThat(project.states())
        .containsExactly(
            "lost blocked",
            "_2nd blocked",
            "_3rd blocked",
            "addstwo blocked",
            "takestwo blocked",
            "bare blocked");
  }

  @Test
  void lostLombokAnnotation_blocksTheUsersOfItsClass() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/main/java/shop/Point.java",
                "package shop; @EqualsAndHashCode class Point { int x; }")
            .with(
                "src/main/java/shop/Logs.java",
                "package shop; @Slf4j @lombok.ToString class Logs {}")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      @Test void equal() { Assertions.assertEquals(new Point(), new Point()); } // blocked
                      @Test void logs() { Assertions.assertEquals("Logs()", new Logs().toString()); } // passed
                    }
                    """);

    project.assertStates(test(project, JUPITER, "org.projectlombok:lombok:1.18.48:"));
  }

  @Test
  void membersThatALibraryOrTheJdkGoesBy_blockOnlyTheTestsThatAsk() {
    String main = "src/main/java/shop/%s.java";
    TestProject project =
        new TestProject(temp)
            .with(
                main.formatted("Door"),
                "package shop; public class Door { Object get() { return delegate; } }")
            .with(
                main.formatted("Note"),
                "package shop; public class Note implements java.io.Serializable { AuditLog audit; }")
            .with(
                main.formatted("Job"),
                "package shop; public class Job implements Runnable { public Job(Clockwork c) {} public void run() {} }")
            .with("src/main/resources/META-INF/services/java.lang.Runnable", "shop.Job")
            .with(
                "src/test/java/shop/AskTest.java",
                TEST
                    + """
                    import java.io.*; import net.bytebuddy.*; import net.bytebuddy.implementation.*;
                    @TestMethodOrder(MethodOrderer.MethodName.class)
                    class AskTest {
                      void write() throws Exception { new ObjectOutputStream(new ByteArrayOutputStream()).writeObject(new Note()); }
                      @Test void a_writes() throws Exception { write(); } // blocked
                      @Test void b_writesAgain() throws Exception { write(); } // blocked
                      @Test void c_mocks() { new Note(); org.mockito.Mockito.mock(Runnable.class); } // passed
                      @Test void loads() { java.util.ServiceLoader.load(Runnable.class).findFirst(); } // blocked
                      @Test void proxies() { new ByteBuddy().subclass(Door.class).defineMethod("open", Object.class).intercept(FieldAccessor.ofField("delegate")).make(); } // blocked
                    }""");
    project.assertStates(test(project, JUPITER, "org.mockito:mockito-core:4.11.0"));
  }

  @Test
  void localeThatATearDownSets_isNoLeftover() {
    TestProject project =
        new TestProject(temp)
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                import java.util.Locale;
                class ATest {
                  @AfterEach void reset() { Locale.setDefault(Locale.ROOT); }
                  @Test void changes() { Locale.setDefault(Locale.KOREA); oops(); } // blocked
                }""")
            .with(
                "src/test/java/shop/BTest.java",
                TEST + "class BTest {\n @Test void later() {} // passed\n}");
    project.assertStates(test(project, JUPITER));
  }
}

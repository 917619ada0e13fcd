package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The next step can be taken from the verdict alone. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class WorkListTest {
  private static final Tools.OnJdk MAVEN = Tools.mavens().get(0);
  private static final String JUPITER = "org.junit.jupiter:junit-jupiter:5.13.4";
  private static final String TEST = "package shop; import org.junit.jupiter.api.*;\n";
  private static final String QUIET = "quiet verdict=verdict.json";

  @TempDir Path temp;

  private TestProject project(String... dependencies) {
    return new TestProject(temp)
        .with("pom.xml", TestProject.pom("shop", "", List.of(dependencies), ""));
  }

  private Result test() {
    return MAVEN.shortForm(QUIET, temp, "test").run();
  }

  private Result status(String folder) {
    return MAVEN.jdk().java("-jar", Project.JAR, "status").in(temp.resolve(folder)).run();
  }

  @Test
  void refactoringsThatAreHalfDone_areTracedToWhatHasChanged() {
    String main = "src/main/java/shop/%s.java";
    String heir =
        "package shop; class %s implements Store { @Override public void save(String item) {} }";
    TestProject project =
        project(JUPITER)
            .with(
                main.formatted("ShoppingCart"),
                "package shop; class ShoppingCart { void add(String item) {} int size() { return 0; } }")
            .with(
                main.formatted("Store"),
                "package shop; interface Store { void persist(String item); }")
            .with(main.formatted("OneStore"), heir.formatted("OneStore"))
            .with(main.formatted("OtherStore"), heir.formatted("OtherStore"))
            .with(
                main.formatted("Meter"),
                "package shop; class Meter { @Override public void on() {} @Override public void off() {} }")
            .with(
                main.formatted("State"),
                "package shop; class State implements Saved { Saved copy() { return new Saved() {}; } }")
            .with(main.formatted("Range"), "package shop; class Span {\n  Range() {}\n}")
            .with(main.formatted("Ranges"), "package shop; class Ranges { Range all; }")
            .with(
                main.formatted("Clerk"),
                "package shop; class Clerk { void save(Store store) { store.save(\"\"); } }")
            .with(
                main.formatted("Sized"),
                "package shop; interface Sized { long size(); } class Pair implements Sized { @Override public int size() { return 2; } }")
            .with(main.formatted("money/Price"), "package shop.money; public class Price {}")
            .with(
                main.formatted("User"),
                """
          package shop; import shop.util.Price;
          class User { Price price; String size(ShoppingCart cart) { return cart.size(); } void fill(ShoppingCart cart) { cart.add(); } }""")
            .with(
                "src/test/java/shop/ShopTest.java",
                TEST
                    + """
          class ShopTest {
            @Test void adds() { Cart cart = null; cart.add("tea"); cart.add(null); }
            @Test void packs() { new Box().pack(); }
            @Test void both() {
              Assertions.assertAll(
                  () -> Assertions.assertEquals(1, 2),
                  () -> Assertions.assertEquals(3, 4));
            }
          }""");

    Result run = test();

    assertWithMessage(run.output())
        .that(project.verdict().get("causes").findValuesAsText("summary"))
        .containsExactly(
            "cannot find Cart; it needs add(String); perhaps it is now ShoppingCart",
            "cannot find Box; it needs Box(), pack()",
            "Store.persist(String) is not implemented, in 4 places (also OtherStore.java:1); save(String) overrides nothing, and may be meant for it; related: cannot find Store.save(String)",
            "Sized.size() returns long, and an override does not, in 3 places",
            "an @Override fails, since Meter neither extends nor implements anything, in 2 places",
            "cannot find the package shop.util, in 2 places (also line 2); add: import shop.money.Price; and delete the old import",
            "incompatible types: int cannot be converted to String (the result of ShoppingCart.size)",
            "add(String) is called with ()",
            "cannot find Saved, in 2 places; it needs to be an interface",
            "invalid method declaration; return type required",
            "cannot find Range; Range.java declares Span instead");
    assertThat(run.output())
        .contains(
            "ShopTest.java:7  Multiple Failures (2 failures) expected: <1> but was: <2> expected: <3> but was: <4>");
  }

  @Test
  void unfinishedTestThatIsDeleted_isGone_alsoUnderAnOldCompilerPlugin() throws Exception {
    TestProject project =
        project(JUPITER)
            .with(
                "src/test/java/shop/SoundTest.java",
                TEST + "class SoundTest { @Test void sound() {} }");
    project.edit("pom.xml", "3.14.1", "3.6.0");
    test();
    project.with(
        "src/test/java/shop/MemoTest.java",
        TEST + "class MemoTest { @Test void memo() { new Memo(); } }");
    test();
    Files.delete(temp.resolve("src/test/java/shop/MemoTest.java"));

    Result run = test();

    assertWithMessage(run.output()).that(project.states()).containsExactly("sound passed");
  }

  @Test
  void cause_isChargedWithNoTestThatItCannotHaveDecided() {
    TestProject project =
        project(JUPITER)
            .with(
                "src/main/java/shop/Till.java",
                "package shop; class Till { int sum() { return 1; } int open() { return oops(); } }")
            .with(
                "src/test/java/shop/TillTest.java",
                TEST
                    + """
          class TillTest {
            @Test void total() { new Till().total(); } // blocked
            @Test void bug() { Assertions.assertEquals(2, new Till().sum()); } // failed
            @Test void compiles() { javax.tools.ToolProvider.getSystemJavaCompiler(); new Till().open(); } // blocked
            @Test void fresh() { new Cart(); } // blocked
          }""");

    project.assertStates(test());

    assertThat(project.errorsOf("compiles", "errors"))
        .containsExactly("cannot find symbol: method oops()");
  }

  @Test
  void lostImportOfLombok_isTheOneCause_andAddsNoTest() {
    TestProject project =
        project(JUPITER, "org.projectlombok:lombok:1.18.42:")
            .with(
                "src/main/java/shop/Item.java", "package shop;\n@Builder class Item { int size; }")
            .with(
                "src/main/java/shop/Kinds.java",
                "package shop; class Kinds { static Kind any() { return null; } }")
            .with(
                "src/test/java/shop/ItemTest.java",
                TEST
                    + """
          class ItemTest {
            @Test void builds() { Item.builder(); } // blocked
            @Test void kinds() { Assertions.assertEquals(Kinds.any(), Kind.ZIP); } // blocked
            @Value private static class Row { int size = 1; }
          }""");

    project.assertStates(test());

    List<String> causes = project.verdict().get("causes").findValuesAsText("summary");
    assertThat(causes)
        .contains(
            "cannot find Builder; add: import lombok.Builder; related: cannot find Item.builder()");
    assertThat(causes.toString()).contains("cannot find Kind, in 2 places");
  }

  @Test
  void causes_sayWhatIsWanted_onceEach() {
    TestProject project =
        project(JUPITER)
            .with(
                "src/main/java/shop/Till.java",
                "package shop; class Till { int total() { return 0; } Ledger<String> ledger; void book() { ledger.enter(\"a\", 1L); } }")
            .with("src/main/java/shop/Score.java", "package shop;\npublic Score {\n}")
            .with(
                "src/test/java/shop/ShopTest.java",
                TEST
                    + """
                    import shop.pay.Card;
                    class ShopTest {
                      @Test void adds() throws CartFull { var cart = new Cart(); cart.add("tea", 2); }
                      @Test void clears() { Cart cart = Cart.of(); cart.clear(); }
                      @Test void sums() { new Till().totl(); }
                      @Test void pays() { new Card(1).charge(2.0); }
                      @Test void scores() { new Score(); }
                      @Test void asserts() { assertTrue(true); }
                      @Test void lists() { new ArrayList<String>(); }
                    }""");

    Result run = test();

    JsonNode causes = project.verdict().get("causes");
    assertWithMessage(run.output())
        .that(causes.findValuesAsText("summary"))
        .containsAtLeast(
            "cannot find Cart, in 3 places; it needs Cart(), add(String, int), static of(), clear()",
            "cannot find CartFull; it needs to be an exception",
            "cannot find Till.totl(); did you mean total()?",
            "cannot find the package shop.pay, in 2 places; it needs Card(int), Card.charge(double)",
            "cannot find assertTrue(boolean); add: import static org.junit.jupiter.api.Assertions.assertTrue;",
            "cannot find ArrayList; add: import java.util.ArrayList;",
            "cannot find Ledger; it needs enter(String, long)");
    assertThat(causes.get(0).get("blocks").asInt()).isEqualTo(2);
    assertThat(causes.findValuesAsText("file")).contains("src/main/java/shop/Score.java");
    assertThat(run.output()).containsMatch("1 test +ShopTest.java:4 +cannot find CartFull");
    assertThat(run.output()).containsMatch("Not reached by any test so far:\n +Till.java:1");
    assertThat(run.output()).doesNotContain("cannot find Score");
  }

  @Test
  void failures_haveTheirValuesRootsAndPlaces_andNoEscapes() {
    TestProject project =
        project(
                JUPITER,
                "org.assertj:assertj-core:3.27.3",
                "org.hamcrest:hamcrest:2.2",
                "com.google.truth:truth:1.4.4",
                "org.mockito:mockito-core:4.11.0")
            .with(
                "src/main/java/shop/Till.java",
                "package shop; class Till {\n static void open() { throw new IllegalStateException(\"no start\", new RuntimeException(\"port in use\")); } }")
            .with(
                "src/test/java/shop/ATest.java",
                TEST
                    + """
                    class ATest {
                      @Test void assertj() { org.assertj.core.api.Assertions.assertThat(4711).isEqualTo(2); }
                      @Test void hamcrest() { org.hamcrest.MatcherAssert.assertThat(4712, org.hamcrest.Matchers.is(2)); }
                      @Test void truth() { com.google.common.truth.Truth.assertThat(4713).isEqualTo(2); }
                      @Test void mockito() { Appendable out = org.mockito.Mockito.mock(StringBuilderLike.class); ((StringBuilderLike) out).put("given"); org.mockito.Mockito.verify((StringBuilderLike) out).put("wanted"); }
                      interface StringBuilderLike extends Appendable { void put(String text); }
                      @Test void wrapped() { Till.open(); }
                      @Test void longValues() { Assertions.assertEquals("x".repeat(900) + "left", "x".repeat(900) + "right"); }
                      @TestFactory DynamicTest cases() { return DynamicTest.dynamicTest("a\\u202eb", () -> Assertions.fail("\\033]0;title\\007")); }
                    }""");

    Result run = test();

    assertThat(run.output()).contains("ATest.assertj  ATest.java:3  expected: 2 but was: 4711");
    assertThat(run.output()).containsMatch("hamcrest .*is <2>.*<4712>");
    assertThat(run.output()).containsMatch("truth .*expected: 2 but was: 4713");
    assertThat(run.output()).containsMatch("mockito .*\"wanted\".*\"given\"");
    assertThat(run.output())
        .containsMatch("wrapped  Till.java:2 .*no start; caused by RuntimeException: port in use");
    assertThat(run.output()).containsMatch("longValues .*xleft.*xright");
    assertThat(run.output()).contains("ATest.cases[a\\u202eb]");
    assertThat(run.output()).doesNotContainMatch("[\\p{Cf}\\e\\a]");
    assertThat(project.verdict().get("tests").findValuesAsText("file"))
        .contains("src/main/java/shop/Till.java");
  }

  @Test
  void status_repeatsTheVerdict_untilASourceChanges() {
    TestProject project =
        project(JUPITER)
            .with(
                "src/test/java/shop/ATest.java",
                TEST + "class ATest { @Test void todo() { oops(); } }");
    assertThat(status("").status()).isEqualTo(2);

    Result first = test();

    assertThat(first.status()).isEqualTo(1);
    assertThat(first.lines()).hasSize(4);
    assertThat(Folders.read(temp.resolve("target/lenient/build.log"))).contains("BUILD FAILURE");
    assertThat(status("src/test")).isEqualTo(first);
    project.edit("src/test/java/shop/ATest.java", "oops();", "");
    assertThat(status("").status()).isEqualTo(2);
    assertThat(test().ok().output())
        .contains("0 blocked by unfinished code (+1 passed, -1 blocked)");
    assertThat(status("").status()).isEqualTo(0);
  }

  @Test
  void buildThatStops_namesTheStepAndItsFirstError() {
    TestProject project =
        project(JUPITER)
            .with("src/main/java/module-info.java", "module shop { requires java.sql }");

    assertThat(test().status()).isEqualTo(1);
    assertThat(project.verdict().get("stopped").asText())
        .containsMatch("^compiler:compile: syntax error .*module-info.java");
    assertThat(project.verdict().get("partial").asBoolean()).isTrue();

    project.with("pom.xml", "<project>");
    assertThat(test().output()).containsMatch("The build stopped at Maven: .*pom.xml");
  }

  @Test
  void deletedClass_isOneCause_andNoNamesakeOfTheTestsIsSuggested() {
    TestProject project =
        project(JUPITER, "org.projectlombok:lombok:1.18.48:")
            .with(
                "src/main/java/shop/Till.java",
                "package shop; import lombok.val;\nclass Till { void use(Object any) { val timeout = (Timeout) any; timeout.expire(); } }")
            .with(
                "src/test/java/shop/ATest.java",
                "package shop; class ATest { @org.junit.jupiter.api.Test void waits() { new Timeout(); } }");

    test();

    assertThat(project.verdict().get("causes").findValuesAsText("summary"))
        .containsExactly("cannot find Timeout, in 2 places; it needs Timeout(), expire()");
  }

  @Test
  void movedClass_isNamedWithItsNewImport() {
    TestProject project =
        project(JUPITER)
            .with("src/main/java/shop/inner/Till.java", "package shop.inner; public class Till {}")
            .with(
                "src/main/java/shop/inner/Near.java",
                "package shop.inner; import shop.Till; class Near {}")
            .with("src/main/java/shop/Desk.java", "package shop; class Desk { Till till; }")
            .with(
                "src/test/java/web/ATest.java",
                "package web; import shop.Till; class ATest { @org.junit.jupiter.api.Test void makes() { new Till(); } }");

    test();

    assertThat(project.verdict().get("causes").findValuesAsText("summary"))
        .containsExactly(
            "cannot find Till, in 4 places (also Near.java:1, ATest.java:1); add: import shop.inner.Till; and delete the old import");
  }

  @Test
  void classThatAProcessorNoLongerGenerates_isChargedToItsRefusal() {
    TestProject project =
        project(
                JUPITER,
                "com.google.auto.value:auto-value:1.11.0:",
                "com.google.auto.value:auto-value-annotations:1.11.0:")
            .with(
                "src/main/java/shop/Item.java",
                "package shop;\n@com.google.auto.value.AutoValue abstract class Item { abstract int size(); }")
            .with(
                "src/test/java/shop/ATest.java",
                TEST + "class ATest { @Test void makes() { new AutoValue_Item(1); } }");
    test().ok();

    project.edit(
        "src/main/java/shop/Item.java",
        "abstract class Item { abstract int size(); }",
        "interface Item { int size(); }");
    Result run = test();

    assertWithMessage(run.output()).that(project.states()).containsExactly("makes blocked");
    assertThat(project.verdict().get("causes").findValuesAsText("file"))
        .containsExactly("src/main/java/shop/Item.java");
  }

  @Test
  void namesakesAndOpposites_areNotSuggested() {
    TestProject project =
        project(JUPITER)
            .with(
                "src/main/java/shop/inner/Kept.java",
                "package shop.inner; public enum Kept { UNEXPECTED }")
            .with(
                "src/main/java/shop/Till.java",
                "package shop; import shop.pay.Card;\npublic class Till { shop.inner.Till real; Object kind = shop.inner.Kept.EXPECTED; void pay() { Card.of(1); } }");

    test();

    assertThat(project.verdict().get("causes").findValuesAsText("summary"))
        .containsExactly(
            "cannot find Till",
            "cannot find Kept.EXPECTED",
            "cannot find the package shop.pay, in 2 places; it needs static Card.of(int)");
  }
}

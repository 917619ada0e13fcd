package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No class outlives its error, and no error hides behind a class. */
@Tag("slow")
@Execution(ExecutionMode.SAME_THREAD)
class StaleClassesTest {
  private static final Tools.OnJdk MAVEN = Tools.mavens().get(0);
  private static final String SHOP = "src/main/java/p/Shop.java";
  private static final String TODO =
      "package p; class Shop { static int todo() { return missing(); } }";

  @TempDir Path temp;

  private TestProject project(String... dependencies) {
    return new TestProject(temp)
        .with("pom.xml", TestProject.pom("shop", "", List.of(dependencies), ""));
  }

  private Result plainCompile() {
    return new Command("mvn", "-B", "-q", "compile").in(temp).run();
  }

  @Test
  void editorsClass_isCompiledAgain_orElseIsNoSuccess() {
    TestProject project =
        project("org.junit.jupiter:junit-jupiter:5.13.4")
            .with(SHOP, TODO)
            .with(
                "src/test/java/p/ATest.java",
                "package p; class ATest {\n@org.junit.jupiter.api.Test void swallows() { try { Shop.todo(); } catch (Error e) {} } // blocked\n}");
    project.run(MAVEN, "", "-B", "-q", "test-compile").ok();
    Jdk.newest()
        .java("-jar", Ecj.newest().jar(), "-17", "-proceedOnError", "-d", "target/classes", SHOP)
        .in(temp)
        .run();

    Result skipped = project.run(MAVEN, "", "-B", "-q", "surefire:test");
    assertThat(skipped.output())
        .contains("an editor or an earlier Lenient compiled p.Shop with errors");
    assertThat(skipped.status()).isEqualTo(1);

    project.assertStates(project.run(MAVEN, "", "-B", "-q", "test"));
  }

  @Test
  void editorsNestedClass_isCompiledAgain() {
    TestProject project =
        project()
            .with(
                SHOP, "package p; class Shop { class Till { int todo() { return missing(); } } }");
    project.run(MAVEN, "", "-B", "-q", "compile").ok();
    Jdk.newest()
        .java("-jar", Ecj.newest().jar(), "-17", "-proceedOnError", "-d", "target/classes", SHOP)
        .in(temp)
        .run();

    project.run(MAVEN, "", "-B", "-q", "compile").ok();

    assertThat(plainCompile().output()).contains("cannot find symbol");
  }

  @Test
  void editorsClassWithAnErrorButNoThrow_isCompiledAgain() {
    TestProject project = project().with(SHOP, "package p; interface Shop {}");
    plainCompile().ok();
    project.with(SHOP, "package p; import gone.Gone; interface Shop {}");
    Jdk.newest()
        .java("-jar", Ecj.newest().jar(), "-17", "-proceedOnError", "-d", "target/classes", SHOP)
        .in(temp)
        .run();

    project.run(MAVEN, "", "-B", "-q", "compile").ok();

    assertThat(project.verdict().get("errors").findValuesAsText("file")).containsExactly(SHOP);
  }

  @Test
  void dependencyThatThePomHasLost_isMissedWithoutAnEdit() {
    TestProject project =
        project("com.fasterxml.jackson.core:jackson-databind:2.18.3:")
            .with(SHOP, "package p; class Shop { com.fasterxml.jackson.databind.JsonNode node; }");
    plainCompile().ok();

    project().run(MAVEN, "", "-B", "-q", "compile").ok();

    assertThat(project.verdict().get("errors").findValuesAsText("file")).containsExactly(SHOP);
  }

  @Test
  void usersOfABrokenDeclaration_areCompiledAgain_whereMavenCompilesOnlyWhatChanged() {
    List<String> test =
        List.of("-B", "-q", "-Dmaven.compiler.useIncrementalCompilation=false", "test");
    TestProject project =
        project("org.junit.jupiter:junit-jupiter:5.13.4")
            .with(SHOP, "package p; class Shop { static Integer size = 1; }")
            .with(
                "src/main/java/p/Till.java",
                "package p; class Till { static Object size() { return Shop.size; } }")
            .with(
                "src/test/java/p/ATest.java",
                "package p; class ATest {\n@org.junit.jupiter.api.Test void reads() { Till.size().toString(); } // blocked\n}");
    project.run(MAVEN, "", test).ok();
    project.with(SHOP, "package p; class Shop { static Integer size = missing(); }");

    project.assertStates(project.run(MAVEN, "", test));
  }

  @Test
  void sourceDated1970_isCompiledAgain() throws IOException {
    TestProject project = project().with(SHOP, TODO);
    Files.setLastModifiedTime(temp.resolve(SHOP), FileTime.fromMillis(0));

    project.run(MAVEN, "", "-B", "-q", "package").ok();

    assertThat(plainCompile().output()).contains("cannot find symbol");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package-info:@Gone package p;",
        "package-info:@Deprecated package p; import gone.Gone;",
        "Later:package p; import gone.Gone;"
      })
  void errorInAFileWithoutAClass_isListed_andEndsWithItsCause(String fileAndText) {
    String file = "src/main/java/p/" + fileAndText.split(":", 2)[0] + ".java";
    TestProject project =
        project().with(SHOP, "package p; class Shop {}").with(file, fileAndText.split(":", 2)[1]);

    project.run(MAVEN, "", "-B", "-q", "compile").ok();
    assertThat(project.verdict().get("errors").findValuesAsText("file")).containsExactly(file);
    assertThat(check().status()).isEqualTo(1);
    assertThat(plainCompile().status()).isEqualTo(1);

    project.run(MAVEN, "", "-B", "-q", "compile").ok();
    project.with(file, "package p;").run(MAVEN, "", "-B", "-q", "compile").ok();
    assertThat(check()).isEqualTo(new Result(0, ""));
  }

  private Result check() {
    return MAVEN.jdk().java("-jar", Project.JAR, "check", temp.resolve("target")).run();
  }
}

package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The verdict under Gradle, with one daemon for each release. */
@Tag("slow")
class GradleVerdictTest {
  private static final String GRADLES = "dev.lenient.tests.support.Tools#gradles";
  private static final String PLATFORM = "junit-platform-console-standalone-.*";

  @TempDir Path temp;

  private static String build(String jars, String configuration) {
    String files =
        Project.libraries(jars).stream().map(jar -> "'" + jar + "'").collect(joining(", "));
    return "plugins { id 'java'; id 'maven-publish' }\ndependencies { testImplementation files(%s) }\ntest { jvmArgs '-XX:TieredStopAtLevel=1'; %s }\n"
        .formatted(files, configuration);
  }

  private TestProject project(String name, String build, String... layers) {
    return TestProject.of(temp.resolve(name), layers)
        .with("settings.gradle", "rootProject.name = 'shop'")
        .with("gradle.properties", "org.gradle.jvmargs=-XX:TieredStopAtLevel=1")
        .with("build.gradle", build);
  }

  @ParameterizedTest(allowZeroInvocations = true)
  @MethodSource(GRADLES)
  void verdict_holdsForEachFramework_throughTheCaches_andInEachRound(Tools.OnJdk gradle)
      throws Exception {
    // A daemon goes on writing here for a moment after it is told to stop.
    Path home = Folders.fresh(Project.TARGET.resolve("gradle-homes"));
    List<Object> flags =
        List.of("--offline", "--build-cache", "--configuration-cache", "--gradle-user-home", home);
    try {
      frameworks(gradle, flags);
      TestProject project =
          project(
                  "my project",
                  build(PLATFORM, "useJUnitPlatform()")
                      + "publishing { publications { all(MavenPublication) { groupId = 'g'; version = '1'; from components.java } }; repositories { maven { url = layout.buildDirectory.dir('repository') } } }",
                  "shop")
              .with(
                  "src/test/java/shop/ATest.java",
                  "package shop; class ATest {\n@org.junit.jupiter.api.Test void reaches() { Shop.discount(); } // blocked\n}");
      caches(project, gradle, flags);
      rounds(project, gradle, flags);
    } finally {
      gradle.plain(temp, "--gradle-user-home", home, "--stop").run();
    }
  }

  private void frameworks(Tools.OnJdk gradle, List<Object> flags) {
    List<TestProject> projects =
        new ArrayList<>(
            List.of(
                project(
                    "jupiter",
                    build(PLATFORM, "useJUnitPlatform(); maxParallelForks = 2"),
                    "shop",
                    "jupiter"),
                project(
                    "junit4",
                    build("(junit-4|hamcrest-core).*", "exclude '**/inner/**'"),
                    "shop",
                    "junit4"),
                project(
                    "testng",
                    build("(testng|jcommander|slf4j-api)-.*", "useTestNG()"),
                    "shop",
                    "testng")));
    String shared = System.getenv("LENIENT_PROJECTS");
    if (shared != null) {
      projects.add(
          project(
              "shared",
              build(PLATFORM, "useJUnitPlatform()"),
              Path.of(shared, "verdict").toString()));
    }
    for (TestProject project : projects) {
      Result run = project.run(gradle, "", flags, "-q", "test");
      project.assertStates(run);
      assertThat(run.status()).isEqualTo(1);
    }
    TestProject junit4 = projects.get(1);
    assertThat(junit4.run(gradle, "retest", flags, "-q", "test").output()).contains(" carried");
    assertThat(junit4.states()).containsAtLeast("isWrong failed", "works passed");
  }

  private static void caches(TestProject project, Tools.OnJdk gradle, List<Object> flags) {
    project.run(gradle, "blocked=skip", flags, "test").ok();
    String first = project.verdict().toString();
    assertThat(first).contains("src/main/java/shop/Shop.java");

    assertThat(project.run(gradle, "blocked=skip", flags, "test").ok().output())
        .contains(":test UP-TO-DATE");
    assertThat(project.verdict().toString()).isEqualTo(first);

    Folders.delete(project.root().resolve("build"));
    assertThat(project.run(gradle, "blocked=skip", flags, "test").ok().output())
        .contains(":test FROM-CACHE");
    assertThat(project.verdict().toString()).isEqualTo(first);

    Result published =
        project.run(gradle, "blocked=skip", flags, "--no-configuration-cache", "publish", "test");
    assertThat(published.output()).contains("nothing is deployed after a blocked test");
    assertThat(project.run(gradle, "", flags, "test").status()).isEqualTo(1);
  }

  private static void rounds(TestProject project, Tools.OnJdk gradle, List<Object> flags)
      throws Exception {
    Process build =
        gradle
            .lenient(Project.JAR, List.of("defer"), project.root(), flags, "--continuous", "test")
            .start();
    try (BufferedReader output = build.inputReader()) {
      List<String> verdicts = new ArrayList<>();
      boolean waits = false;
      while (verdicts.size() < 2) {
        String line = requireNonNull(output.readLine());
        waits |= line.contains("Waiting for changes");
        if (line.startsWith("lenient: ")) {
          verdicts.add(line);
        }
        if (waits && verdicts.size() == 1) {
          waits = false;
          project.with(
              "src/test/java/shop/ATest.java",
              Folders.read(project.root().resolve("src/test/java/shop/ATest.java"))
                  .replace("discount", "price"));
        }
      }
      assertThat(verdicts.get(0)).contains("0 passed, 0 failed, 1 blocked");
      assertThat(verdicts.get(1)).contains("1 passed, 0 failed, 0 blocked");
    } finally {
      build.destroy();
      build.waitFor();
    }
  }
}

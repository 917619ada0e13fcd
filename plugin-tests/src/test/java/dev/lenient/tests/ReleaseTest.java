package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code mvn -Prelease deploy}, in a copy of the checkout, and builds elsewhere that use it. */
@Tag("slow")
class ReleaseTest {
  private static final String UNFINISHED = "class A { void f() { Thread.sleep(1); } }";

  @TempDir Path temp;

  @Test
  void stagingFolder_hasWhatCentralDemands_andServesMavenAndGradle() {
    Path checkout = Project.copyTo(temp.resolve("checkout"));
    Tools.OnJdk maven = Tools.mavens().get(0);
    maven
        .plain(
            checkout,
            "-B",
            "-q",
            "-Prelease",
            "deploy",
            "-DskipTests",
            "-Dmaven.install.skip",
            "-pl",
            "!plugin-tests")
        .run()
        .ok();
    Path staging = checkout.resolve("target/staging");
    Path group = staging.resolve("dev/lenient");

    for (String name : List.of("lenient", "code-html", "type-registry")) {
      String stem = name + "/0.1.0/" + name + "-0.1.0";
      for (String end : List.of(".jar", "-sources.jar", "-javadoc.jar", ".pom")) {
        assertWithMessage(stem + end)
            .that(Files.exists(group.resolve(stem + end + ".sha1")))
            .isTrue();
      }
      assertThat(Folders.read(group.resolve(stem + ".pom")))
          .containsMatch("(?s)<name>.*<description>");
    }
    assertThat(Folders.read(group.resolve("lenient-parent/0.1.0/lenient-parent-0.1.0.pom")))
        .containsMatch("(?s)<url>.*<licenses>.*<developers>.*<scm");
    Path jar = group.resolve("lenient/0.1.0/lenient-0.1.0.jar");
    assertWithMessage("the jar of another folder and time")
        .that(Arrays.equals(Folders.bytes(jar), Folders.bytes(Project.JAR)))
        .isTrue();
    Path texts = Folders.unzip(jar, temp.resolve("jar"), name -> true).resolve("META-INF");
    assertThat(Folders.read(texts.resolve("LICENSE"))).contains("MIT License");
    assertThat(Folders.read(texts.resolve("licenses/Apache-2.0.txt"))).contains("END OF TERMS");
    assertThat(Folders.read(texts.resolve("licenses/ASM.txt"))).contains("SUCH DAMAGE");

    useFromMaven(maven, staging);
    Tools.gradles().stream().limit(1).forEach(gradle -> useFromGradle(gradle, staging));
  }

  private void useFromMaven(Tools.OnJdk maven, Path staging) {
    // Its own local repository, which takes all else from the user's.
    String repositories =
        Stream.of("repository repositories", "pluginRepository pluginRepositories")
            .map(names -> names.split(" ", -1))
            .map(
                names ->
                    "<%2$s><%1$s><id>staging</id><url>%3$s</url></%1$s><%1$s><id>own</id><url>%4$s</url></%1$s></%2$s>"
                        .formatted(
                            names[0],
                            names[1],
                            staging.toUri(),
                            Path.of(System.getProperty("user.home"), ".m2/repository").toUri()))
            .collect(joining());
    String compiler =
        "<configuration><compilerArgs><arg>-Xplugin:Lenient</arg></compilerArgs><annotationProcessorPaths><path>"
            + "<groupId>dev.lenient</groupId><artifactId>lenient</artifactId><version>0.1.0</version>"
            + "</path></annotationProcessorPaths></configuration>";
    TestProject project =
        new TestProject(temp.resolve("maven"))
            .with("src/main/java/A.java", UNFINISHED)
            .with(
                "pom.xml",
                TestProject.pom(
                    "one",
                    repositories,
                    List.of(),
                    TestProject.plugin("compiler", "3.14.1", compiler)));

    assertThat(
            maven
                .plain(
                    project.root(), "-B", "-Dmaven.repo.local=" + temp.resolve("local"), "compile")
                .run()
                .ok()
                .output())
        .contains("[lenient:unreported]");
  }

  private void useFromGradle(Tools.OnJdk gradle, Path staging) {
    TestProject project =
        new TestProject(temp.resolve("gradle"))
            .with("src/main/java/A.java", UNFINISHED)
            .with("settings.gradle", "")
            .with(
                "build.gradle",
                """
                plugins { id 'java' }
                repositories { maven { url = '%s' } }
                dependencies { annotationProcessor 'dev.lenient:lenient:0.1.0' }
                compileJava.options.compilerArgs << '-Xplugin:Lenient'
                """
                    .formatted(staging.toUri()));

    assertThat(
            gradle
                .plain(project.root(), "--no-daemon", "--offline", "classes")
                .run()
                .ok()
                .warnings())
        .containsExactly("1 unreported");
  }
}

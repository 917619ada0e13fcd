package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code build} on poms that know nothing of Lenient. Maven 3.8 cannot share a repository. */
@Execution(ExecutionMode.SAME_THREAD)
@Tag("slow")
class MavenBuildTest {
  private static final String MAVENS = "dev.lenient.tests.support.Tools#mavens";
  private static final List<String> DEFER = List.of("defer");
  private static final String FAST = "-XX:TieredStopAtLevel=1";
  private static final String LOMBOK =
      "<dependency><groupId>org.projectlombok</groupId><artifactId>lombok</artifactId><version>1.18.48</version></dependency>";

  @TempDir Path temp;
  private Path project;
  private Path jar;

  @BeforeEach
  void layOut() {
    project = temp.resolve("my project");
    jar = Folders.write(temp.resolve("my tools/lenient.jar"), Folders.bytes(Project.JAR));
  }

  private void pom(String folder, String name, String body, String compiler) {
    Folders.write(
        project.resolve(folder).resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>%s</artifactId><version>1</version>%s
          <properties><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
          <build><plugins>
            <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
            <plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>
            <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version>
              <configuration><release>17</release>%s</configuration></plugin>
          </plugins></build>
        </project>
        """
            .formatted(name, body, compiler));
  }

  private Result build(Tools.OnJdk maven, Object... goals) {
    return maven.lenient(jar, DEFER, project, "-B", List.of(goals)).with("MAVEN_OPTS", FAST).run();
  }

  private Result plain(Tools.OnJdk maven, String goal) {
    return maven.plain(project, "-B", goal).with("MAVEN_OPTS", FAST).run();
  }

  private List<Path> filesOutsideTarget() {
    return Folders.files(project, "").stream()
        .filter(file -> !file.toString().contains("/target/"))
        .toList();
  }

  @ParameterizedTest
  @MethodSource(MAVENS)
  void modulesWithLombokAndWerror_areLenientForOneCommand(Tools.OnJdk maven) {
    // Lombok is found on the class path, which from 23 on takes a flag.
    String discovery = maven.jdk().version() < 21 ? "" : "<proc>full</proc>";
    String strict = discovery + "<compilerArgs><arg>-Werror</arg></compilerArgs>";
    String core =
        "<dependency><groupId>example</groupId><artifactId>core</artifactId><version>1</version></dependency>";
    pom(
        "",
        "all",
        "<packaging>pom</packaging><modules><module>core</module><module>app</module></modules>",
        "");
    pom("core", "core", "<dependencies>" + LOMBOK + "</dependencies>", strict);
    pom("app", "app", "<dependencies>" + core + "</dependencies>", strict);
    String store =
        "@lombok.Getter public class Store { int size = 1; public static final int LIMIT = 1; void f() { Thread.sleep(1); } }";
    Path storeFile = Folders.write(project.resolve("core/src/main/java/Store.java"), store);
    Folders.write(
        project.resolve("core/src/test/java/Check.java"), "class Check { int n = gone(); }");
    Folders.write(
        project.resolve("app/src/main/java/App.java"),
        "public class App { public static void main(String[] a) { System.out.println(new Store().getSize() + Store.LIMIT); } }");
    List<Path> before = filesOutsideTarget();
    String classes =
        Project.path(
            List.of(project.resolve("core/target/classes"), project.resolve("app/target/classes")));

    Result first = build(maven, "test-compile").ok();
    assertThat(first.output()).containsMatch("Store.java.*\\[lenient:unreported]");
    assertThat(first.output()).containsMatch("Check.java.*\\[lenient:deferred]");

    // Every class of core ends up backdated, and yet app must see its change.
    Folders.write(storeFile, store.replace("LIMIT = 1", "LIMIT = 5"));
    build(maven, "compile").ok();
    assertThat(maven.jdk().java("-cp", classes, "App").run().lines()).containsExactly("6");

    Result after = plain(maven, "compile");
    assertThat(after.status()).isEqualTo(1);
    assertThat(after.output()).containsMatch("ERROR.*Store.java.*unreported exception");
    assertThat(filesOutsideTarget()).isEqualTo(before);
  }

  @ParameterizedTest
  @MethodSource(MAVENS)
  void toolchainAndModuleInfo_areLenientToo_andTheUsersOptionsCount(Tools.OnJdk maven) {
    Jdk other = maven.jdk().equals(Jdk.newest()) ? Jdk.installed().get(0) : Jdk.newest();
    pom("", "one", "", "<jdkToolchain><vendor>other</vendor></jdkToolchain>");
    Folders.write(project.resolve(".mvn/jvm.config"), "-Dfrom.config=target/chosen");
    Path toolchains =
        Folders.write(
            temp.resolve("toolchains.xml"),
            "<toolchains><toolchain><type>jdk</type><provides><vendor>other</vendor></provides><configuration><jdkHome>"
                + other.home()
                + "</jdkHome></configuration></toolchain></toolchains>");
    Folders.write(project.resolve("src/main/java/module-info.java"), "module one {}");
    Folders.write(project.resolve("src/main/java/p/A.java"), "package p; class A { int n = 1 }");
    Path pom = project.resolve("pom.xml");
    Folders.write(
        pom,
        Folders.read(pom)
            .replace(
                "<build>",
                "<build><outputDirectory>${from.config}/${from.opts}</outputDirectory>"));

    Result built =
        maven
            .lenient(jar, DEFER, project, "-B", "-t", toolchains, "compile")
            .with("MAVEN_OPTS", FAST + " -Dfrom.opts=lines")
            .run();

    assertThat(built.ok().output()).contains("forked");
    assertThat(built.output()).containsMatch("A.java.*\\[lenient:deferred] ';' expected");
    assertThat(Files.exists(project.resolve("target/chosen/lines/p/A.class"))).isTrue();
  }

  @Test
  void buildThatNamesLenient_hasTheLastWord() {
    Tools.OnJdk maven = Tools.mavens().get(0);
    pom(
        "",
        "one",
        "",
        "<compilerArgs><arg>-Xplugin:Lenient unreachable=error</arg></compilerArgs>");
    Folders.write(
        project.resolve("src/main/java/A.java"),
        "class A {\n int n = gone;\n void f() { return; f(); } }");

    Result built = build(maven, "compile");

    assertThat(built.status()).isEqualTo(1);
    assertThat(built.lines().stream().filter(line -> line.contains("[lenient:deferred]")))
        .hasSize(1);
    assertThat(built.output()).containsMatch("ERROR.*A.java:\\[3,\\d+] unreachable statement");
  }
}

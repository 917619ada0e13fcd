package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;

/** A test framework, with valid tests from {@code src/test/resources/runners}. */
public enum Runner {
  JUPITER_5_9("jupiter", "org.junit.jupiter:junit-jupiter:5.9.3 " + launcher("1.9.3")),
  JUPITER_5("jupiter classes", jupiter()),
  JUPITER_6("jupiter classes", "org.junit.jupiter:junit-jupiter:6.1.3 " + launcher("6.1.3")),
  SUITE("suite", jupiter() + " org.junit.platform:junit-platform-suite:1.13.4"),
  VINTAGE("junit3 junit4", "org.junit.vintage:junit-vintage-engine:5.13.4 " + launcher("1.13.4")),
  JUNIT_3("junit3", "junit:junit:3.8.2"),
  JUNIT_4("junit3 junit4", "junit:junit:4.13.2"),
  TESTNG_6("testng", "org.testng:testng:6.14.3"),
  TESTNG_7("testng", "org.testng:testng:7.11.0"),
  CUCUMBER(
      "cucumber",
      "io.cucumber:cucumber-java:7.34.8 io.cucumber:cucumber-junit-platform-engine:7.34.8"
          + " org.junit.platform:junit-platform-suite:1.14.2 "
          + launcher("1.14.2")),
  SPOCK("spock", "org.spockframework:spock-core:2.4-groovy-4.0 " + launcher("1.14.1")),
  JQWIK("jqwik", "net.jqwik:jqwik:1.9.3 " + launcher("1.13.1")),
  ARCHUNIT("archunit", "com.tngtech.archunit:archunit-junit5:1.4.1 " + launcher("1.12.2")),
  KOTEST(
      "kotest",
      "io.kotest:kotest-runner-junit5-jvm:6.0.7 org.junit.platform:junit-platform-engine:1.13.4 org.junit.platform:junit-platform-commons:1.13.4 "
          + launcher("1.13.4"));

  private static final String KOTLIN = "2.2.21";

  private final String layers;
  private final String dependencies;

  Runner(String layers, String dependencies) {
    this.layers = layers;
    this.dependencies = dependencies;
  }

  private static String launcher(String version) {
    return "org.junit.platform:junit-platform-launcher:" + version;
  }

  private static String jupiter() {
    return "org.junit.jupiter:junit-jupiter:5.13.4 " + launcher("1.13.4");
  }

  private TestProject sourcesIn(Path root) {
    for (String layer : List.of(layers.split(" "))) {
      Folders.copy(Project.CASES.resolveSibling("runners").resolve(layer), root);
    }
    return new TestProject(root);
  }

  public TestProject underMaven(Path root, String surefire) {
    String compiler =
        switch (this) {
          case SPOCK ->
              plugin("org.codehaus.gmavenplus", "gmavenplus-plugin", "4.2.1", "compileTests", "");
          case KOTEST ->
              plugin(
                  "org.jetbrains.kotlin",
                  "kotlin-maven-plugin",
                  KOTLIN,
                  "test-compile",
                  "<sourceDirs>src/test/kotlin</sourceDirs><jvmTarget>17</jvmTarget>");
          default -> "";
        };
    String plugins = compiler + TestProject.plugin("surefire", surefire, "");
    return sourcesIn(root)
        .with("pom.xml", TestProject.pom("shop", "", List.of(dependencies.split(" ")), plugins));
  }

  private static String plugin(
      String group, String name, String version, String goal, String settings) {
    return "<plugin><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><configuration>%s</configuration><executions><execution><goals><goal>%s</goal></goals></execution></executions></plugin>"
        .formatted(group, name, version, settings, goal);
  }

  public TestProject underGradle(Path root) {
    String framework =
        switch (this) {
          case JUNIT_3, JUNIT_4 -> "useJUnit()";
          case TESTNG_6, TESTNG_7 -> "useTestNG()";
          default -> "useJUnitPlatform()";
        };
    String build =
        """
        plugins { id 'groovy' }
        repositories { mavenCentral() }
        dependencies { '%s'.split(' ').each { testImplementation it } }
        test { %s; jvmArgs '-XX:TieredStopAtLevel=1' }
        """
            .formatted(dependencies, framework);
    // No release of Kotlin's own plugin serves both Gradles.
    String kotlin =
        """
        configurations { kotlinc }
        dependencies { kotlinc 'org.jetbrains.kotlin:kotlin-compiler-embeddable:%s' }
        def classes = file('build/kotlin')
        tasks.register('kotlinc', JavaExec) {
          classpath = configurations.kotlinc
          mainClass = 'org.jetbrains.kotlin.cli.jvm.K2JVMCompiler'
          args '-no-stdlib', '-jvm-target', '17', '-cp', configurations.testRuntimeClasspath.asPath, '-d', classes, 'src/test/kotlin'
        }
        sourceSets.test.output.classesDirs.from(classes)
        test.dependsOn 'kotlinc'
        """
            .formatted(KOTLIN);
    return sourcesIn(root)
        .with("settings.gradle", "rootProject.name = 'shop'")
        .with("gradle.properties", "org.gradle.jvmargs=-XX:TieredStopAtLevel=1")
        .with("build.gradle", build + (this == KOTEST ? kotlin : ""));
  }
}

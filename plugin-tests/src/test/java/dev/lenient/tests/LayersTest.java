package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Imports point down only: from the entry points to the hosts, and from those to the core. */
class LayersTest {
  private static final String CORE = "dev.lenient.internal.core";
  private static final String COMPILER = "dev.lenient.internal.compiler";
  private static final String HOST = "dev.lenient.internal.host";

  private static final ArchRule CORE_KNOWS_NO_COMPILER =
      noClasses()
          .that()
          .resideInAPackage(CORE + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(
              "com.sun..",
              "javax.tools..",
              "javax.lang..",
              "javax.annotation..",
              "org.eclipse..",
              COMPILER + "..",
              HOST + "..");

  private static final ArchRule SHARED_JAVAC_KNOWS_NO_HOST =
      noClasses()
          .that()
          .resideInAPackage(COMPILER + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(HOST + "..");

  private static final ArchRule HOSTS_ARE_STRANGERS =
      slices().matching(HOST + ".(*)..").should().notDependOnEachOther();

  private static final ArchRule NO_CYCLES =
      slices().matching("dev.lenient.(**)").should().beFreeOfCycles();

  private static final ArchRule NOTHING_KNOWS_THE_ENTRY_POINTS =
      noClasses()
          .that()
          .resideInAnyPackage(CORE + "..", COMPILER + "..", HOST + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("dev.lenient", "dev.lenient.internal.cli");

  private static final ArchRule ONE_PACKAGE_REFLECTS_ON_JAVAC =
      noClasses()
          .that()
          .resideInAnyPackage(HOST + ".javac..", COMPILER + ".tree")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("java.lang.reflect");

  @TempDir Path temp;

  @Test
  void jar_keepsItsLayers() {
    Path classes = Folders.unzip(Project.JAR, temp, name -> !name.contains("/bundled/"));
    JavaClasses jar = new ClassFileImporter().importPath(classes);

    CORE_KNOWS_NO_COMPILER.check(jar);
    SHARED_JAVAC_KNOWS_NO_HOST.check(jar);
    HOSTS_ARE_STRANGERS.check(jar);
    NO_CYCLES.check(jar);
    NOTHING_KNOWS_THE_ENTRY_POINTS.check(jar);
    ONE_PACKAGE_REFLECTS_ON_JAVAC.check(jar);
  }

  @Test
  void coreThatImportsJavac_breaksTheRule() {
    JavaClasses wrong = compile("package " + CORE + "; class A { com.sun.source.tree.Tree t; }");

    assertThat(CORE_KNOWS_NO_COMPILER.evaluate(wrong).hasViolation()).isTrue();
  }

  @Test
  void hostThatImportsAnother_breaksTheRule() {
    JavaClasses wrong =
        compile(
            "package " + HOST + ".editor; class A { " + HOST + ".javac.deep.B b; }",
            "package " + HOST + ".javac.deep; public class B {}");

    assertThat(HOSTS_ARE_STRANGERS.evaluate(wrong).hasViolation()).isTrue();
  }

  @Test
  void packageAndItsChild_thatImportEachOther_breakTheRule() {
    JavaClasses wrong =
        compile(
            "package " + CORE + ".a; public class A { " + CORE + ".a.b.B b; }",
            "package " + CORE + ".a.b; public class B { " + CORE + ".a.A a; }");

    assertThat(NO_CYCLES.evaluate(wrong).hasViolation()).isTrue();
  }

  private JavaClasses compile(String... sources) {
    for (int i = 0; i < sources.length; i++) {
      Folders.write(temp.resolve((char) ('A' + i) + ".java"), sources[i]);
    }
    Path classes = temp.resolve("classes");
    Javac.installed().get(0).compile("-d", classes, Folders.files(temp, ".java")).ok();
    return new ClassFileImporter().importPath(classes);
  }
}

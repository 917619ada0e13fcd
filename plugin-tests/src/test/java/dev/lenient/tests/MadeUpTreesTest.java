package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Case;
import dev.lenient.tests.support.ErrorProne;
import dev.lenient.tests.support.FaultyProgram;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Error Prone with every check, NullAway and Lombok look at all that Lenient makes. */
@Tag("slow")
class MadeUpTreesTest {
  private static final int SEEDS = 12;
  private static final String WITH_LOMBOK =
      """
      @lombok.Getter
      public class Basket {
        String owner = gone();
        @lombok.Setter int count;
        int size() {
          String name = getOwner();
          try { return name.length(); } catch (RuntimeException e) { return missing(e); }
        }
        void sound(int n) { n = n; }
        String nothing() { return null; }
      }
      """;

  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.NeighboursTest#orders")
  void noCheckCrashes_andTheChecksStillSpeakOfSoundMembers(Jdk jdk, boolean lenientFirst) {
    Path sources = temp.resolve("sources");
    Folders.write(sources.resolve("Basket.java"), "package p; " + WITH_LOMBOK);
    // FieldCanBeFinal compiles all again without Lenient, so it is spared what crashes javac
    // itself.
    int count = 0;
    for (Case each : Case.in("")) {
      boolean compiles = each.values("fails").isEmpty() && each.flags().isEmpty();
      if (compiles
          && each.suits(jdk.version())
          && each.toString().startsWith("sound") == lenientFirst) {
        inPackage(sources, count++, each.name(), Folders.read(each.file()));
      }
    }
    // On an older javac, Error Prone crashes on any local record in an initializer.
    for (int seed = 0; seed < SEEDS && lenientFirst && jdk.version() >= 25; seed++) {
      inPackage(sources, count++, "P", FaultyProgram.generate(seed));
    }
    List<Path> processors = new ArrayList<>(ErrorProne.jars(jdk));
    processors.addAll(Project.libraries("(lombok|nullaway|dataflow-nullaway)-.*"));
    processors.add(lenientFirst ? 0 : processors.size(), Project.JAR);
    // That one check takes it for granted that an InterruptedException is caught or declared.
    List<String> errorProne =
        ErrorProne.flags(
            (lenientFirst ? "-Xep:FieldCanBeFinal:OFF " : "")
                + "-XepAllDisabledChecksAsWarnings -XepAllErrorsAsWarnings"
                + " -Xep:InterruptedExceptionSwallowed:OFF -XepOpt:NullAway:AnnotatedPackages=p");

    Result built =
        jdk.javac(
                lenientFirst
                    ? List.of("-Xplugin:Lenient defer", errorProne)
                    : List.of(errorProne, "-Xplugin:Lenient defer"),
                List.of("-processorpath", Project.path(processors)),
                List.of("-cp", Project.path(Project.libraries("lombok-.*"))),
                List.of("-Xmaxwarns", "100000", "-d", temp.resolve("classes")),
                Folders.files(sources, ".java"))
            .run();

    List<String> crashes =
        built.lines().stream().filter(line -> line.matches(".*(error: |\\tat ).*")).toList();
    assertThat(crashes).isEmpty();
    assertThat(built.status()).isEqualTo(0);
    assertThat(built.output()).contains("Basket.java:9: warning: [SelfAssignment]");
    assertThat(built.output()).contains("Basket.java:10: warning: [NullAway]");
    assertThat(built.output()).doesNotContainMatch("Basket.java:7: warning: \\[[A-Z]");
  }

  private static void inPackage(Path root, int number, String name, String text) {
    Folders.write(
        root.resolve("c" + number).resolve(name + ".java"), "package p.c" + number + "; " + text);
  }
}

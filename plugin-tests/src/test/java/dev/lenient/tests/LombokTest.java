package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Lombok supplies never stands in for a broken member, and needs no unwritten class. */
class LombokTest {
  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Jdk#installed")
  void suppliedMembers_throwWhereTheyAreInDoubt_andRunElsewhere(Jdk jdk) {
    Path lombok = Project.libraries("lombok-.*").get(0);
    Path source = Project.TARGET.resolve("test-classes/supplied/A.java");

    jdk.javac(
            List.of("-cp", lombok, "-processorpath", Project.path(List.of(lombok, Project.JAR))),
            List.of("-Xplugin:Lenient defer", "-d", temp, source))
        .run()
        .ok();

    assertThat(String.join(" ", jdk.java("-cp", temp, "A").run().lines()))
        .isEqualTo("thrown ".repeat(8) + "0 1 sneaked");
  }
}

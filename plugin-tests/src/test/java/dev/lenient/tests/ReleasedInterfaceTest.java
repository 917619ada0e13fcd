package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.LenientProcessor;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What builds and programs were written against when commits 1e89a12 and ace27ce were released. */
class ReleasedInterfaceTest {
  private static final Javac JAVAC = Javac.installed().get(0);
  private static final Jdk JDK = Jdk.newest();
  private static final String FINDINGS =
      """
      class A implements Runnable {
        public void run() throws Exception {}
        void unreported() { Thread.sleep(1); }
        void neverThrown() { try {} catch (java.io.IOException e) {} }
        void alreadyCaught() { try {} catch (Exception e) {} catch (RuntimeException e) {} }
        void unreachable() { return; ; }
        @SuppressWarnings("whatever") int suppression;
      }
      """;
  private static final List<String> KINDS =
      List.of(
          "override-throws",
          "unreported",
          "never-thrown",
          "already-caught",
          "unreachable",
          "suppression");

  @TempDir Path temp;

  private Result compile(String source, Object... flags) {
    return JAVAC.compile(
        List.of(flags),
        "-d",
        temp.resolve("classes"),
        Folders.write(temp.resolve("A.java"), source));
  }

  private List<String> kindsUnder(String arguments) {
    return compile(FINDINGS, Project.lenient(arguments)).ok().warnings().stream()
        .map(each -> each.split(" ", 2)[1])
        .toList();
  }

  static List<String> kinds() {
    return KINDS;
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void kind_hasItsTagItsLevelsAndItsValue(String kind) {
    assertThat(kindsUnder(kind + "=warn")).isEqualTo(KINDS);
    assertThat(kindsUnder(kind + "=ignore"))
        .isEqualTo(KINDS.stream().filter(other -> !other.equals(kind)).toList());
    assertThat(compile(FINDINGS, Project.lenient(kind + "=error")).output()).contains("1 error\n");
    for (String value : List.of("lenient", "lenient:" + kind)) {
      assertThat(
              compile("@SuppressWarnings(\"" + value + "\") " + FINDINGS, Project.lenient())
                  .ok()
                  .output())
          .doesNotContain("[lenient:" + kind);
    }
  }

  @Test
  void otherArguments_doWhatTheyDid() {
    assertThat(kindsUnder("all=ignore")).containsExactly("suppression");
    assertThat(kindsUnder("all=error all=warn allow=a,what*")).doesNotContain("suppression");
    assertThat(
            kindsUnder(
                "tools=javac,lenient,eclipse,intellij,netbeans,errorprone,nullaway,checkerframework,checkstyle,pmd,sonar,other"))
        .isEqualTo(KINDS);
    assertThat(
            compile("class A { void f() { gone(); } }", Project.lenient("defer")).ok().warnings())
        .containsExactly("1 deferred");
    assertThat(
            compile("class A { void f() { gone(); } }", Project.lenient("defer all=error"))
                .status())
        .isEqualTo(1);

    compile(
            FINDINGS,
            Project.lenient(
                "fix='" + temp.resolve("my a.patch") + "'", "report=" + temp.resolve("a.sarif")))
        .ok();

    assertThat(Folders.read(temp.resolve("my a.patch")))
        .containsMatch("^# Apply with git apply.*\\n# lenient-sources=");
    assertThat(Folders.read(temp.resolve("a.sarif"))).contains("\"origin\": \"lenient-sources=");
  }

  @Test
  void build_defersOnlyIfAsked_readsTheProjectFile_andCheckAndFixFollowIt() {
    Folders.write(
        temp.resolve("A.java"),
        "public class B { void f(int n) { n++; Runnable r = () -> f(n); Thread.sleep(1); } }");
    Folders.write(temp.resolve("C.java"), "class C { void f() { gone(); } }");
    Folders.write(
        temp.resolve(".lenient"),
        "# ours\nno-werror stale keep-api\nunreported=ignore report='my debt.sarif'\n");

    assertThat(lenient("build javac -Werror -d out A.java").ok().warnings())
        .containsExactly("1 file-name", "1 captured");
    assertThat(Folders.read(temp.resolve("my debt.sarif"))).contains("lenient-sources=");
    lenient("check out").ok();
    assertThat(lenient("build javac -d out C.java").status()).isEqualTo(1);
    assertThat(lenient("build defer javac -d out C.java").ok().warnings())
        .containsExactly("1 deferred");
    assertThat(lenient("check out").status()).isEqualTo(1);
    lenient("fix javac -d out A.java").ok();
    assertThat(Folders.read(temp.resolve("strict.patch"))).contains("B.java");
  }

  private Result lenient(String words) {
    return JDK.java("-jar", Project.JAR, List.of(words.split(" "))).in(temp).run();
  }

  @Test
  void processor_takesItsOptions() {
    String source = "@SuppressWarnings({\"whatever\", \"nls\"}) class A {}";
    List<Object> alone =
        List.of("-processorpath", Project.JAR, "-processor", LenientProcessor.class.getName());

    assertThat(compile(source, alone).ok().warnings()).hasSize(1);
    assertThat(compile(source, alone, "-Alenient.allow=what*").ok().warnings()).isEmpty();
    assertThat(compile(source, alone, "-Alenient.tools=javac").ok().warnings()).hasSize(2);
    assertThat(compile(source, alone, "-Alenient.suppression=error").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "run -cp lib all=ignore S.java x, near x",
    "run --class-path=lib -Xplugin:Lenient S.java x, near x",
    "explain unchecked, javac: silences",
    "explain, (tools=checkstyle)",
    "--help, run [-cp PATH]",
    "-h, run [-cp PATH]",
    "help, run [-cp PATH]",
    "--version, lenient 0."
  })
  void command_stillAnswers(String words, String answer) {
    Folders.write(
        temp.resolve("S.java"),
        "class First { static String of(String s) { return s; } } class Second { static void main(String[] a) { System.out.println(Near.of(a[0])); } }");
    Folders.write(
        temp.resolve("Near.java"),
        "class Near { static String of(String s) { Thread.sleep(1); return First.of(\"near \" + s); } }");

    assertThat(
            JDK.java("-jar", Project.JAR, List.of(words.split(" "))).in(temp).run().ok().output())
        .contains(answer);
  }

  /** Each line of the list is a class, a tab, and one of its public members. */
  @Test
  void publicMembers_areAllThere() throws ClassNotFoundException {
    List<String> released =
        Folders.read(Project.CASES.resolveSibling("released/members.tsv")).lines().toList();
    Set<String> present = new HashSet<>();

    for (String name : released.stream().map(line -> line.split("\t", 2)[0]).distinct().toList()) {
      Class<?> type = Class.forName(name);
      present.add(name + "\t" + type.toGenericString());
      Stream.of(type.getConstructors())
          .forEach(each -> present.add(name + "\t" + each.toGenericString()));
      Stream.of(type.getMethods())
          .forEach(each -> present.add(name + "\t" + each.toGenericString()));
      Stream.of(type.getFields())
          .forEach(each -> present.add(name + "\t" + each.toGenericString()));
    }

    assertThat(released.size()).isGreaterThan(30);
    assertThat(present).containsAtLeastElementsIn(released);
  }
}

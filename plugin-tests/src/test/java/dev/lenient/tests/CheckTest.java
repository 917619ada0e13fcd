package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
  @TempDir Path temp;
  private Path classes;

  @BeforeEach
  void compile() {
    classes = temp.resolve("classes");
    String shop =
        "package p; class Shop { static class Till { void f() { gone(); } } } class Sound {}";
    String lookalike =
        "package p; class Plain { String s = \"Ldev/lenient/Deferred;\"; void f() { Thread.sleep(1); throw new Error(\"Plain.java:1: cannot find symbol\"); } }";
    Javac.installed()
        .get(0)
        .compile(
            Project.lenient("defer"),
            List.of("-d", classes),
            Folders.write(temp.resolve("Shop.java"), shop),
            Folders.write(temp.resolve("Marked.java"), "package p; @Gone class Marked {}"),
            Folders.write(temp.resolve("Plain.java"), lookalike))
        .ok();
  }

  private Result check(String... paths) {
    return Jdk.installed().get(0).java("-jar", Project.JAR, "check", List.of(paths)).in(temp).run();
  }

  private static byte[] zip(String name, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content);
    }
    return bytes.toByteArray();
  }

  private byte[] jarOf(String name) throws IOException {
    return zip(name, Folders.bytes(classes.resolve(name)));
  }

  @Test
  void folder_hasItsFaultyClassesNamed() {
    Result found = check("classes");

    assertThat(found.status()).isEqualTo(1);
    assertThat(found.lines().subList(0, 2))
        .containsExactly("classes: p.Marked", "classes: p.Shop$Till");
    assertThat(found.lines().get(2)).contains("2 classes hold deferred errors");
  }

  @Test
  void manyClassesInOneFile_eachAnswerForTheirOwnErrors() {
    String source =
        """
        import gone.Gone;
        class First { class Inner {} }
        class Sound {}
        class Outer { class Quiet {} int f() { return ""; } class Loud { int g() { return ""; } } }
        class Last { class Middle { class Deep { void h() { new Object() { int n = ""; }; } } } }
        """;
    Javac.installed()
        .get(0)
        .compile(
            Project.lenient("defer"),
            List.of("-d", temp.resolve("many")),
            Folders.write(temp.resolve("Many.java"), source))
        .ok();

    assertThat(check("many").lines().stream().filter(line -> line.startsWith("many: ")).toList())
        .containsExactly(
            "many: First",
            "many: Outer",
            "many: Outer$Loud",
            "many: Last$Middle$Deep",
            "many: Last$Middle$Deep$1");
  }

  @Test
  void nestedJar_isSearched() throws IOException {
    Folders.write(
        temp.resolve("dist/app.war"), zip("WEB-INF/lib/shop.jar", jarOf("p/Shop$Till.class")));

    assertThat(check("dist").lines()).contains("dist/app.war!/WEB-INF/lib/shop.jar: p.Shop$Till");
  }

  @ParameterizedTest
  @CsvSource({"cf, gnu, all.tar", "czf, pax, all.tar.gz", "czf, ustar, all", "cf, v7, all.jar"})
  void tar_hasEachOfItsJarsSearched(String mode, String format, String name) throws IOException {
    String first = format.matches("gnu|pax") ? "long".repeat(30) + ".jar" : "first.jar";
    Folders.write(temp.resolve("lib/" + first), jarOf("p/Marked.class"));
    Folders.write(temp.resolve("lib/last.jar"), jarOf("p/Plain.class"));
    Files.createDirectory(temp.resolve("dist"));
    new Command("tar", mode, "dist/" + name, "--format=" + format, "lib/" + first, "lib/last.jar")
        .in(temp)
        .run()
        .ok();

    for (String path : List.of("dist", "dist/" + name)) {
      Result found = check(path);
      assertThat(found.status()).isEqualTo(1);
      assertThat(found.lines()).contains("dist/" + name + "!/lib/" + first + ": p.Marked");
    }
    byte[] whole = Folders.bytes(temp.resolve("dist/" + name));
    Folders.write(temp.resolve("cut"), Arrays.copyOf(whole, Math.min(whole.length / 2, 1024)));
    assertThat(check("cut").status()).isEqualTo(2);
  }

  @Test
  void zipOfAnyName_isSearched() throws IOException {
    byte[] jar = jarOf("p/Marked.class");
    Folders.write(temp.resolve("dist/a.hpi"), jar);
    Folders.write(temp.resolve("dist/b.rar"), zip("c.unheard", jar));
    Files.write(
        Folders.write(temp.resolve("dist/start"), "#!/bin/sh\n"), jar, StandardOpenOption.APPEND);
    Folders.write(temp.resolve("dist/plain.sh"), "#!/bin/sh\n");

    Result found = check("dist");

    assertThat(found.status()).isEqualTo(1);
    assertThat(found.output()).contains("3 classes hold");
  }

  @Test
  void jarBehindAnyProgram_isSearched_alsoWithinAnArchive() throws IOException {
    for (int length : List.of(500, 3 << 20)) {
      ByteArrayOutputStream program = new ByteArrayOutputStream();
      program.write(Arrays.copyOf(new byte[] {'M', 'Z'}, length));
      Folders.write(
          temp.resolve("dist/plain" + length + ".zip"), zip("a.exe", program.toByteArray()));
      program.write(jarOf("p/Marked.class"));
      Folders.write(temp.resolve("dist/" + length + ".exe"), program.toByteArray());
      Folders.write(temp.resolve("dist/" + length + ".zip"), zip("a.bin", program.toByteArray()));
    }

    Result found = check("dist");

    assertThat(found.status()).isEqualTo(1);
    assertThat(found.output()).contains("4 classes hold");
  }

  @Test
  void jarThatCannotBeFoundFromTheEndOfItsProgram_isRefused() throws IOException {
    ByteArrayOutputStream program = new ByteArrayOutputStream();
    program.write(new byte[500]);
    program.write(jarOf("p/Marked.class"));
    Folders.write(
        temp.resolve("dist/cut.exe"), Arrays.copyOf(program.toByteArray(), program.size() - 30));
    program.write(new byte[90_000]);
    Folders.write(temp.resolve("dist/signed.exe"), program.toByteArray());

    Result refused = check("dist");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).containsMatch("(?s)cut.exe is damaged.*signed.exe is damaged");
  }

  @Test
  void whatIsPastALimit_isRefused() throws IOException {
    Folders.write(temp.resolve("class.jar"), zip("A.class", new byte[17 << 20]));
    new Command("truncate", "-s", "9G", "hole").in(temp).run().ok();
    new Command("sh", "-c", "tar cf - hole | head -c 10240 > huge.tar").in(temp).run().ok();

    Result refused = check("class.jar", "huge.tar");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).contains("class.jar!/A.class is larger than 16 MiB");
    assertThat(refused.output()).contains("huge.tar unpacks to more than 8 GiB");
  }

  @Test
  void archiveThatTheJdkCannotRead_isNamed() {
    new Command(Jdk.newest().tool("jlink"), "--add-modules", "java.base", "--output", "dist/image")
        .in(temp)
        .run()
        .ok();
    Folders.write(temp.resolve("dist/all.tar.xz"), HexFormat.of().parseHex("fd377a585a000004"));

    Result refused = check("dist");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.lines()).hasSize(2);
    assertThat(refused.output()).contains("dist/image/lib/modules is a jlink image");
    assertThat(refused.output()).contains("dist/all.tar.xz is an archive that check cannot read");
  }

  @Test
  void merelyLenientClassAndLenientItself_pass() throws IOException {
    Folders.write(temp.resolve("plain.jar"), jarOf("p/Plain.class"));

    assertThat(check("plain.jar", Project.JAR.toString())).isEqualTo(new Result(0, ""));
  }

  @Test
  void whatCannotBeRead_isAnError_andTheRestIsStillSearched() throws IOException {
    byte[] whole = jarOf("p/Plain.class");
    byte[] cut = Arrays.copyOf(whole, whole.length - 30);
    Folders.write(temp.resolve("cut.jar"), cut);
    Folders.write(temp.resolve("outer.jar"), zip("inner.jar", cut));
    Folders.write(temp.resolve("bad.jar"), zip("A.class", new byte[3]));

    Result refused = check("cut.jar", "outer.jar", "bad.jar", "absent", "classes");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.output()).contains("lenient: cut.jar is damaged");
    assertThat(refused.output()).contains("lenient: outer.jar!/inner.jar is damaged");
    assertThat(refused.output()).contains("lenient: bad.jar!/A.class is damaged");
    assertThat(refused.output()).contains("lenient: absent does not exist");
    assertThat(refused.output()).contains("classes: p.Marked");
    assertThat(refused.output()).doesNotContain("\tat ");
  }
}

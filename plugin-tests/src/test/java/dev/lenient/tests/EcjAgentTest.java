package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Ecj;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Opcodes;

/** Which projects the agent serves, and what it leaves alone. */
@Tag("slow")
class EcjAgentTest {
  private static final Ecj ECJ = Ecj.newest();
  private static final String AGENT = "-javaagent:" + Project.JAR;
  private static final String ASKS = "<arg>-Xplugin:Lenient</arg>";
  private static final String TWO_FAULTS =
      "class A {\n  void f() { Thread.sleep(1); }\n  void g() { return; f(); }\n}\n";

  @TempDir Path temp;
  private Path source;

  @BeforeEach
  void layOut() {
    WorkTree.at(temp);
    source = Folders.write(temp.resolve("app/src/main/java/A.java"), TWO_FAULTS);
  }

  static String pom(String body, String arguments) {
    return "<project>" + body + build(arguments) + "</project>";
  }

  private static String build(String arguments) {
    return "<build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><configuration><compilerArgs>"
        + arguments
        + "</compilerArgs></configuration></plugin></plugins></build>";
  }

  private Result compile() {
    return ECJ.withAgent("-d", temp.resolve("classes"), source);
  }

  private Result compileWithPom(String text) {
    Folders.write(temp.resolve("app/pom.xml"), text);
    return compile();
  }

  @Test
  void projectThatDoesNotAsk_getsExactlyStockEcj() {
    Folders.write(source, "@SuppressWarnings({\"lenient\", \"uncheked\"})\n" + TWO_FAULTS);

    assertThat(compile()).isEqualTo(ECJ.plain("-d", temp.resolve("classes"), source));
  }

  @Test
  void levels_comeFromTheFileAndThenThePom() {
    Folders.write(temp.resolve(".lenient"), "unreported=error # for now\n");
    Result file = compile();
    assertThat(file.output()).contains("A.java:2: error: Unhandled exception");
    assertThat(file.warnings()).containsExactly("3 unreachable");

    assertThat(
            compileWithPom(pom("", "<arg>-Xplugin:Lenient unreported=ignore</arg>"))
                .ok()
                .warnings())
        .containsExactly("3 unreachable");
    assertThat(compileWithPom(pom("", "<arg>-Xplugin:Lenient all=error</arg>")).output())
        .contains("2 errors");
  }

  @Test
  void mistakeInTheFile_isShown_andTheProjectStaysStrict() {
    Folders.write(temp.resolve(".lenient"), "unreportd=warn\n");

    assertThat(compile().output())
        .containsMatch(
            "(?s)A.java:1: warning: \\[lenient] is off.*\\.lenient:1: unknown.*2 errors");
  }

  @Test
  void pom_countsAsMavenReadsIt() {
    String child = "<parent><artifactId>top</artifactId></parent>";
    String profile =
        "<project><profiles><profile><id>easy</id>%s"
            + build(ASKS)
            + "</profile></profiles></project>";
    assertThat(compileWithPom(pom("", "<!-- " + ASKS + " -->")).status()).isEqualTo(1);
    assertThat(compileWithPom("<project><broken").status()).isEqualTo(1);
    assertThat(compileWithPom(profile.formatted("")).status()).isEqualTo(1);
    compileWithPom(
            profile.formatted("<activation><activeByDefault>true</activeByDefault></activation>"))
        .ok();
    compileWithPom(
            profile.formatted(
                "<activation><property><name>!release</name></property></activation>"))
        .ok();
    Folders.write(temp.resolve(".mvn/maven.config"), "-P other,easy\n");
    compileWithPom(profile.formatted("")).ok();

    Folders.write(
        temp.resolve("pom.xml"),
        pom("<artifactId>top</artifactId>", "<arg>-Xplugin:Lenient ${more}</arg>"));
    Result inherited =
        compileWithPom(
            "<project>" + child + "<properties><more>all=ignore</more></properties></project>");
    assertThat(inherited).isEqualTo(new Result(0, ""));
    assertThat(compileWithPom(pom(child, "<arg>-g</arg>")).status()).isEqualTo(1);
  }

  @Test
  void parentPom_comesFromTheRepositoryThatMavenIsGiven() {
    Path home = temp.resolve("home");
    Folders.write(temp.resolve("my cache/team/base/1/base-1.pom"), pom("", ASKS));
    Folders.write(
        temp.resolve("app/pom.xml"),
        "<project><parent><groupId>team</groupId><artifactId>base</artifactId><version>1</version></parent></project>");
    Command ecj = ECJ.launch(List.of(AGENT, "-Duser.home=" + home), "-d", "none", source);
    assertThat(ecj.run().status()).isNotEqualTo(0);

    Path settings =
        Folders.write(
            home.resolve(".m2/settings.xml"),
            "<settings><localRepository>${user.home}/../my cache</localRepository></settings>");
    assertThat(ecj.run().ok().warnings()).hasSize(2);

    Folders.delete(settings);
    Folders.write(temp.resolve(".mvn/maven.config"), "-Dmaven.repo.local=my cache\n");
    assertThat(ecj.run().ok().warnings()).hasSize(2);
  }

  @Test
  void besideLombok_inEitherOrder() {
    Path lombok = Project.libraries("lombok-.*").get(0);
    String other = "-javaagent:" + lombok + "=ECJ";
    Folders.write(temp.resolve(".lenient"), "");
    Folders.write(
        source,
        "@lombok.Getter public class A { int n; public static void main(String[] a) { Thread.sleep(1); System.out.print(new A().getN()); } }");

    for (List<String> agents : List.of(List.of(AGENT, other), List.of(other, AGENT))) {
      Path classes = Folders.fresh(temp);
      assertThat(ECJ.launch(agents, "-cp", lombok, "-d", classes, source).run().ok().warnings())
          .containsExactly("1 unreported");
      assertThat(ECJ.javac().run(classes, "A").output()).isEqualTo("0");
    }
  }

  @Test
  void ecjThatDoesNotFit_isLeftAlone_withOneLine() {
    String name = "org/eclipse/jdt/internal/compiler/ast/ASTNode.class";
    Path changed =
        Folders.unzip(ECJ.jar(), temp.resolve("ecj"), entry -> !entry.startsWith("META-INF/"));
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(Folders.bytes(changed.resolve(name)))
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public FieldVisitor visitField(
                  int access, String field, String type, String signature, Object value) {
                return field.equals("IsCapturedOuterLocal")
                    ? null
                    : super.visitField(access, field, type, signature, value);
              }
            },
            0);
    Folders.write(changed.resolve(name), writer.toByteArray());
    Folders.write(temp.resolve(".lenient"), "");

    Result result =
        ECJ.javac()
            .jdk()
            .java(
                AGENT,
                "-cp",
                changed,
                "org.eclipse.jdt.internal.compiler.batch.Main",
                ECJ.flags(),
                "-proc:none",
                source)
            .run();

    assertThat(result.lines().get(0))
        .startsWith(
            "Lenient leaves the editor strict, as this ecj lacks ast/ASTNode.IsCapturedOuterLocal");
    assertThat(result.lines().stream().filter(line -> line.contains("enient"))).hasSize(1);
    assertThat(result.output()).contains("2 errors");
  }

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Ecj#all")
  void validLibrary_keepsItsBytes(Ecj ecj) {
    Folders.write(temp.resolve(".lenient"), "");
    List<Path> sources = Folders.files(Library.COMMONS_IO.unpack(temp), ".java");

    Result stock = ecj.plain("-encoding", "UTF-8", "-d", temp.resolve("stock"), sources).ok();

    assertThat(ecj.withAgent("-encoding", "UTF-8", "-d", temp.resolve("agent"), sources))
        .isEqualTo(stock);
    assertThat(Folders.differingClasses(temp.resolve("stock"), temp.resolve("agent"))).isEmpty();
  }

  @Test
  void javac_loadsNoneOfAnEditorsHost() {
    Result loaded =
        Jdk.newest().javac("-J-verbose:class", Project.lenient(), "-d", temp, source).run().ok();

    assertThat(loaded.output()).contains("dev.lenient.internal.host.javac.");
    assertThat(loaded.output())
        .doesNotContainMatch("dev\\.lenient\\.internal\\.host\\.(eclipse|netbeans)");
  }
}

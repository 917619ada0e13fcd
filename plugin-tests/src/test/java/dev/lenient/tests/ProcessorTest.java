package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.lenient.LenientProcessor;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Generator;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** How the processor fits into a build. */
class ProcessorTest {
  private static final String COMPILERS = "dev.lenient.tests.support.Javac#all";
  private static final String SOURCE =
      """
      public class A {
        @interface Marker {}
        @Marker @SuppressWarnings("uncheked") void run() {
          @SuppressWarnings("serail") int local;
        }
      }
      """;
  private static final List<String> BOTH = List.of("3 suppression", "4 suppression");

  @TempDir Path temp;

  private Result compile(Javac javac, String source, Object... flags) {
    Path file = Folders.write(temp.resolve("A.java"), source);
    return javac.compile(
        "-processorpath", Project.JAR, "-d", Folders.fresh(temp), List.of(flags), file);
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void everyWayToTurnItOn_checksOnce(Javac javac) {
    for (String flags :
        List.of(
            "-g",
            "-proc:only",
            "-Xplugin:Lenient",
            "-Xplugin:Lenient -proc:none",
            "-Xplugin:Lenient -proc:only")) {
      Result built = compile(javac, SOURCE, List.of(flags.split(" "))).ok();
      assertWithMessage(flags).that(built.warnings()).isEqualTo(BOTH);
    }
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void strictBuild_staysSilent(Javac javac) {
    Folders.write(temp.resolve("more/B.java"), "class B {}");
    String source = "class A extends B { @interface M {} @M @SuppressWarnings(\"cast\") int n; }";
    List<Object> strict =
        List.of("-Xlint:all,-path", "-Werror", "-sourcepath", temp.resolve("more"));

    assertThat(compile(javac, source, strict)).isEqualTo(new Result(0, ""));
    assertThat(compile(javac, source, strict, "-Xplugin:Lenient")).isEqualTo(new Result(0, ""));
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void withThePlugin_noRoundRunsButOptionsCount(Javac javac) {
    Result built =
        compile(javac, SOURCE, "-XprintRounds", "-Xplugin:Lenient", "-Alenient.allow=serail");

    assertThat(built.output()).doesNotContain("Round");
    assertThat(built.warnings()).containsExactly("3 suppression");
    assertThat(compile(javac, SOURCE, "-XprintRounds").output()).contains("Round 1");
  }

  @ParameterizedTest
  @MethodSource(COMPILERS)
  void moduleDeclaration_isChecked(Javac javac) {
    Path module =
        Folders.write(temp.resolve("module-info.java"), "@SuppressWarnings(\"modul\") module a {}");

    assertThat(
            javac
                .compile("-processorpath", Project.JAR, "-d", temp.resolve("out"), module)
                .warnings())
        .containsExactly("1 suppression");
  }

  @Test
  void errorLevelAndBadOptions_failTheBuild() {
    Javac javac = Javac.installed().get(0);

    assertThat(compile(javac, SOURCE, "-Alenient.suppression=error").output())
        .contains("A.java:3: error: [lenient:suppression]");
    assertThat(compile(javac, SOURCE, "-Alenient.tools=jvac").output())
        .contains("did you mean \"javac\"");
    assertThat(compile(javac, SOURCE, "-Alenient.fix=a").output())
        .contains("needs -Xplugin:Lenient");
  }

  @Test
  void laterProcessor_stillGetsItsAnnotations() {
    Compilation compilation = compileWith(new LenientProcessor(), new Generator());

    assertThat(compilation.errors().toString()).contains("Generated.java");
  }

  @Test
  void wrappedEnvironment_stillSeesLocals() {
    assertThat(compileWith(wrapped(false)).warnings()).hasSize(2);
  }

  @Test
  void foreignCompiler_getsMembersChecked() {
    assertThat(compileWith(wrapped(true)).warnings()).hasSize(1);
  }

  @Test
  void completions_areLiteralsWithDocumentation() {
    List<Completion> offers = new ArrayList<>();
    Processor asks =
        forward(
            Processor.class,
            new LenientProcessor(),
            (method, arguments) -> {
              if (method.equals("process")) {
                for (Element element :
                    ((RoundEnvironment) arguments[1])
                        .getElementsAnnotatedWith(SuppressWarnings.class)) {
                  for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
                    new LenientProcessor()
                        .getCompletions(element, mirror, null, "\"unch")
                        .forEach(offers::add);
                  }
                }
              }
              return null;
            });

    compileWith(asks);

    assertThat(offers.get(0).getValue()).isEqualTo("\"unchecked\"");
    assertThat(offers.get(0).getMessage()).startsWith("javac: silences ");
    assertThat(offers.stream().map(Completion::getValue).toList()).containsNoDuplicates();
  }

  private static Compilation compileWith(Processor... processors) {
    return Compiler.javac()
        .withProcessors(processors)
        .compile(JavaFileObjects.forSourceString("A", SOURCE));
  }

  private static Processor wrapped(boolean hideJavac) {
    return forward(
        Processor.class,
        new LenientProcessor(),
        (method, arguments) -> {
          if (method.equals("init")) {
            ProcessingEnvironment real = (ProcessingEnvironment) arguments[0];
            Elements elements =
                forward(Elements.class, real.getElementUtils(), (name, rest) -> null);
            arguments[0] =
                forward(
                    ProcessingEnvironment.class,
                    real,
                    (name, rest) -> hideJavac && name.equals("getElementUtils") ? elements : null);
          }
          return null;
        });
  }

  /** A proxy that asks {@code first}, and then the target if that has no answer. */
  private static <T> T forward(
      Class<T> type, T target, BiFunction<String, Object[], Object> first) {
    return type.cast(
        Proxy.newProxyInstance(
            ProcessorTest.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              Object answer = first.apply(method.getName(), arguments);
              return answer != null ? answer : method.invoke(target, arguments);
            }));
  }
}

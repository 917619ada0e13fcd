package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class JShellTest {
  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Jdk#installed")
  void evaluatesOrdinaryAndLenientSnippets(Jdk jdk) {
    Result session =
        new Command(
                jdk.tool("jshell"),
                List.of("-J-XX:TieredStopAtLevel=1", "-J-Djava.util.prefs.userRoot=" + temp),
                List.of("--execution", "local", "-J--add-modules=jdk.unsupported"),
                List.of("-C--processor-path=" + Project.JAR, "-C-Xplugin:Lenient"))
            .reading(
                """
                int plain = 20 + 1
                int nap() { Thread.sleep(1); return 2; System.gc(); }
                throw new IllegalStateException("ordinary");
                int later() { return ahead(); }
                int ahead() { return plain; }
                int broken = "text"
                System.out.println("result " + later() * nap())
                /exit
                """)
            .run()
            .ok();

    assertThat(session.output()).contains("result 42");
    assertThat(session.output()).contains("IllegalStateException: ordinary");
    assertThat(session.output()).contains("incompatible types");
    assertThat(session.output()).doesNotContainMatch("at (jdk\\.|dev\\.lenient)");
    assertThat(
            Pattern.compile("\\[lenient:\\w+]")
                .matcher(session.output())
                .results()
                .map(MatchResult::group))
        .containsExactly("[lenient:unreported]", "[lenient:unreachable]");
  }
}

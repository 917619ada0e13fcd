package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Project;
import dev.lenient.tests.support.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the README as a newcomer would, in a copy of the checkout. */
@Tag("slow")
class ReadmeTest {
  private static final String README = Folders.read(Project.ROOT.resolve("README.md"));

  /** The one command that cannot be run from here, as it is what runs this test. */
  private static final String TESTS = "mvn verify\n";

  @TempDir Path temp;

  @Test
  void eachCommand_succeeds_andPrintsWhatIsShown() {
    Path origin = Project.copyTo(temp.resolve("origin"));
    new Command(
            "sh",
            "-ec",
            "git init -q; git add .; git -c user.name=Test -c user.email=test@example.org commit -qm Copy")
        .in(origin)
        .run()
        .ok();
    List<MatchResult> blocks =
        Pattern.compile("(?s)```(\\w*)\\n(.*?)```").matcher(README).results().toList();
    String printed = "";

    for (MatchResult block : blocks) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "sh" ->
            printed = text.equals(TESTS) ? "" : run(text.replace("URL", origin.toUri().toString()));
        case "text" -> assertThat(printed).containsMatch(linesInOrder(text));
        default ->
            assertThat(text).isEqualTo(Folders.read(origin.resolve("samples/demo/Demo.java")));
      }
    }

    assertThat(blocks.stream().map(block -> block.group(2))).contains(TESTS);
    run("git apply strict.patch\njavac -d target samples/demo/Demo.java");
    assertThat(run("! mvn -B compile -f samples/unfinished")).contains("COMPILATION ERROR");
  }

  @Test
  void eachLinkInTheManual_leadsToAFileAndAHeading() {
    List<Path> pages = new ArrayList<>(Folders.files(Project.ROOT.resolve("docs"), ".md"));
    pages.add(Project.ROOT.resolve("README.md"));

    for (Path page : pages) {
      for (MatchResult link :
          Pattern.compile("]\\(([^)#: ]*)(?:#([\\w-]+))?\\)")
              .matcher(Folders.read(page))
              .results()
              .toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        var check = assertWithMessage("%s in %s", link.group(), page);
        check.that(Files.exists(target)).isTrue();
        if (link.group(2) != null) {
          check
              .that(
                  Folders.read(target)
                      .lines()
                      .filter(line -> line.startsWith("#"))
                      .map(ReadmeTest::anchor)
                      .toList())
              .contains(link.group(2));
        }
      }
    }
  }

  private static String anchor(String heading) {
    return heading.replaceAll("[^\\w -]", "").strip().replace(' ', '-').toLowerCase(Locale.ROOT);
  }

  /** The next commands find the folder and the path as these leave them, as in one terminal. */
  private String run(String commands) {
    String script =
        """
        [ ! -f shell ] || . ./shell
        trap 'echo "cd $PWD; PATH=$PATH" > %s/shell' EXIT
        """
            .formatted(temp);
    Result result =
        new Command("sh", "-e", "-c", script + commands)
            .in(temp)
            .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
            .run();
    // The sample's tests are not all green, which is its point.
    assertWithMessage(result.output())
        .that(result.status())
        .isEqualTo(commands.contains("lenient quiet mvn test") ? 1 : 0);
    return result.output().replaceAll("\u001b\\[[\\d;]*m", "");
  }

  /** Other lines may stand between them, and an ellipsis stands for any text. */
  private static String linesInOrder(String shown) {
    return shown
        .lines()
        .map(line -> "^" + Pattern.quote(line).replace("…", "\\E.*\\Q") + "$")
        .collect(joining("(?s:.*)", "(?m)", ""));
  }
}

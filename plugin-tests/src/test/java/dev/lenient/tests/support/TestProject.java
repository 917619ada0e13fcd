package dev.lenient.tests.support;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A copy of a project whose tests say in a comment, after their name, which states the verdict must
 * give their runs: {@code // passed blocked}.
 */
public record TestProject(Path root) {
  private static final Pattern EXPECTATION =
      Pattern.compile("(?m)(\\w+)\\([^\\n]*// ((?:(?:passed|failed|blocked|skipped) ?)+)$");
  private static final Pattern METHOD = Pattern.compile("(?:void|>) (\\w+)\\(");

  /** Lays folders of {@code src/test/resources/projects} over each other. */
  public static TestProject of(Path root, String... layers) {
    for (String layer : layers) {
      Folders.copy(Project.CASES.resolveSibling("projects").resolve(layer), root);
    }
    return new TestProject(root);
  }

  /** Each dependency is {@code GROUP:ARTIFACT:VERSION}, and is for the tests. */
  public static String pom(String name, String head, List<String> dependencies, String plugins) {
    String listed =
        dependencies.stream()
            .map(
                each ->
                    "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
                            .formatted((Object[]) each.split(":", -1))
                        + (each.endsWith(":") ? "" : "<scope>test</scope>")
                        + "</dependency>")
            .collect(joining("\n"));
    return """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>%s</artifactId><version>1</version>%s
          <properties>
            <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
            <maven.compiler.release>17</maven.compiler.release>
            <argLine>-XX:TieredStopAtLevel=1</argLine>
          </properties>
          <dependencies>%s</dependencies>
          <build><pluginManagement><plugins>%s</plugins></pluginManagement><plugins>%s</plugins></build>
        </project>
        """
        .formatted(
            name,
            head,
            listed,
            plugin("resources", "3.3.1", "")
                + plugin("compiler", "3.14.1", "")
                + plugin("surefire", "3.5.4", "")
                + plugin("jar", "3.4.2", "")
                + plugin("install", "3.1.4", "")
                + plugin("deploy", "3.1.4", ""),
            plugins);
  }

  public static String plugin(String name, String version, String body) {
    return "<plugin><artifactId>maven-%s-plugin</artifactId><version>%s</version>%s</plugin>"
        .formatted(name, version, body);
  }

  public TestProject with(String file, String text) {
    Folders.write(root.resolve(file), text);
    return this;
  }

  public void edit(String file, String before, String after) {
    String text = Folders.read(root.resolve(file));
    assertThat(text).contains(before);
    with(file, text.replace(before, after));
  }

  /** Runs a tool under {@code lenient}, with a verdict file. */
  public Result run(Tools.OnJdk tool, String words, Object... arguments) {
    return tool.lenient(
            Project.JAR,
            List.of(("defer verdict=verdict.json " + words).strip().split(" ")),
            root,
            arguments)
        .with("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
        .run();
  }

  /** Each run of a test as {@code NAME STATE}, as the comments have it. */
  public List<String> expectedStates() {
    List<String> states = new ArrayList<>();
    for (Path file : Folders.files(root, ".java")) {
      for (MatchResult line : EXPECTATION.matcher(Folders.read(file)).results().toList()) {
        String text = Folders.read(file).substring(0, line.end()).replaceFirst("(?s).*\\n", "");
        String name = METHOD.matcher(text).results().findFirst().orElseThrow().group(1);
        Stream.of(line.group(2).split(" ")).forEach(state -> states.add(name + " " + state));
      }
    }
    assertThat(states).isNotEmpty();
    return states;
  }

  /** The same as the verdict has it. */
  public List<String> states() {
    List<String> states = new ArrayList<>();
    verdict()
        .get("tests")
        .forEach(test -> states.add(test.get("name").asText() + " " + test.get("state").asText()));
    return states;
  }

  /** The messages of the errors that a member of a test lists, such as its {@code errors}. */
  public List<String> errorsOf(String test, String member) {
    List<String> messages = new ArrayList<>();
    JsonNode verdict = verdict();
    for (JsonNode each : verdict.get("tests")) {
      if (each.get("name").asText().equals(test)) {
        each.path(member)
            .forEach(
                index ->
                    messages.add(verdict.get("errors").get(index.asInt()).get("message").asText()));
      }
    }
    return messages;
  }

  public JsonNode verdict() {
    try {
      return new ObjectMapper().readTree(root.resolve("verdict.json").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void assertStates(Result run) {
    assertWithMessage(run.output())
        .that(Files.exists(root.resolve("verdict.json")) ? states() : List.of())
        .containsExactlyElementsIn(expectedStates());
  }
}

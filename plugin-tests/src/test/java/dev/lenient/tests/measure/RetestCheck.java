package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.TestProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Makes one seeded edit at a time in two copies of a module, and holds the verdict of {@code
 * retest} in one against that of a full run in the other. Each round also undoes the edit before
 * it.
 */
final class RetestCheck {
  private record Edit(String kind, Pattern place, String replacement) {
    Edit(String kind, String place, String replacement) {
      this(kind, Pattern.compile("(?m)" + place), replacement);
    }
  }

  private static final List<Edit> EDITS =
      List.of(
          new Edit("comparison", "^( +if \\([^\"\\n]*) == ", "$1 != "),
          new Edit("result", "^( +return )(true|false);", "$1!$2;"),
          new Edit("lost call", "^ {4,}\\w+(\\.\\w+)?\\([^;{}\\n]*\\);$", ""),
          new Edit(
              "constant", "^( +[a-z ]*static final (?:int|String) \\w+ = [^;\\n]+);", "$1 + 1;"),
          new Edit(
              "new override",
              "^(public (?:final )?class [^{]*\\{)$",
              "$1 @Override public int hashCode() { return 7; }"),
          new Edit(
              "supertype",
              "^(public (?:final )?class \\w+) \\{$",
              "$1 implements java.io.Serializable {"),
          new Edit(
              "annotation",
              "^ +@(?!Override|Suppress|Deprecated|Nullable)\\w+(\\([^\\n]*\\))?$",
              ""),
          new Edit("signature", "^( +)public( [\\w<>]+ \\w+\\()", "$1protected$2"),
          new Edit("unfinished code", "^( +return )\\w+;", "$1unwritten();"));

  private final Path partial;
  private final Path whole;

  RetestCheck(Path module, Path scratch) {
    partial = new Checkout(module, scratch).root;
    whole = new Checkout(module, scratch).root;
  }

  void measure() {
    Random random = new Random(Long.getLong("seed", 1));
    List<Path> sources =
        Folders.files(whole.resolve("src/main/java"), ".java").stream()
            .map(whole::relativize)
            .sorted()
            .toList();
    List<String> differences = new ArrayList<>();
    testsOf(partial, "retest");
    for (int round = 0; round < Integer.getInteger("edits", 50); ) {
      Path file = sources.get(random.nextInt(sources.size()));
      Edit edit = EDITS.get(random.nextInt(EDITS.size()));
      String text = Folders.read(whole.resolve(file));
      List<MatchResult> places = edit.place().matcher(text).results().toList();
      if (!places.isEmpty()) {
        MatchResult place = places.get(random.nextInt(places.size()));
        write(
            file,
            text.substring(0, place.start())
                + edit.place().matcher(place.group()).replaceFirst(edit.replacement())
                + text.substring(place.end()));
        differences.addAll(compare(++round + ", " + edit.kind() + " in " + file.getFileName()));
        write(file, text);
      }
    }
    assertThat(differences).isEmpty();
  }

  private void write(Path file, String text) {
    List.of(partial, whole).forEach(root -> Folders.write(root.resolve(file), text));
  }

  private List<String> compare(String edit) {
    Map<String, JsonNode> chosen = testsOf(partial, "retest");
    Map<String, JsonNode> all = testsOf(whole, "quiet");
    List<String> differences = new ArrayList<>();
    chosen.forEach(
        (id, test) -> {
          if (test.has("carried")
              && !(all.containsKey(id) && all.get(id).get("state").equals(test.get("state")))) {
            differences.add(
                edit
                    + ": "
                    + id
                    + " was carried as "
                    + test.get("state")
                    + ", and is "
                    + (all.containsKey(id) ? all.get(id).get("state") : "gone"));
          }
        });
    all.keySet().stream()
        .filter(id -> !chosen.containsKey(id))
        .forEach(id -> differences.add(edit + ": " + id + " is missing"));
    long ran = chosen.values().stream().filter(test -> !test.has("carried")).count();
    long open =
        all.values().stream()
            .filter(test -> test.get("state").asText().matches("failed|blocked"))
            .count();
    System.out.printf(
        "%s: %d of %d ran, %d failed or blocked, %d differ%n",
        edit, ran, all.size(), open, differences.size());
    differences.stream().limit(2).forEach(System.out::println);
    return differences;
  }

  private static Map<String, JsonNode> testsOf(Path root, String word) {
    new Command(
            Launcher.COMMAND,
            word,
            "verdict=verdict.json",
            "mvn",
            "-B",
            "-q",
            "test",
            "-Dsurefire.timeout=120")
        .in(root)
        .run();
    Map<String, JsonNode> tests = new TreeMap<>();
    new TestProject(root)
        .verdict()
        .get("tests")
        .forEach(test -> tests.put(test.get("id").asText(), test));
    return tests;
  }
}

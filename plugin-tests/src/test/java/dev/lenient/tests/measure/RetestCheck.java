package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Holds the verdict of {@code retest} against that of a full run, after each of many changes. */
final class RetestCheck {
  private record Edit(String kind, String folder, Pattern place, String replacement) {
    Edit(String kind, String place, String replacement) {
      this(kind, "src/main/java", Pattern.compile("(?m)" + place), replacement);
    }

    Edit within(String other) {
      return new Edit(kind, other, place, replacement);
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
          new Edit("unfinished code", "^( +return )\\w+;", "$1unwritten();"),
          new Edit(
                  "test's assertion",
                  "^( +)assertTrue\\(([^,;\\n]*)\\);$|^( +)(assertThat\\([^;\\n]*\\))\\.isEqualTo\\(",
                  "$1$3if (true) { throw new AssertionError(); } $0")
              .within("src/test/java"),
          new Edit("test's name", "(@Test\\s+(?:public )?void \\w+)", "$1Renamed")
              .within("src/test/java"),
          new Edit(
                  "resource",
                  "^([\\w.]+ ?= ?|\\s*<\\w+>|INSERT INTO \\w+ VALUES \\([^'\\n]*')\\w",
                  "$1x")
              .within("src/main/resources"),
          new Edit("test's resource", "(?s)\\A.*\\z", "x").within("src/test/resources"));

  private final Retested copy;
  private final Random random = new Random(Long.getLong("seed", 1));

  /** It puts back what the last edit has replaced. */
  private Runnable undo = () -> {};

  RetestCheck(Path module, Path scratch) {
    copy = new Retested(module, scratch);
  }

  /** The kinds take turns, in a shuffled order, and those of main code come twice. */
  void afterEdits() {
    Map<String, BooleanSupplier> kinds = new TreeMap<>();
    EDITS.forEach(edit -> kinds.put(edit.kind(), () -> make(edit)));
    List<String> order =
        new ArrayList<>(
            EDITS.stream()
                .filter(edit -> edit.folder().equals("src/main/java"))
                .map(Edit::kind)
                .toList());
    new Witnesses(copy)
        .changes()
        .forEach(
            (kind, change) ->
                kinds.put(
                    kind,
                    () -> {
                      change.run();
                      return true;
                    }));
    order.addAll(kinds.keySet());
    copy.compare("no edit");
    for (int round = 0, turn = 0; round < Integer.getInteger("edits", 50); turn++) {
      if (turn % order.size() == 0) {
        Collections.shuffle(order, random);
      }
      String kind = order.get(turn % order.size());
      undo.run();
      undo = () -> {};
      if (kinds.get(kind).getAsBoolean()) {
        copy.compare(++round + ", " + kind);
      }
    }
    assertThat(copy.differences).isEmpty();
  }

  /** Returns false if the module has no place for it. */
  private boolean make(Edit edit) {
    List<Path> files = new ArrayList<>(Folders.files(copy.root.resolve(edit.folder()), ""));
    files.removeIf(
        file ->
            file.toString().contains(Witnesses.PACKAGE) || file.toString().contains("META-INF"));
    Collections.shuffle(files, random);
    for (Path file : files) {
      byte[] before = Folders.bytes(file);
      String text = new String(before, ISO_8859_1);
      List<MatchResult> places = edit.place().matcher(text).results().toList();
      if (!places.isEmpty()) {
        MatchResult place = places.get(random.nextInt(places.size()));
        String name = copy.root.relativize(file).toString();
        String after =
            text.substring(0, place.start())
                + edit.place().matcher(place.group()).replaceFirst(edit.replacement())
                + text.substring(place.end());
        copy.write(name, after.getBytes(ISO_8859_1));
        undo = () -> copy.write(name, before);
        System.out.print(
            file.getFileName() + ":" + text.substring(0, place.start() + 1).lines().count() + " ");
        return true;
      }
    }
    return false;
  }

  /** The module is a clone. Its tests and its build stay as they were before the first commit. */
  void afterCommits() {
    List<String> commits =
        new ArrayList<>(
            git(
                copy.root,
                "log",
                "--first-parent",
                "--format=%h",
                "-" + Integer.getInteger("commits", 30),
                "--",
                "src/main"));
    Collections.reverse(commits);
    git(copy.root, "checkout", "--force", commits.get(0) + "^");
    copy.compare("before " + commits.get(0));
    for (String commit : commits) {
      git(copy.root, "restore", "--source", commit, "--staged", "--worktree", "src/main");
      copy.compare(commit);
    }
    assertThat(copy.differences).isEmpty();
  }

  private static List<String> git(Path root, String... words) {
    return new Command("git", List.of(words)).in(root).run().ok().lines();
  }
}

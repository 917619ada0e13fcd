package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Sources;
import dev.lenient.tests.support.TestProject;
import dev.lenient.tests.support.Tools;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** How many of a library's tests the verdict still calls passed beside unused unfinished code. */
final class UnusedCode {
  private static final int ROUNDS = Integer.parseInt(System.getenv().getOrDefault("ROUNDS", "3"));

  private final Checkout checkout;

  UnusedCode(Checkout checkout) {
    this.checkout = checkout;
  }

  /** Each round makes one edit of every kind at once, each in another file. */
  void measure() {
    Set<String> sound = passed();
    Random random = new Random(Long.getLong("seed", 33));
    long kept = 0;
    int edits = 0;
    for (int round = 0; round < ROUNDS; round++) {
      Map<Path, String> originals = new HashMap<>();
      for (Unfinished edit : Unfinished.values()) {
        if (edit.addsOnlyUnusedCode()) {
          System.out.println("  " + edit + " in " + apply(edit, random, originals).getFileName());
          edits++;
        }
      }
      long still = passed().stream().filter(sound::contains).count();
      System.out.printf("  %d of %d%n", still, sound.size());
      kept += still;
      originals.forEach(Folders::write);
    }
    double share = 100.0 * kept / ROUNDS / sound.size();
    System.out.printf(
        "%s, %d tests, %d edits: %.2f%% stay passed%n", checkout, sound.size(), edits, share);
    assertThat(share).isAtLeast(99.0);
  }

  /** A larger file is drawn more often. */
  private Path apply(Unfinished edit, Random random, Map<Path, String> originals) {
    List<Path> files = checkout.sources("main");
    int largest = files.stream().mapToInt(file -> Folders.bytes(file).length).max().orElseThrow();
    while (true) {
      Path file = files.get(random.nextInt(files.size()));
      boolean isDrawn =
          !originals.containsKey(file) && random.nextInt(largest) < Folders.bytes(file).length;
      Unfinished.Edited edited = isDrawn ? edit.apply(Sources.parse(file), random) : null;
      if (edited != null) {
        originals.put(file, Folders.read(file));
        Folders.write(file, edited.text());
        return file;
      }
    }
  }

  private Set<String> passed() {
    TestProject project = new TestProject(checkout.root);
    Result run = project.run(Tools.mavens().get(0), "", "-B", "-q", "test");
    Set<String> ids = new HashSet<>();
    for (JsonNode test : project.verdict().get("tests")) {
      if (test.get("state").asText().equals("passed")) {
        ids.add(test.get("id").asText());
      }
    }
    assertWithMessage(run.output()).that(ids).isNotEmpty();
    run.lines().stream()
        .dropWhile(line -> !line.startsWith("Fix first"))
        .forEach(System.out::println);
    return ids;
  }
}

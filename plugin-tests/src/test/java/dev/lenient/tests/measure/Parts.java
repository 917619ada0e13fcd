package dev.lenient.tests.measure;

import static java.util.Objects.requireNonNull;

import dev.lenient.tests.support.Folders;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the parts of a measurement that the command line names, or all of them. */
final class Parts {
  private final Map<String, Consumer<Path>> parts = new LinkedHashMap<>();

  /** A part is given a scratch folder, and fails by throwing. */
  Parts add(String name, Consumer<Path> part) {
    parts.put(name, part);
    return this;
  }

  void run(String... names) {
    if (!parts.keySet().containsAll(List.of(names))) {
      System.err.println("The parts are " + parts.keySet());
      System.exit(2);
    }
    int failures = 0;
    for (String name : names.length == 0 ? parts.keySet() : List.of(names)) {
      System.out.println("== " + name);
      Path scratch = Folders.fresh(Path.of(System.getProperty("java.io.tmpdir"), "lenient"));
      try {
        requireNonNull(parts.get(name)).accept(scratch);
        Folders.delete(scratch);
      } catch (AssertionError e) {
        System.out.println("FAILED, see " + scratch + ": " + e.getMessage());
        failures++;
      }
    }
    System.exit(failures == 0 ? 0 : 1);
  }
}

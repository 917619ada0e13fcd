package dev.lenient.tests.measure;

import com.fasterxml.jackson.databind.JsonNode;
import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.TestProject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;

/** A copy of a module, in which {@code retest} runs after each change. */
final class Retested {
  final Path root;
  final Map<String, String> environment = new TreeMap<>();
  final Map<String, String> properties = new TreeMap<>();
  final List<String> differences = new ArrayList<>();

  Retested(Path module, Path scratch) {
    root = new Checkout(module, scratch).root;
  }

  /** Null deletes the file. */
  void write(String file, byte[] bytes) {
    if (bytes != null) {
      Folders.write(root.resolve(file), bytes);
    } else if (Files.exists(root.resolve(file))) {
      Folders.delete(root.resolve(file));
    }
  }

  /** Holds each state against the full run's, whether it was carried or not. */
  void compare(String change) {
    Map<String, JsonNode> chosen = testsOf("retest");
    boolean endedEarly = isPartial();
    // The full run must not leave its recording for the next retest.
    Path recording = root.resolve("target/lenient");
    Path aside = root.resolveSibling("recording");
    move(recording, aside);
    Map<String, JsonNode> all = testsOf("quiet");
    Folders.delete(recording);
    move(aside, recording);
    Set<String> ids = new TreeSet<>(chosen.keySet());
    ids.addAll(all.keySet());
    if (endedEarly && isPartial()) {
      System.out.print("(both runs ended early) ");
      ids.removeIf(id -> !chosen.containsKey(id) || !all.containsKey(id));
    }
    List<String> own = new ArrayList<>();
    for (String id : ids) {
      if (!stateOf(chosen.get(id)).equals(stateOf(all.get(id)))) {
        boolean wasCarried = chosen.containsKey(id) && chosen.get(id).has("carried");
        own.add(
            "  %s: %s is %s%s, and %s in a full run"
                .formatted(
                    change,
                    id,
                    wasCarried ? "carried as " : "",
                    stateOf(chosen.get(id)),
                    stateOf(all.get(id))));
      }
    }
    System.out.printf(
        "%s: %d of %d ran, %d failed or blocked, %d differ%n",
        change,
        chosen.values().stream().filter(test -> !test.has("carried")).count(),
        all.size(),
        all.values().stream().filter(test -> stateOf(test).matches("failed|blocked")).count(),
        own.size());
    own.stream().limit(3).forEach(System.out::println);
    differences.addAll(own);
  }

  private static String stateOf(JsonNode test) {
    return test == null ? "missing" : test.get("state").asText();
  }

  private boolean isPartial() {
    return new TestProject(root).verdict().path("partial").asBoolean();
  }

  private static void move(Path from, Path to) {
    try {
      Files.move(from, to);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Map<String, JsonNode> testsOf(String word) {
    Command command =
        new Command(
            Launcher.COMMAND,
            word,
            "verdict=verdict.json",
            "mvn",
            "-B",
            "-q",
            "test",
            properties.entrySet().stream().map(each -> "-D" + each).toList());
    environment.forEach(command::with);
    Timer timer = new Timer(true);
    timer.schedule(new Killer(), TimeUnit.MINUTES.toMillis(3));
    command.in(root).run();
    timer.cancel();
    Map<String, JsonNode> tests = new TreeMap<>();
    new TestProject(root)
        .verdict()
        .get("tests")
        .forEach(test -> tests.put(test.get("id").asText(), test));
    return tests;
  }

  /** An edit may make a test hang, and Surefire's own timeout does not end its JVM. */
  private static final class Killer extends TimerTask {
    @Override
    public void run() {
      ProcessHandle.current()
          .descendants()
          .filter(process -> process.info().commandLine().orElse("").contains("surefirebooter"))
          .forEach(ProcessHandle::destroyForcibly);
    }
  }
}

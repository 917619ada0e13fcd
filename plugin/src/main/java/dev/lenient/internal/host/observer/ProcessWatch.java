package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Event;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Has each JVM that a test starts record itself too. */
final class ProcessWatch {
  private static final int LONGEST_SCRIPT = 65_536;
  private static final Pattern MAY_START_A_JVM =
      Pattern.compile(
          "(?i)\\b(javaw?|java_home|jshell|mvnw?|gradlew?|ant|jbang|docker)\\b|\\.jar\\b");

  private final Session session;
  private final URL agent;
  private final boolean isWanted;
  private final AtomicInteger started = new AtomicInteger();

  /** Takes whether there is any error for a process to meet. */
  ProcessWatch(Session session, URL agent, boolean isWanted) {
    this.isWanted = isWanted;
    this.session = session;
    this.agent = agent;
  }

  /** Returns the command to run in its place. */
  String[] starts(String[] command, @Nullable String folder) {
    List<String> words = new ArrayList<>(List.of(command));
    if (isWanted
        && isThisJvmsLauncher(words.get(0))
        && !words.toString().contains("--limit-modules")) {
      String name = ProcessHandle.current().pid() + "-" + started.incrementAndGet();
      String lenient = String.valueOf(((URLClassLoader) getClass().getClassLoader()).getURLs()[0]);
      String options = BuildOptions.encode(List.of(lenient, session.run.folder().toString(), name));
      words.add(1, "-javaagent:" + Path.of(URI.create(agent.toString())) + "=" + options);
      tell(name);
    } else if (words.stream()
        .anyMatch(
            word ->
                MAY_START_A_JVM
                    .matcher(
                        word
                            + " "
                            + scriptIn(
                                new File(word).isAbsolute()
                                    ? new File(word)
                                    : new File(folder, word)))
                    .find())) {
      tell("");
    }
    return words.toArray(new String[0]);
  }

  /** Another JVM might die of the agent. */
  private static boolean isThisJvmsLauncher(String program) {
    File own = new File(System.getProperty("java.home"), "bin/java");
    List<String> folders =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    File started =
        program.equals("java")
            ? folders.stream()
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElse(new File(program))
            : new File(program);
    try {
      return started.getCanonicalPath().replaceFirst("\\.exe$", "").equals(own.getCanonicalPath());
    } catch (IOException e) {
      return false;
    }
  }

  private void tell(String process) {
    session.recorder.files.add(
        new Event.Spawned(
            session.recorder.footprints.origin(), Stack.here().methodsOf(session), process));
  }

  private static String scriptIn(File file) {
    try {
      return file.isFile() && file.length() <= LONGEST_SCRIPT
          ? Files.readString(file.toPath())
          : "";
    } catch (IOException noText) {
      return "";
    }
  }
}

package dev.lenient.internal.host.observer;
import java.net.URI;
import java.net.URL;
import java.util.ArrayList;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Event;
import java.io.File;
import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.net.URLClassLoader;

import java.util.concurrent.atomic.AtomicInteger;

/** Has each JVM that a test starts record itself too. */
final class ProcessWatch {
  private static final int LONGEST_SCRIPT = 65_536;
  private static final Pattern MAY_START_A_JVM =
      Pattern.compile("(?i)\\b(javaw?|java_home|jshell|mvnw?|gradlew?|ant|jbang|docker)\\b|\\.jar\\b");

  private final Session session;
  private final URL agent;
  private final AtomicInteger started = new AtomicInteger();

  ProcessWatch(Session session, URL agent) {
    this.session = session;
    this.agent = agent;
  }

  /** Returns the command to run in its place. */
  String[] starts(String[] command, @Nullable String folder) {
    List<String> words = new ArrayList<>(List.of(command));
    if (words.get(0).matches("(.*[/\\\\])?javaw?(\\.exe)?")) {
      // If that JVM is too old for the agent, it records nothing, and the verdict sees that.
      String name = ProcessHandle.current().pid() + "-" + started.incrementAndGet();
      String lenient = String.valueOf(((URLClassLoader) getClass().getClassLoader()).getURLs()[0]);
      String options = BuildOptions.encode(List.of(lenient, session.run.folder().toString(), name));
      words.add(1, "-javaagent:" + Path.of(URI.create(agent.toString())) + "=" + options);
      tell(name);
    } else if (words.stream().anyMatch(word -> MAY_START_A_JVM.matcher(word + " " + scriptIn(new File(word).isAbsolute() ? new File(word) : new File(folder, word))).find())) {
      tell("");
    }
    return words.toArray(new String[0]);
  }

  private void tell(String process) {
    session.recorder.files.add(
        new Event.Spawned(session.recorder.footprints.origin(), Stack.here().methodsOf(session), process));
  }

  private static String scriptIn(File file) {
    try {
      return file.isFile() && file.length() <= LONGEST_SCRIPT ? Files.readString(file.toPath()) : "";
    } catch (IOException noText) {
      return "";
    }
  }
}

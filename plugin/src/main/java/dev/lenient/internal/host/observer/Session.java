package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Input;
import dev.lenient.internal.core.protocol.Origin;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of tests in this JVM. */
final class Session {
  /** The name of that kept work. No class has it. */
  private static final String BUNDLES = "resource bundles";

  final TestRun run;
  final Recorder recorder;
  final ErrorWatch errors;
  final ReadWatch reads;
  final ProcessWatch processes;
  final Map<@Nullable ClassLoader, AdapterLoader> loaders =
      Collections.synchronizedMap(new HashMap<>());

  private final SocketWatch sockets;
  private final Set<String> code;

  Session(TestRun run, Path events, Hits hits, Probes probes, URL agent) throws IOException {
    Plan plan = run.plan();
    this.run = run;
    this.code = new HashSet<>(plan.code());
    this.recorder = new Recorder(new EventFiles(events), plan, code, hits);
    this.errors = new ErrorWatch(this, plan.marks(), probes);
    this.sockets = new SocketWatch(recorder.footprints.inputs);
    this.reads = new ReadWatch(this, plan.marks());
    this.processes = new ProcessWatch(this, agent, !plan.marks().isEmpty());
  }

  /** Whether a class, named with slashes, is the project's. */
  boolean owns(String type) {
    return code.contains(type);
  }

  /** For the points that tell of files, tasks and contexts. */
  void hear(Point point, Object subject, @Nullable Object argument) {
    Footprints footprints = recorder.footprints;
    switch (point) {
      case STREAM_READ -> reads.readsFile(String.valueOf(argument));
      case STREAM_WRITTEN -> reads.writesFile(String.valueOf(argument));
      case PATH_READ -> reads.readsFile(subject.toString());
      case PATH_WRITTEN -> reads.writesFile(subject.toString());
      case ENTRY_READ -> reads.readsEntry(subject, String.valueOf(argument));
      case FILE_SOUGHT, PATH_SOUGHT -> footprints.inputs.touches(subject, Input.Kind.FILE);
      case FOLDER_LISTED -> footprints.inputs.touches(subject, Input.Kind.FOLDER);
      case SOCKET_LISTENS, CHANNEL_LISTENS -> sockets.listens(subject);
      case SOCKET_CONNECTS -> sockets.connects(subject, argument);
      case SOCKET_WRITTEN -> sockets.writes(subject);
      case DATAGRAM_SENT -> footprints.inputs.goesOutside();
      case TASK_MADE -> footprints.work.handOut(subject, recorder.workers.current());
      case TASK_QUEUED ->
          footprints.work.handOut(
              requireNonNullElse(argument, subject), recorder.workers.current());
      case TASK_BEGINS -> footprints.work.takeUp(subject);
      case TASK_TAKEN -> footprints.work.takeUp(argument);
      case TASK_ENDS -> footprints.work.takeUp(null);
      case SPRING_WANTED, QUARKUS_WANTED ->
          footprints.askForContext(requireNonNullElse(argument, point));
      case BUNDLE_WANTED -> {
        if (!subject.toString().startsWith("sun.") && !subject.toString().startsWith("com.sun.")) {
          footprints.relyOn(BUNDLES);
        }
      }
      case BUNDLE_SOUGHT -> footprints.beginWork(BUNDLES);
      case BUNDLE_MADE -> footprints.endWork(BUNDLES);
      case MOCK_OPENED -> recorder.settings.openMocks.add(subject);
      case MOCK_CLOSED -> recorder.settings.openMocks.remove(subject);
      case CONTEXT_GIVEN -> footprints.endWork(Origin.CONTEXT);
      default -> throw new IllegalArgumentException(point.name());
    }
  }
}

package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.ObserverAgent;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Hears what the code that {@link Probes} has inserted reports, and hands it to the right run. */
public final class Observer {
  private record Session(
      Recorder recorder, ErrorWatch errors, Map<@Nullable ClassLoader, AdapterLoader> loaders) {}

  private final Probes probes;
  private final boolean isFork;
  private final List<Session> open = new CopyOnWriteArrayList<>();

  /** A build tool's own JVM may run the tests of several modules at once. */
  @SuppressWarnings("ThreadLocalUsage") // A JVM has one observer.
  private final InheritableThreadLocal<@Nullable Session> inherited =
      new InheritableThreadLocal<>();

  private Observer(Probes probes, boolean isFork) {
    this.probes = probes;
    this.isFork = isFork;
  }

  /** Called by the agent. The folder is empty where runs are named later. */
  public static void start(String folder, Instrumentation instrumentation)
      throws IOException, ReflectiveOperationException, UnmodifiableClassException {
    Probes probes = new Probes(instrumentation);
    Observer observer = new Observer(probes, !folder.isEmpty());
    Map<String, BiFunction<Object, @Nullable Object, @Nullable Object>> hooks = new HashMap<>();
    for (Point point : Point.values()) {
      hooks.put(point.name(), (subject, argument) -> observer.hear(point, subject, argument));
    }
    hooks.put(Point.ERROR_MADE.name(), (error, unused) -> observer.hearError((Error) error));
    hooks.put(Point.WAITS.name(), (unused, nothing) -> Watchdog.throwIfDoomed());
    hooks.put(Probes.LACKS, (mark, unused) -> observer.hearMark((String) mark));
    hooks.put(
        Probes.CONSTRUCTS, (how, with) -> TestObjects.make((Constructor<?>) how, (Object[]) with));
    hooks.put(ObserverAgent.SWITCH, (unused, run) -> observer.switchTo((Path) run));
    probes.install(hooks);
    if (observer.isFork) {
      Recorder recorder = observer.begin(Path.of(folder));
      Runtime.getRuntime().addShutdownHook(new Thread(recorder::exit, "lenient-exit"));
    }
  }

  private Recorder begin(Path folder) throws IOException {
    TestRun run = new TestRun(folder);
    Plan plan = run.plan();
    Recorder recorder = new Recorder(run.newEvents(), Set.copyOf(plan.leftOut()));
    probes.watch(plan.marks());
    ErrorWatch errors = new ErrorWatch(recorder, plan.marks(), probes);
    Session session = new Session(recorder, errors, Collections.synchronizedMap(new HashMap<>()));
    open.add(session);
    inherited.set(session);
    return recorder;
  }

  private @Nullable Object switchTo(@Nullable Path folder) {
    Session old = inherited.get();
    try {
      if (old != null && open.remove(old)) {
        old.recorder().exit();
        old.recorder().close();
      }
      return folder == null ? null : begin(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A thread that the whole JVM shares may work for any. */
  private List<Session> sessions() {
    Session own = inherited.get();
    boolean isShared = Thread.currentThread().getName().startsWith("ForkJoinPool.commonPool");
    return own == null || isShared || !open.contains(own) ? open : List.of(own);
  }

  private @Nullable Object hearError(Error error) {
    // The constructor of any other class has yet to run.
    if (error.getClass() == Error.class || error.getClass() == NoClassDefFoundError.class) {
      for (Session session : sessions()) {
        session.errors().made(error);
      }
    }
    return null;
  }

  private @Nullable Object hearMark(String mark) {
    for (Session session : sessions()) {
      session.recorder().lacks(mark);
    }
    return null;
  }

  private @Nullable Object hear(Point point, Object subject, @Nullable Object argument) {
    Session session = isFork ? open.get(0) : inherited.get();
    if (session != null && open.contains(session)) {
      Class<?> type = subject.getClass();
      // A subclass may come from another loader than its framework.
      while (type.getSuperclass() != Object.class) {
        type = type.getSuperclass();
      }
      try {
        session
            .loaders()
            .computeIfAbsent(
                type.getClassLoader(), key -> new AdapterLoader(key, session.recorder()))
            .adapterFor(point.framework)
            .hear(point, subject, argument);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        session.recorder().giveUp("Lenient cannot follow this release of their framework: " + e);
      }
    }
    return null;
  }
}

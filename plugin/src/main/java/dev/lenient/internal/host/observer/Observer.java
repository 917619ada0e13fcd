package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.Aspect;
import dev.lenient.internal.core.protocol.Input;
import dev.lenient.internal.core.protocol.ObserverAgent;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hears what the probes report, and hands it to the right run. */
public final class Observer {
  /** What a field of the hook holds. */
  private interface Ear extends BiFunction<Object, @Nullable Object, @Nullable Object> {}

  private final List<Session> open = new CopyOnWriteArrayList<>();
  private final Hits hits = new Hits();
  private final CodeProbes code = new CodeProbes(hits, open);
  private final Probes probes;
  private final URL agent;
  private final boolean isFork;

  /** A build tool's own JVM may run the tests of several modules at once. */
  @SuppressWarnings("ThreadLocalUsage") // A JVM has one observer.
  private final InheritableThreadLocal<@Nullable Session> inherited =
      new InheritableThreadLocal<>();

  private Observer(Probes probes, URL agent, boolean isFork) {
    this.probes = probes;
    this.agent = agent;
    this.isFork = isFork;
  }

  /**
   * Called by the agent.
   *
   * @param place the folder of the run, which is empty where runs are named later; and on a second
   *     line, the name of a JVM that a test has started
   */
  public static void start(String place, URL agent, Instrumentation instrumentation)
      throws IOException, ReflectiveOperationException, UnmodifiableClassException {
    String[] lines = place.split("\n", 2);
    Observer observer = new Observer(new Probes(instrumentation), agent, !place.isEmpty());
    // A probe within the loading of a class must find its own classes loaded.
    for (Class<?> type :
        List.of(
            Session.class,
            ReadWatch.class,
            InputWatch.class,
            Input.class,
            Input.Kind.class,
            Stack.class,
            Aspect.class,
            Point.class)) {
      Class.forName(type.getName());
    }
    Hook.define(observer.ears(lines.length == 1), observer.hits.flags, instrumentation);
    // A test may install a security manager.
    Class.forName(Slot.class.getName());
    if (observer.isFork) {
      TestRun run = new TestRun(Path.of(lines[0]));
      Recorder recorder =
          observer.begin(run, lines.length == 1 ? run.newEvents() : run.eventsOf(lines[1]));
      Runtime.getRuntime().addShutdownHook(new Thread(recorder::exit, "lenient-exit"));
    }
    observer.probes.install();
    instrumentation.addTransformer(observer.code, true);
  }

  /** The tests that a test runs in another JVM are no tests of this run. */
  private Map<String, Ear> ears(boolean followsTests) {
    Map<String, Ear> ears = new HashMap<>();
    for (Point point : Point.values()) {
      ears.put(
          point.name(),
          switch (point) {
            case ERROR_MADE -> (error, unused) -> hearError((Error) error);
            case CLASS_MISSED -> (missed, unused) -> hearMiss((ClassNotFoundException) missed);
            case WAITS -> (unused, nothing) -> Watchdog.throwIfDoomed();
            case CLASS_FOUND, CLASS_READ ->
                (type, unused) -> type != null && code.hit((Class<?>) type);
            case CLASS_LOADED ->
                (type, unused) -> type != null && code.hitIfSought((Class<?>) type);
            case FIELDS_READ -> (type, unused) -> hearReflection(type, Aspect.FIELDS);
            case METHOD_SOUGHT ->
                (type, name) -> hearReflection(type, String.valueOf(name), Aspect.METHODS);
            case CONSTRUCTORS_READ ->
                (type, unused) -> hearReflection(type, "<init>", Aspect.METHODS);
            case METHODS_READ -> (type, unused) -> hearReflection(type, Aspect.METHODS);
            case BEAN_READ ->
                (type, unused) ->
                    type instanceof Class ? hearReflection(type, Aspect.METHODS) : null;
            case ANNOTATIONS_READ ->
                (element, unused) -> hearReflection(element, Aspect.ANNOTATIONS);
            case VALUE_USED -> (field, unused) -> hearReflection(field, Aspect.VALUE);
            case SERIALIZED -> (type, unused) -> hearReflection(type, Aspect.SERIAL_FORM);
            case TYPE_READ -> (field, unused) -> hearReflection(field, Aspect.TYPE);
            case PROCESS_STARTS ->
                (command, folder) -> hearProcess((String[]) command, (String) folder);
            case CASE_RUNS ->
                (result, test) -> followsTests && isLeftOut(requireNonNull(test)) ? test : null;
            default ->
                point.framework.isEmpty()
                    ? (subject, argument) -> hearUse(point, subject, argument)
                    : (subject, argument) ->
                        followsTests ? hearFramework(point, subject, argument) : null;
          });
    }
    ears.put(
        CodeProbes.INITIALIZES, (type, unused) -> tell(run -> run.beginInitializer((String) type)));
    ears.put(
        CodeProbes.INITIALIZED, (type, unused) -> tell(run -> run.endInitializer((String) type)));
    ears.put(
        Probes.CONSTRUCTS, (how, with) -> TestObjects.make((Constructor<?>) how, (Object[]) with));
    ears.put(
        LastResort.ASKS,
        (error, method) -> TestObjects.forgives((Error) error, (String) method) ? error : null);
    ears.put(ObserverAgent.SWITCH, (unused, run) -> switchTo((Path) run));
    return ears;
  }

  private Recorder begin(TestRun run, Path events) throws IOException {
    Session session = new Session(run, events, hits, probes, agent);
    // That loads what the probes in files need.
    session.hear(Point.ENTRY_READ, "", "");
    inherited.set(session);
    open.add(session);
    return session.recorder;
  }

  private @Nullable Object switchTo(@Nullable Path folder) {
    Session old = inherited.get();
    try {
      if (old != null && open.remove(old)) {
        old.recorder.exit();
        old.recorder.files.close();
      }
      return folder == null ? null : begin(new TestRun(folder), new TestRun(folder).newEvents());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A thread that the whole JVM shares may work for any. */
  private List<Session> sessions() {
    if (open.size() < 2) {
      return open;
    }
    Session own = inherited.get();
    boolean isShared = Thread.currentThread().getName().startsWith("ForkJoinPool.commonPool");
    return own == null || isShared || !open.contains(own) ? open : List.of(own);
  }

  private @Nullable Object hearError(Error error) {
    // The constructor of any other class has yet to run.
    if ((error.getClass() == Error.class || error.getClass() == NoClassDefFoundError.class)
        && !Slot.isListing()) {
      for (Session session : sessions()) {
        session.errors.made(error);
      }
    }
    return null;
  }

  private @Nullable Object hearMiss(ClassNotFoundException missed) {
    if (missed.getClass() == ClassNotFoundException.class && !Slot.isListing()) {
      for (Session session : sessions()) {
        session.errors.missed(String.valueOf(missed.getMessage()).replace('.', '/'));
      }
    }
    return null;
  }

  private @Nullable Object hearReflection(Object element, Aspect aspect) {
    return hearReflection(element, ReadWatch.nameOf(element), aspect);
  }

  private @Nullable Object hearReflection(Object element, String member, Aspect aspect) {
    if (code.hit(ReadWatch.classOf(element))) {
      for (Session session : sessions()) {
        session.reads.reflects(element, member, aspect);
      }
    }
    return null;
  }

  private @Nullable Object hearUse(
      Point point, @Nullable Object subject, @Nullable Object argument) {
    for (Session session : sessions()) {
      session.hear(point, subject == null ? "" : subject, argument);
    }
    return null;
  }

  private Object hearProcess(String[] command, @Nullable String folder) {
    Session own = isFork ? open.get(0) : inherited.get();
    // Mockito starts a process only to attach its agent to this JVM.
    if (!Stack.here().actor().startsWith("org.mockito.")) {
      sessions().forEach(session -> session.recorder.footprints.inputs.goesOutside());
    }
    return own != null && open.contains(own) ? own.processes.starts(command, folder) : command;
  }

  private @Nullable Object tell(Consumer<Footprints> news) {
    sessions().forEach(session -> news.accept(session.recorder.footprints));
    return null;
  }

  /** A case of JUnit 3 shows itself as {@code testAdds(p.TillTest)}. */
  private boolean isLeftOut(Object test) {
    Session session = isFork ? open.get(0) : inherited.get();
    if (session == null || session.recorder.leftOut().isEmpty() || session.recorder.isInTest()) {
      return false;
    }
    return session
        .recorder
        .leftOut()
        .contains(TestName.of(test.getClass().getName(), test.toString()));
  }

  private @Nullable Object hearFramework(Point point, Object subject, @Nullable Object argument) {
    Session session = isFork ? open.get(0) : inherited.get();
    if (session != null && open.contains(session)) {
      Class<?> type = subject.getClass();
      // A subclass may come from another loader than its framework.
      while (type.getSuperclass() != Object.class) {
        type = type.getSuperclass();
      }
      try {
        session
            .loaders
            .computeIfAbsent(type.getClassLoader(), key -> new AdapterLoader(key, session.recorder))
            .adapterFor(point.framework)
            .hear(point, subject, argument);
      } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
        session.recorder.giveUp("Lenient cannot follow this release of their framework: " + e);
      }
    }
    return null;
  }
}

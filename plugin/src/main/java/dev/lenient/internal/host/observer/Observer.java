package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.verdict.Event;
import dev.lenient.internal.core.verdict.ObserverAgent;
import dev.lenient.internal.core.verdict.TestName;
import dev.lenient.internal.core.verdict.TestRun;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Hears what the code that {@link Probes} has inserted reports, and hands it on. */
public final class Observer implements BiFunction<String, @Nullable Object, @Nullable Object> {
  private record Session(
      Recorder recorder, ErrorWatch errors, JUnitPlatform platform, JUnit4 junit4, TestNg testNg) {}

  private final Probes probes = new Probes();
  private volatile @Nullable Session session;

  private Observer() {}

  /** Called by the agent. The folder is empty where a run is named later. */
  public static void start(String folder, Instrumentation instrumentation)
      throws IOException, ReflectiveOperationException, UnmodifiableClassException {
    Observer observer = new Observer();
    // Every loader and module can see java.lang, which is opened to this loader alone.
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(),
        Map.of(),
        Map.of("java.lang", Set.of(Observer.class.getModule())),
        Set.of(),
        Map.of());
    MethodHandles.privateLookupIn(Error.class, MethodHandles.lookup())
        .defineClass(hookClass())
        .getField(ObserverAgent.HOOK_FIELD)
        .set(null, observer);
    instrumentation.addTransformer(observer.probes, true);
    instrumentation.retransformClasses(Error.class);
    observer.switchTo(folder.isEmpty() ? null : folder);
  }

  private static byte[] hookClass() {
    ClassWriter hook = new ClassWriter(0);
    hook.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        ObserverAgent.HOOK,
        null,
        "java/lang/Object",
        null);
    hook.visitField(
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC,
        ObserverAgent.HOOK_FIELD,
        Probes.LISTENER,
        null,
        null);
    return hook.toByteArray();
  }

  private void switchTo(@Nullable Object folder) throws IOException {
    Session old = session;
    session = null;
    if (old != null) {
      old.recorder().close();
    }
    if (folder != null) {
      TestRun run = new TestRun(Path.of(folder.toString()));
      MarkedClasses marks = run.marks();
      Set<TestName> leftOut = run.leftOut();
      Recorder recorder = new Recorder(run.newEvents());
      probes.watch(marks);
      session =
          new Session(
              recorder,
              new ErrorWatch(recorder, marks),
              new JUnitPlatform(recorder, leftOut),
              new JUnit4(recorder, leftOut),
              new TestNg(recorder, leftOut));
    }
  }

  /** For a probe at a return, the first argument is the value, and the result takes its place. */
  @Override
  public @Nullable Object apply(String event, @Nullable Object subject) {
    if (event.equals(Probes.CONSTRUCT) && subject instanceof Map.Entry<?, ?> call) {
      return TestNg.construct((Constructor<?>) call.getKey(), (Object[]) call.getValue());
    }
    Session current = session;
    try {
      if (event.equals(ObserverAgent.SWITCH)) {
        switchTo(subject);
      } else if (current != null && subject instanceof String mark) {
        current.recorder().passes(mark);
      } else if (current != null && subject instanceof Object[] arguments) {
        return dispatch(current, event, arguments);
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      // The verdict must not pass for a whole one.
      if (current != null) {
        current.recorder().giveUp(e);
      }
    }
    return subject instanceof Object[] arguments ? arguments[0] : null;
  }

  private static @Nullable Object dispatch(Session session, String event, Object[] arguments) {
    switch (Probes.Point.valueOf(event)) {
      case ERROR_MADE -> session.errors().made((Error) arguments[0]);
      case PLATFORM_STARTED -> session.platform().started(arguments[0], arguments[1]);
      case PLATFORM_SKIPPED -> session.platform().skipped(arguments[0], arguments[1]);
      case PLATFORM_FINISHED ->
          session.platform().finished(arguments[0], arguments[1], arguments[2]);
      case PLATFORM_DISCOVERS -> session.junit4().leaveFilteringToThePlatform();
      case PLATFORM_FILTERS -> {
        return session.platform().withRetestFilter((List<?>) arguments[0], arguments[1]);
      }
      case JUNIT4_RUN -> session.junit4().groupStarted(arguments[0], arguments[1]);
      case JUNIT4_RAN -> session.junit4().groupFinished(arguments[0], arguments[1]);
      case JUNIT4_CHILDREN -> {
        return session.junit4().retested((Collection<?>) arguments[0], arguments[1]);
      }
      case JUNIT4_STARTED -> session.junit4().started(arguments[0], arguments[1]);
      case JUNIT4_FINISHED -> session.junit4().finished(arguments[0], arguments[1]);
      case JUNIT4_IGNORED -> session.junit4().ignored(arguments[0], arguments[1]);
      case JUNIT4_FAILED ->
          session.junit4().failed(arguments[0], arguments[1], Event.Outcome.FAILED);
      case JUNIT4_ABORTED ->
          session.junit4().failed(arguments[0], arguments[1], Event.Outcome.ABORTED);
      case TESTNG_RUN -> session.testNg().started(arguments[0]);
      case TESTNG_RAN -> session.testNg().finished(arguments[0]);
    }
    return arguments[0];
  }
}

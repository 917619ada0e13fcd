package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.DeferredError;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ends a blocked test that goes on waiting, as for a thread that the error has killed. It looks
 * twice a second, and counts a look if the test is somewhere that it has been before.
 */
final class Watchdog {
  private static final int LOOK_MILLIS = 500;
  private static final int INTERRUPT_AT = 16;
  private static final int THROW_AT = 20;
  private static final int HALT_AT = 28;
  private static final int MOST_SUSPECTS = 100;
  private static final Pattern JDK = Pattern.compile("(java|jdk|sun)\\..*");
  private static final Pattern RUNNER =
      Pattern.compile("org\\.(junit|testng|gradle|apache\\.maven)\\..*");

  private static final Set<Thread> INTERRUPTED = ConcurrentHashMap.newKeySet();
  private static final Set<Thread> DOOMED = ConcurrentHashMap.newKeySet();

  private final Recorder recorder;
  private final Workers workers;
  private final Probes probes;
  private final Map<Node, List<List<String>>> looks = new HashMap<>();
  private final Set<DeferredError> suspects = new LinkedHashSet<>();
  private final Standstill standstill = new Standstill();

  Watchdog(Recorder recorder, Probes probes) {
    this.recorder = recorder;
    this.workers = recorder.workers;
    this.probes = probes;
  }

  /** Takes an error that may be why a test waits for ever, although it has reached none. */
  synchronized void suspect(DeferredError error) {
    if (suspects.size() < MOST_SUSPECTS && suspects.add(error) && suspects.size() == 1) {
      // The thread belongs to no test's group, where a check for leaks would find it.
      ThreadGroup group = Thread.currentThread().getThreadGroup();
      while (group.getParent() != null) {
        group = group.getParent();
      }
      Thread thread = new Thread(group, this::watch, "lenient-watchdog", 0, false);
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** The next test must not inherit what was meant for this one. */
  static void release() {
    DOOMED.remove(Thread.currentThread());
    if (INTERRUPTED.remove(Thread.currentThread())) {
      var unused = Thread.interrupted();
    }
  }

  static @Nullable Object throwIfDoomed() {
    if (DOOMED.remove(Thread.currentThread())) {
      throw new Error("this test is blocked, and went on waiting");
    }
    return null;
  }

  private void watch() {
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS));
      var unused = Thread.interrupted();
      List<DeferredError> errors = suspects();
      // No test may end, and the next begin, between a look and what follows from it.
      synchronized (workers) {
        Map<Thread, Node> blocked = workers.leaves();
        if (standstill.hasLasted(blocked)) {
          blocked
              .values()
              .forEach(node -> errors.forEach(error -> recorder.reach(node, error, true)));
        }
        blocked.values().removeIf(node -> node.andGroups().noneMatch(each -> each.isBlocked));
        looks.keySet().retainAll(blocked.values());
        blocked.forEach(this::look);
      }
    }
  }

  private synchronized List<DeferredError> suspects() {
    return List.copyOf(suspects);
  }

  private void look(Thread thread, Node node) {
    List<String> place =
        Stream.of(thread.getStackTrace())
            .filter(frame -> !JDK.matcher(frame.getClassName()).matches())
            .map(frame -> frame.getClassName() + "." + frame.getMethodName())
            .toList();
    List<List<String>> earlier = looks.computeIfAbsent(node, key -> new ArrayList<>());
    // A runner may hold up a group, and a test that has moved on has a new grace.
    if (place.isEmpty()
        || (!node.isTest && RUNNER.matcher(place.get(0)).matches())
        || (INTERRUPTED.contains(thread) && !earlier.contains(place))) {
      earlier.clear();
    }
    earlier.add(place);
    int repeats = earlier.size() - Set.copyOf(earlier).size();
    if (repeats >= HALT_AT) {
      System.err.println(
          "lenient: ending this JVM, as " + node.name.brief() + " is blocked and hangs");
      Runtime.getRuntime().halt(1);
    } else if (repeats >= THROW_AT) {
      makeThrow(thread);
    }
    if (repeats >= INTERRUPT_AT) {
      INTERRUPTED.add(thread);
      thread.interrupt();
    }
  }

  @SuppressWarnings({"deprecation", "removal"})
  private void makeThrow(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError fromJava20) {
      try {
        probes.watchWaits();
        DOOMED.add(thread);
      } catch (UnmodifiableClassException e) {
        // Then the JVM has to end.
      }
    }
  }
}

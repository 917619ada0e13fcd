package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.protocol.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Knows which work is under way that later tests will rely on, and who has handed out each task.
 */
final class KeptWork {
  private static final int MOST_TASKS = 2_000;
  private static final int MOST_PLACES = 100;

  /**
   * What was going on when a task or a thread was made.
   *
   * @param place holds the stack of its maker, who may keep its result
   */
  record Errand(
      @Nullable Node test, List<String> within, boolean isThread, @Nullable Throwable place) {}

  private static final Errand NONE = new Errand(null, List.of(), false, null);

  private final Map<Thread, List<String>> open = new ConcurrentHashMap<>();
  private final Map<Object, String> contexts = new ConcurrentHashMap<>();

  private final AtomicInteger places = new AtomicInteger();
  private final AtomicInteger numbers = new AtomicInteger();

  /** By hash of identity, which keeps no task alive and runs no code of it. */
  private final Map<Integer, Errand> tasks = new LinkedHashMap<>();

  @SuppressWarnings("ThreadLocalUsage") // A run has one of these.
  private final InheritableThreadLocal<Errand> errand =
      new InheritableThreadLocal<>() {
        @Override
        protected Errand initialValue() {
          return NONE;
        }

        @Override
        protected Errand childValue(Errand parents) {
          return new Errand(null, own(), true, place());
        }
      };

  /** Takes what the framework tells its contexts apart by. */
  String nameOf(Object key) {
    return contexts.computeIfAbsent(key, unused -> Origin.CONTEXT + numbers.incrementAndGet());
  }

  void begin(String work) {
    handDown();
    List<String> own = new ArrayList<>(own());
    own.add(work);
    open.put(Thread.currentThread(), own);
  }

  /** Ends the innermost work whose name begins so, and all that has failed within it. */
  void end(String start) {
    List<String> own = own();
    int at = own.size() - 1;
    while (at >= 0 && !own.get(at).startsWith(start)) {
      at--;
    }
    if (at > 0) {
      open.put(Thread.currentThread(), List.copyOf(own.subList(0, at)));
    } else if (at == 0) {
      endAll();
    }
  }

  /** Only a value that is set reaches a new thread. */
  private void handDown() {
    errand.set(errand());
  }

  /** Work that throws never says that it has ended. */
  void endAll() {
    handDown();
    places.set(0);
    open.remove(Thread.currentThread());
  }

  private List<String> own() {
    return open.getOrDefault(Thread.currentThread(), List.of());
  }

  List<String> anywhere() {
    List<String> all = new ArrayList<>();
    open.values().forEach(all::addAll);
    return all;
  }

  Errand errand() {
    return requireNonNull(errand.get());
  }

  /** That which this thread works for. Any thread may work for a context that is being built. */
  List<String> here(boolean threadIsTheProjects) {
    Set<String> within = new LinkedHashSet<>(own());
    anywhere().stream().filter(work -> work.startsWith(Origin.CONTEXT)).forEach(within::add);
    if (!errand().isThread() || threadIsTheProjects) {
      within.addAll(errand().within());
    }
    return List.copyOf(within);
  }

  void handOut(Object task, @Nullable Node node) {
    Node test = node != null && node.isTest ? node : errand().test();
    if (test != null || !own().isEmpty()) {
      Errand sent = new Errand(test, own(), false, place());
      synchronized (tasks) {
        tasks.put(System.identityHashCode(task), sent);
        if (tasks.size() > MOST_TASKS) {
          tasks.remove(tasks.keySet().iterator().next());
        }
      }
    }
  }

  /** A stack is dear, and a test that hands out thousands of tasks keeps few of them. */
  private @Nullable Throwable place() {
    return places.incrementAndGet() <= MOST_PLACES ? new Throwable() : null;
  }

  /** Null stands for no task. */
  void takeUp(@Nullable Object task) {
    synchronized (tasks) {
      errand.set(tasks.getOrDefault(System.identityHashCode(task), NONE));
    }
  }
}

package dev.lenient.internal.host.observer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.verdict.Event;
import dev.lenient.internal.core.verdict.TestName;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the events of one JVM, and knows on whose behalf each thread works. */
final class Recorder {
  private static final int LONGEST_MESSAGES = 8_000;
  private static final Pattern POOL =
      Pattern.compile(
          "java\\.util\\.(Timer|concurrent\\.(ThreadPoolExecutor|ForkJoin)).*|io\\.netty\\..*");

  /** A test, or a group of tests. */
  static final class Node {
    private final int number;
    private final @Nullable Node parent;
    private final boolean isTest;
    private final TestName name;
    private final Set<String> written = ConcurrentHashMap.newKeySet();
    private @Nullable Node interrupted;

    private Node(int number, @Nullable Node parent, boolean isTest, TestName name) {
      this.number = number;
      this.parent = parent;
      this.isTest = isTest;
      this.name = name;
    }

    TestName name() {
      return name;
    }

    /** An engine or an anonymous suite runs no code of the user's. */
    private boolean isUsers() {
      return !name.type().isEmpty();
    }
  }

  private final OutputStream out;

  @SuppressWarnings("ThreadLocalUsage") // A JVM has one recorder.
  private final ThreadLocal<@Nullable Node> current = new ThreadLocal<>();

  /** The node that was running when a thread was made. */
  @SuppressWarnings("ThreadLocalUsage")
  private final InheritableThreadLocal<@Nullable Node> creator = new InheritableThreadLocal<>();

  private final Map<Node, Object> running = new LinkedHashMap<>();
  private final Map<Object, Boolean> followed = new java.util.WeakHashMap<>();
  private final Set<Thread> runners = Collections.newSetFromMap(new java.util.WeakHashMap<>());
  private @Nullable Node lastTest;
  private int count;
  private boolean hasGivenUp;

  Recorder(Path file) throws IOException {
    // Not a channel, which an interrupted test would close.
    this.out = new FileOutputStream(file.toFile());
    runners.add(Thread.currentThread());
  }

  /**
   * Whether the events of a notifier count. They do not if a test runs tests of its own, or if one
   * framework runs another, as the platform does JUnit 4.
   */
  synchronized boolean follows(Object notifier, Object framework) {
    Boolean known = followed.get(notifier);
    if (known == null) {
      Node maker = creator.get();
      known =
          !(maker != null && maker.isTest && running.containsKey(maker))
              && Set.of(framework).containsAll(running.values());
      followed.put(notifier, known);
    }
    return known;
  }

  synchronized Node declare(@Nullable Node parent, boolean isTest, TestName name, Object identity) {
    Node node = new Node(count++, parent, isTest, name);
    write(
        (isTest ? Event.TEST : Event.GROUP)
            .line(
                node.number,
                parent == null ? -1 : parent.number,
                name.type(),
                name.method(),
                identity));
    return node;
  }

  synchronized void begin(Node node, Object framework) {
    running.put(node, framework);
    node.interrupted = current.get();
    focus(node);
    write(Event.BEGINS.line(node.number));
  }

  /** From now on this thread works for the node. */
  synchronized void focus(@Nullable Node node) {
    runners.add(Thread.currentThread());
    current.set(node);
    creator.set(node);
  }

  void end(Node node, Event.Outcome outcome, @Nullable Throwable failure) {
    // A message may run the user's code, which must not hold the lock.
    String line =
        Event.ENDS.line(
            node.number,
            outcome,
            failure == null ? "" : summaryOf(failure),
            failure == null ? "" : messagesOf(failure));
    synchronized (this) {
      if (running.remove(node) != null && node.isTest) {
        lastTest = node;
      }
      if (current.get() == node) {
        focus(node.interrupted);
      }
      write(line);
    }
  }

  /** Takes the classes on the stack of the thread that has made the error. */
  synchronized void reaches(String headline, Set<String> stack) {
    List<Node> owners = owners(stack);
    for (Node node : owners) {
      if (node.written.add(headline + (owners.size() > 1))) {
        write(Event.REACHES.line(node.number, headline, owners.size() > 1));
      }
    }
    if (owners.isEmpty()) {
      write(
          Event.PRECEDES.line(count, Stream.concat(Stream.of(headline), stack.stream()).toArray()));
    }
  }

  void passes(String mark) {
    Node own = current.get();
    if (own == null || !own.written.contains(mark)) {
      synchronized (this) {
        for (Node node : owners(null)) {
          if (node.written.add(mark)) {
            write(Event.PASSES.line(node.number, mark));
          }
        }
      }
    }
  }

  /** The nodes that this thread may be working for. Without a stack, it may be a pool's. */
  private List<Node> owners(@Nullable Set<String> stack) {
    Node own = current.get();
    boolean isPooled =
        stack == null || stack.stream().anyMatch(name -> POOL.matcher(name).matches());
    // A runner's pool may also lend a waiting thread to the parallel stream of another test.
    boolean isLent =
        isPooled
            && stack != null
            && stack.contains("java.util.stream.AbstractTask")
            && (own == null || !own.isTest);
    if (own != null && own.isUsers() && !isLent) {
      return List.of(own);
    } else if (runners.contains(Thread.currentThread())
        && !(isPooled && running.keySet().stream().anyMatch(node -> node.isTest))) {
      return List.of();
    }
    Node maker = creator.get();
    if (maker != null && maker.isTest && !isPooled && running.containsKey(maker)) {
      return List.of(maker);
    }
    Set<Node> candidates = new LinkedHashSet<>(running.keySet());
    for (Node node : running.keySet()) {
      for (Node group = node.parent; group != null; group = group.parent) {
        candidates.remove(group);
      }
    }
    candidates.removeIf(node -> !node.isUsers());
    // A thread may outlive the test that started it.
    if (lastTest != null
        && maker != null
        && maker.isTest
        && candidates.stream()
            .noneMatch(node -> node.isTest || node.number > requireNonNull(lastTest).number)) {
      return List.of(isPooled ? lastTest : maker);
    } else if (maker != null && maker.isTest && !isPooled) {
      candidates.add(maker);
    }
    return List.copyOf(candidates);
  }

  private static String summaryOf(Throwable failure) {
    String first = String.valueOf(failure.getMessage()).strip().lines().findFirst().orElse("");
    String type = failure.getClass().getSimpleName();
    return failure.getMessage() == null || first.isEmpty()
        ? type
        : failure instanceof AssertionError ? first : type + ": " + first;
  }

  static String messagesOf(Throwable failure) {
    StringBuilder text = new StringBuilder();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> waiting = new ArrayDeque<>(List.of(failure));
    while (!waiting.isEmpty() && text.length() < LONGEST_MESSAGES * 4) {
      Throwable next = waiting.pop();
      if (seen.add(next)) {
        String message = String.valueOf(next.getMessage());
        text.append(message, 0, Math.min(message.length(), LONGEST_MESSAGES)).append(' ');
        waiting.addAll(List.of(next.getSuppressed()));
        Stream.ofNullable(next.getCause()).forEach(waiting::push);
      }
    }
    return text.toString();
  }

  /** Leaves a group that never ends, by which the verdict knows that it is not whole. */
  synchronized void giveUp(Throwable reason) {
    if (!hasGivenUp) {
      hasGivenUp = true;
      System.err.println("lenient: cannot observe all of the tests: " + reason);
      write(Event.BEGINS.line(declare(null, false, new TestName("", ""), "").number));
    }
  }

  private void write(String line) {
    try {
      out.write(line.getBytes(UTF_8));
    } catch (IOException e) {
      if (!hasGivenUp) {
        hasGivenUp = true;
        System.err.println("lenient: cannot record the tests: " + e);
      }
    }
  }

  synchronized void close() throws IOException {
    hasGivenUp = true;
    out.close();
  }
}

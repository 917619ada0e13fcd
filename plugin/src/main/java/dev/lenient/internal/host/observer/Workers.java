package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.TestId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows which nodes are running, and on whose behalf each thread works. */
final class Workers {
  private static final Pattern POOL =
      Pattern.compile(
          "java\\.util\\.(Timer|concurrent\\.(ThreadPoolExecutor|ForkJoin)).*|io\\.netty\\..*");

  /** Where a node began, and what that thread had worked for until then. */
  private record Start(Thread thread, @Nullable Node before) {}

  /** The threads that a runner uses. Few enough, since they come from its pools. */
  private final Map<Thread, Optional<Node>> focus = new ConcurrentHashMap<>();

  private final Map<Node, Start> running = new LinkedHashMap<>();

  /** The node that was running when a thread was made. */
  @SuppressWarnings("ThreadLocalUsage") // A run has one of these.
  private final InheritableThreadLocal<@Nullable Node> creator = new InheritableThreadLocal<>();

  /** The test that has ended last, unless a node has begun since. */
  private @Nullable Node lastTest;

  Workers() {
    focus(null);
  }

  @Nullable Node current() {
    return focus.getOrDefault(Thread.currentThread(), Optional.empty()).orElse(null);
  }

  void focus(@Nullable Node node) {
    focus.put(Thread.currentThread(), Optional.ofNullable(node));
    creator.set(node);
  }

  synchronized void begin(Node node) {
    running.put(node, new Start(Thread.currentThread(), current()));
    lastTest = null;
    focus(node);
  }

  /** A framework may end a node on another thread than that on which it began. */
  synchronized void end(Node node) {
    Start start = running.remove(node);
    if (start != null) {
      lastTest = node.isTest ? node : lastTest;
      focus.replace(start.thread(), Optional.of(node), Optional.ofNullable(start.before()));
      creator.set(current());
    }
  }

  synchronized boolean anyRuns(Predicate<Node> kind) {
    return running.keySet().stream().anyMatch(kind);
  }

  /** The threads whose node is not merely waiting for its members. */
  synchronized Map<Thread, Node> leaves() {
    Map<Thread, Node> leaves = new HashMap<>();
    focus.forEach(
        (thread, own) ->
            own.filter(node -> thread.isAlive() && (!node.isTest || running.containsKey(node)))
                .filter(this::isLeaf)
                .ifPresent(node -> leaves.put(thread, node)));
    return leaves;
  }

  private boolean isLeaf(Node node) {
    for (Node other : running.keySet()) {
      for (Node group = other.parent; group != null; group = group.parent) {
        if (group.equals(node)) {
          return false;
        }
      }
    }
    return true;
  }

  /** The innermost nodes that any thread works for. */
  synchronized List<TestId> working() {
    List<Node> nodes = new ArrayList<>(running.keySet());
    for (Optional<Node> own : focus.values()) {
      if (own.isPresent() && !running.containsKey(own.get()) && !nodes.contains(own.get())) {
        nodes.add(own.get());
      }
    }
    List<TestId> ids = new ArrayList<>();
    for (Node node : nodes) {
      if (node.isUsers() && isLeaf(node)) {
        ids.add(node.id);
      }
    }
    return ids;
  }

  /** The nodes that this thread may be working for. */
  synchronized List<Node> owners(List<String> stack) {
    Node own = current();
    boolean isPooled = stack.stream().anyMatch(POOL.asMatchPredicate());
    // A runner's pool may also lend a waiting thread to the parallel stream of another test.
    boolean isLent =
        isPooled && stack.contains("java.util.stream.AbstractTask") && (own == null || !own.isTest);
    if (own != null && own.isUsers() && !isLent) {
      return List.of(own);
    } else if (focus.containsKey(Thread.currentThread())
        && !(isPooled && anyRuns(node -> node.isTest))) {
      return List.of();
    }
    Node maker = creator.get();
    Set<Node> candidates = new LinkedHashSet<>(running.keySet());
    candidates.removeIf(node -> !node.isUsers() || !isLeaf(node));
    if (maker != null && maker.isTest) {
      if (!isPooled && running.containsKey(maker)) {
        return List.of(maker);
      } else if (lastTest != null && !anyRuns(node -> node.isTest)) {
        // A thread may outlive the test that started it.
        return List.of(isPooled ? lastTest : maker);
      } else if (!isPooled) {
        candidates.add(maker);
      }
    }
    return List.copyOf(candidates);
  }
}

package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.Alteration;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.TestId;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tests that leave something changed behind a static field of the project's. After each
 * test it compares what the fields that the test has used lead to with what they led to before.
 */
final class StaticState {
  /**
   * What one field may cost a test. A larger state is compared less often, for several tests at
   * once.
   */
  private static final int BUDGET = 4_000;

  /** One static field. */
  private static final class Root {
    final Slot slot;
    final List<TestId> suspects = new ArrayList<>();
    volatile HeapDigest digest;
    volatile boolean mayChange = true;

    Root(Slot slot) {
      this.slot = slot;
      this.digest = new HeapDigest(slot);
    }
  }

  private final EventFiles files;
  private final Hits hits;
  private final BitSet untaken;
  private final Predicate<String> isOwn;

  /** What the running tests have used, and then each initializer that is under way. */
  private final List<Set<Root>> used = new ArrayList<>(List.of(new HashSet<>()));

  /** The fields that each method names, as in {@code p/Till#sum}. */
  private final Map<Integer, List<String>> fieldsByProbe = new ConcurrentHashMap<>();

  private final Map<String, WeakReference<ClassLoader>> loaders = new ConcurrentHashMap<>();
  private final Map<String, Root> roots = new ConcurrentHashMap<>();

  StaticState(EventFiles files, Hits hits, Predicate<String> isOwn) {
    this.isOwn = isOwn;
    this.files = files;
    this.hits = hits;
    this.untaken = hits.subscribe();
  }

  /** For a class that is being loaded. */
  void declare(String type, ClassLoader loader, Map<Integer, List<String>> fields) {
    loaders.put(type, new WeakReference<>(loader));
    fieldsByProbe.putAll(fields);
  }

  void initializes() {
    Set<Root> latest = takeUsed();
    synchronized (used) {
      used.get(used.size() - 1).addAll(latest);
      used.add(new HashSet<>());
    }
  }

  /**
   * What an initializer has made is where its fields start from. It may have changed others too.
   */
  void initialized(String type) {
    Set<Root> own = takeUsed();
    synchronized (used) {
      own.addAll(used.size() > 1 ? used.remove(used.size() - 1) : Set.of());
      used.forEach(own::removeAll);
    }
    for (Root root : rootsOf(classOf(type))) {
      own.remove(root);
      renew(root);
    }
    for (Root root : own) {
      if (root.suspects.isEmpty()) {
        renew(root)
            .forEach(
                field ->
                    files.add(
                        new Event.Altered(
                            new Alteration(root.slot.name(), field), List.of(), type)));
      }
    }
  }

  /** Takes the tests that may be behind all that has run since the last call. */
  void compareAfter(List<TestId> tests) {
    Set<Root> all = takeUsed();
    synchronized (used) {
      used.forEach(all::addAll);
      used.clear();
      used.add(new HashSet<>());
    }
    all.forEach(root -> compare(root, tests, BUDGET));
  }

  void compareAtExit() {
    roots.values().forEach(root -> compare(root, List.of(), Integer.MAX_VALUE));
  }

  private Set<Root> takeUsed() {
    Set<Root> latest = new HashSet<>();
    BitSet probes = hits.take(untaken);
    for (int probe = probes.nextSetBit(0); probe >= 0; probe = probes.nextSetBit(probe + 1)) {
      for (String field : fieldsByProbe.getOrDefault(probe, List.of())) {
        Root root = rootOf(field);
        if (root != null && root.mayChange) {
          latest.add(root);
        }
      }
    }
    return latest;
  }

  private void compare(Root root, List<TestId> tests, long budget) {
    List<TestId> suspects;
    // The walk may load classes, and so holds no lock.
    synchronized (root) {
      root.suspects.addAll(tests);
      if (root.suspects.size() * budget <= root.digest.size) {
        return;
      }
      suspects = List.copyOf(root.suspects);
      root.suspects.clear();
    }
    renew(root)
        .forEach(
            field ->
                files.add(
                    new Event.Altered(new Alteration(root.slot.name(), field), suspects, "")));
  }

  /** Returns the fields that have changed. */
  private Set<String> renew(Root root) {
    HeapDigest before = root.digest;
    HeapDigest now = HeapDigest.of(root.slot, isOwn);
    root.digest = now;
    root.mayChange = now.mayChange;
    return now.changedSince(before);
  }

  /** Code may name a field by a subclass. A class without an initializer is first met here. */
  private @Nullable Root rootOf(String field) {
    Root root = roots.get(field);
    if (root == null) {
      int mark = field.indexOf('#');
      root = find(classOf(field.substring(0, mark)), field.substring(mark + 1));
      if (root != null) {
        roots.putIfAbsent(field, root);
      }
    }
    return root;
  }

  private @Nullable Root find(@Nullable Class<?> type, String name) {
    if (type == null) {
      return null;
    }
    for (Root root : rootsOf(type)) {
      if (root.slot.field().equals(name)) {
        return root;
      }
    }
    return Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
        .map(parent -> find(parent, name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Class<?> classOf(String type) {
    ClassLoader loader = loaders.containsKey(type) ? loaders.get(type).get() : null;
    try {
      return loader == null ? null : Slot.loaded(loader, type);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private List<Root> rootsOf(@Nullable Class<?> type) {
    List<Root> own = new ArrayList<>();
    try {
      for (Slot slot : type == null ? List.<Slot>of() : Slot.of(type, true)) {
        // Another loader may have a class of the same name.
        own.add(
            roots.merge(
                slot.name(),
                new Root(slot),
                (old, fresh) -> old.slot.base().refersTo(slot.base().get()) ? old : fresh));
      }
    } catch (ReflectiveOperationException typeOfAFieldIsMissing) {
      // The class is left to what its code shows.
    }
    return own;
  }
}

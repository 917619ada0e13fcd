package dev.lenient.internal.host.observer;

import java.lang.constant.Constable;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Hashes of all that a static field leads to: one for that field, and one for each field of each
 * object of the project's on the way. Each covers the libraries' objects that its field holds. No
 * code of any of them runs.
 */
final class HeapDigest {
  private static final int MOST_OBJECTS = 500_000;

  /** What changes within these decides no test, or leads on to the whole heap. */
  private static final Pattern OPAQUE =
      Pattern.compile(
          "java\\.lang\\.(Class|ClassLoader|ClassValue|Module|Package|Runtime|Thread|ThreadGroup|ThreadLocal|(reflect|invoke)\\.(?!Proxy).*)"
              + "|java\\.(math|time|security|net|nio\\.(charset|file))\\..*|java\\.io\\.(File|PrintStream)|sun\\..*"
              + "|java\\.util\\.(Locale|TimeZone|Currency|ResourceBundle|Timer|(regex|concurrent\\.locks)\\..*|concurrent\\.AbstractExecutorService)"
              + "|.*Logger(Context)?|io\\.netty\\..*");

  /** The JDK's collections fill these as they are read, or only count with them. */
  private static final Set<String> INCIDENTAL =
      Set.of(
          "keySet",
          "values",
          "entrySet",
          "navigableKeySet",
          "descendingMap",
          "modCount",
          "toStringCache");

  /** No field for an object that counts only by its identity. */
  private static final ClassValue<List<Slot>> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected List<Slot> computeValue(Class<?> type) {
          return layoutOf(type);
        }
      };

  /** The hash of one field of one object. */
  private static final class Part {
    final Slot slot;
    long hash;

    Part(Slot slot) {
      this.slot = slot;
    }
  }

  private record Pending(Object object, Part part) {}

  /** By the identity of the object and the place of the field, which keeps no object alive. */
  private final Map<Long, Part> parts = new HashMap<>();

  private final Slot root;
  private boolean isWhole = true;

  /** What the walk has cost, in fields read. */
  int size;

  boolean mayChange;

  /** For a field that nothing has assigned. */
  HeapDigest(Slot root) {
    this.root = root;
    partOf(null, root);
  }

  /** Takes the test of whether a class, named with slashes, is the project's. */
  static HeapDigest of(Slot root, Predicate<String> isOwn) {
    HeapDigest digest = new HeapDigest(root);
    digest.new Walk(isOwn).run();
    return digest;
  }

  /** The names of the fields that differ, in the objects that both have met. */
  Set<String> changedSince(HeapDigest before) {
    Set<String> fields = new HashSet<>(isWhole ? Set.of() : Set.of(root.name()));
    parts.forEach(
        (place, part) -> {
          if (before.parts.getOrDefault(place, part).hash != part.hash) {
            fields.add(part.slot.name());
          }
        });
    return fields;
  }

  /** Takes null for a static field. */
  private Part partOf(@Nullable Object owner, Slot slot) {
    long place = ((long) System.identityHashCode(owner) << Integer.SIZE) + slot.offset();
    return parts.computeIfAbsent(place, any -> new Part(slot));
  }

  private static List<Slot> layoutOf(Class<?> type) {
    List<Slot> slots = new ArrayList<>();
    try {
      for (Class<?> each = type; each != null; each = each.getSuperclass()) {
        String name = each.getName();
        if (OPAQUE.matcher(name).matches()) {
          return List.of();
        } else if (each != Enum.class && !name.startsWith("java.lang.ref.")) {
          for (Slot slot : Slot.of(each, false)) {
            if (!(name.startsWith("java.") && INCIDENTAL.contains(slot.field()))) {
              slots.add(slot);
            }
          }
        }
      }
    } catch (ReflectiveOperationException typeOfAFieldIsMissing) {
      return List.of();
    }
    return slots;
  }

  private final class Walk {
    private final Predicate<String> isOwn;
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Pending> waiting = new ArrayDeque<>();

    Walk(Predicate<String> isOwn) {
      this.isOwn = isOwn;
    }

    void run() {
      Object base = root.base().get();
      if (base != null) {
        add(base, root, partOf(null, root));
      }
      while (!waiting.isEmpty() && seen.size() < MOST_OBJECTS) {
        Pending next = waiting.pop();
        visit(next.object(), next.part());
      }
      isWhole = waiting.isEmpty();
    }

    private void visit(Object object, Part part) {
      if (object instanceof Object[] items) {
        mayChange |= items.length > 0;
        for (Object item : items) {
          addReference(item, part);
        }
      } else if (object.getClass().isArray()) {
        mayChange |= Array.getLength(object) > 0;
        size += Array.getLength(object) / Long.SIZE;
        mix(Arrays.deepHashCode(new Object[] {object}), part);
      } else if (object instanceof ThreadLocal<?> local) {
        mayChange = true;
        Object value = Slot.valueOf(local);
        // Any other object there is a buffer or a formatter, which the next test will fill anew.
        boolean isState =
            value instanceof Constable
                || (value != null && isOwn.test(value.getClass().getName().replace('.', '/')));
        addReference(isState ? value : null, part);
      } else {
        for (Slot slot : LAYOUTS.get(object.getClass())) {
          add(object, slot, isOwn.test(slot.owner()) ? partOf(object, slot) : part);
        }
      }
    }

    private void add(Object owner, Slot slot, Part part) {
      mayChange |= !slot.isFinal();
      if (slot.bytes() == 0) {
        addReference(slot.referenceIn(owner), part);
      } else {
        mix(slot.bitsIn(owner), part);
      }
    }

    private void addReference(@Nullable Object value, Part part) {
      if (value instanceof String) {
        mix(value.hashCode() + (1L << Integer.SIZE), part);
      } else {
        mix(System.identityHashCode(value), part);
        if (value != null && seen.add(value)) {
          waiting.push(new Pending(value, part));
        }
      }
    }

    private void mix(long value, Part part) {
      size++;
      part.hash = part.hash * 1_000_000_007L + value;
    }
  }
}

package dev.lenient.registry;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hash table with weak class keys that is read without a lock; writers must take turns. A {@link
 * ClassValue} would leave results, and so their loaders, hanging on classes such as String.
 */
@SuppressWarnings({"NullableOptional", "OptionalAssignedToNull"}) // Null is a miss.
final class LookupCache<H> {
  private static final int SMALLEST = 64;

  private static final class Entry<H> extends WeakReference<Class<?>> {
    final Slot<H> slot;
    final @Nullable Optional<H> result;

    Entry(Class<?> type, Slot<H> slot) {
      super(type);
      this.slot = slot;
      this.result = slot.strong();
    }
  }

  /** At most a quarter full, so that a probe is short and always ends. */
  private volatile Entry<H>[] table = newTable(SMALLEST);

  private int size;

  /** A reader that races with a writer may miss, and then asks under the lock. */
  @Nullable Optional<H> get(Class<?> type) {
    Entry<H>[] entries = table;
    int mask = entries.length - 1;
    for (int i = type.hashCode() & mask; ; i = (i + 1) & mask) {
      Entry<H> entry = entries[i];
      if (entry == null) {
        return null;
      }
      if (entry.get() == type) {
        return entry.result != null ? entry.result : entry.slot.get();
      }
    }
  }

  void put(Class<?> type, Slot<H> slot) {
    if (size >= table.length / 4) {
      rebuild();
    }
    insert(table, type, new Entry<>(type, slot));
  }

  void clear() {
    size = 0;
    table = newTable(SMALLEST);
  }

  /** Also drops the entries of classes that have been unloaded. */
  private void rebuild() {
    List<Entry<H>> live =
        Stream.of(table).filter(entry -> entry != null && entry.get() != null).toList();
    Entry<H>[] entries = newTable(Math.max(SMALLEST, Integer.highestOneBit(live.size()) * 16));
    size = 0;
    for (Entry<H> entry : live) {
      Class<?> type = entry.get();
      if (type != null) {
        insert(entries, type, entry);
      }
    }
    table = entries;
  }

  private void insert(Entry<H>[] entries, Class<?> type, Entry<H> entry) {
    int i = type.hashCode() & (entries.length - 1);
    while (entries[i] != null) {
      i = (i + 1) & (entries.length - 1);
    }
    entries[i] = entry;
    size++;
  }

  @SuppressWarnings("unchecked") // The array never leaves this class.
  private static <H> Entry<H>[] newTable(int length) {
    return (Entry<H>[]) new Entry<?>[length];
  }
}

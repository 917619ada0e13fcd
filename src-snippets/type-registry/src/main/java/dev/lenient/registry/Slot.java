package dev.lenient.registry;

import java.lang.ref.WeakReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of a look-up, held weakly where a class of another loader keeps it alive. */
@SuppressWarnings("NullableOptional") // The Optional is the cached object; null says it has gone.
record Slot<H>(@Nullable Optional<H> strong, @Nullable WeakReference<Optional<H>> weak) {
  static <H> Slot<H> strong(Optional<H> result) {
    return new Slot<>(result, null);
  }

  static <H> Slot<H> weak(Optional<H> result) {
    return new Slot<>(null, new WeakReference<>(result));
  }

  @Nullable Optional<H> get() {
    return weak == null ? strong : weak.get();
  }
}

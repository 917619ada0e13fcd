package dev.lenient.registry;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Maps types to strategies of any kind, and finds the most specific one for a class: its own, a
 * superclass's, an interface's, and last {@code Object}'s. Thread-safe; a repeated look-up takes no
 * lock. It keeps no class loader alive for the sake of a class that was looked up or installed.
 *
 * @param <H> the kind of strategy
 */
public final class TypeRegistry<H> {
  private final Object lock = new Object();
  private final Map<Class<?>, Slot<H>> installed = new WeakHashMap<>();
  private final LookupCache<H> cache = new LookupCache<>();

  /** Lets a class hold its own strategy, which may refer back to it. */
  private final ClassValue<AtomicReference<Object>> anchors =
      new ClassValue<>() {
        @Override
        protected AtomicReference<Object> computeValue(Class<?> type) {
          return new AtomicReference<>();
        }
      };

  /** Creates an empty registry. */
  public TypeRegistry() {}

  /** Installs a strategy for a type and its subtypes, in place of any earlier one for that type. */
  public void install(Class<?> type, H strategy) {
    Class<?> key = boxed(type);
    Optional<H> box = Optional.of(strategy);
    synchronized (lock) {
      if (mayUnloadFirst(key, strategy.getClass())) {
        anchors.get(key).set(box);
        installed.put(key, Slot.weak(box));
      } else {
        anchors.remove(key);
        installed.put(key, Slot.strong(box));
      }
      cache.clear();
    }
  }

  /**
   * Finds the strategy for a class. A primitive type counts as its wrapper.
   *
   * @throws IllegalStateException if strategies for unrelated interfaces fit equally well
   */
  public Optional<H> find(Class<?> type) {
    Optional<H> cached = cache.get(type);
    return cached != null ? cached : resolve(type);
  }

  /** Finds the strategy for a value's class; for {@code null}, only one for {@link Void}. */
  public Optional<H> findFor(@Nullable Object value) {
    return find(value == null ? void.class : value.getClass());
  }

  private Optional<H> resolve(Class<?> type) {
    synchronized (lock) {
      Class<?> best =
          boxed(type) == Void.class
              ? Void.class
              : Specificity.best(boxed(type), installed.keySet());
      Slot<H> slot = installed.get(best);
      slot = slot != null ? slot : Slot.strong(Optional.empty());
      cache.put(type, slot);
      return requireNonNull(slot.get());
    }
  }

  private static Class<?> boxed(Class<?> type) {
    return MethodType.methodType(type).wrap().returnType();
  }

  /** Whether the type can outlive neither this library nor its strategy's class. */
  private static boolean mayUnloadFirst(Class<?> type, Class<?> strategy) {
    return !isLoadedAbove(type, TypeRegistry.class.getClassLoader())
        && (type.getClassLoader() == strategy.getClassLoader()
            || !isLoadedAbove(type, strategy.getClassLoader()));
  }

  private static boolean isLoadedAbove(Class<?> type, @Nullable ClassLoader loader) {
    ClassLoader next = loader;
    while (next != null && next != type.getClassLoader()) {
      next = next.getParent();
    }
    return next == type.getClassLoader();
  }
}

package dev.lenient.registry;

import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** Formats any object with the most specific {@link Handler} installed for it. Thread-safe. */
public final class FormatRegistry {
  private final TypeRegistry<Handler<?>> handlers = new TypeRegistry<>();

  /** Creates a registry without handlers. */
  public FormatRegistry() {}

  /** Installs a handler for a type and its subtypes, in place of any earlier one for that type. */
  public <T> void installHandler(Class<T> type, Handler<? super T> handler) {
    handlers.install(type, handler);
  }

  /**
   * Installs a handler for the type that its class gives to {@code Handler<T>}.
   *
   * @throws IllegalArgumentException if the class does not say, as a lambda's does not
   */
  public <T> void installHandler(Handler<T> handler) {
    handlers.install(HandledType.of(handler.getClass()), handler);
  }

  /** Installs every {@link Handler} that {@link ServiceLoader} finds through the class loader. */
  public void installDiscovered(ClassLoader loader) {
    for (Handler<?> handler : ServiceLoader.load(Handler.class, loader)) {
      installHandler(handler);
    }
  }

  /**
   * Formats a value; with no handler, as {@link String#valueOf(Object)} does. Only a handler for
   * {@link Void} is given {@code null}.
   *
   * @throws IllegalStateException if handlers for unrelated interfaces fit equally well
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // Found by the value's own type; null is a Void.
  public String format(@Nullable Object value) {
    Optional<Handler<?>> handler = handlers.findFor(value);
    return handler.isPresent()
        ? ((Handler<Object>) handler.get()).format(value)
        : String.valueOf(value);
  }
}

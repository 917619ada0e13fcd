package dev.lenient.registry;

/**
 * Formats values of one type.
 *
 * @param <T> the type of the values
 */
@FunctionalInterface
public interface Handler<T> {
  /** Returns the value as text. */
  String format(T value);
}

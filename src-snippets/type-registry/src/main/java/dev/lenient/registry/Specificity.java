package dev.lenient.registry;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the supertypes of a class. */
final class Specificity {
  private Specificity() {}

  /** The most specific of the candidates that {@code type} is assignable to; null if none is. */
  static @Nullable Class<?> best(Class<?> type, Collection<Class<?>> candidates) {
    List<Class<?>> fitting = candidates.stream().filter(c -> c.isAssignableFrom(type)).toList();
    List<Class<?>> narrowest =
        fitting.stream()
            .filter(
                c -> fitting.stream().noneMatch(other -> other != c && c.isAssignableFrom(other)))
            .toList();
    if (narrowest.size() < 2) {
      return narrowest.isEmpty() ? null : narrowest.get(0);
    }
    return narrowest.stream()
        .filter(Specificity::isSuperclass)
        .findAny()
        .orElseThrow(() -> tie(type, narrowest));
  }

  /** An array ranks as its elements do. */
  private static boolean isSuperclass(Class<?> type) {
    return type.isArray()
        ? isSuperclass(type.getComponentType())
        : !type.isInterface() && type != Object.class;
  }

  private static IllegalStateException tie(Class<?> type, List<Class<?>> rivals) {
    String names = rivals.stream().map(Class::getTypeName).sorted().collect(joining(" and "));
    return new IllegalStateException(
        names
            + " fit "
            + type.getTypeName()
            + " equally well; install a handler for "
            + type.getTypeName()
            + ", or for a type that extends them all");
  }
}

package dev.lenient.registry;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the {@code T} that a class gives to {@code Handler<T>}. */
final class HandledType {
  private HandledType() {}

  static Class<?> of(Class<?> handler) {
    Class<?> type = search(handler, Map.of());
    if (type == null) {
      throw new IllegalArgumentException(
          "cannot tell which type "
              + handler.getName()
              + " handles, as it is a lambda, is raw or leaves a type variable open;"
              + " pass the class: installHandler(Class, Handler)");
    }
    return type;
  }

  /** {@code known} has the erasures of those type variables of the subtype that are settled. */
  private static @Nullable Class<?> search(Type type, Map<Type, Class<?>> known) {
    Class<?> raw = erase(type, known);
    if (raw == null || !Handler.class.isAssignableFrom(raw)) {
      return null;
    }
    Map<Type, Class<?>> own = new HashMap<>();
    for (Type part = type;
        part instanceof ParameterizedType generic;
        part = generic.getOwnerType()) {
      TypeVariable<?>[] variables = ((Class<?>) generic.getRawType()).getTypeParameters();
      for (int i = 0; i < variables.length; i++) {
        Class<?> argument = erase(generic.getActualTypeArguments()[i], known);
        if (argument != null) {
          own.put(variables[i], argument);
        }
      }
    }
    if (raw == Handler.class) {
      return own.get(raw.getTypeParameters()[0]);
    }
    return Stream.concat(
            Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
        .<Class<?>>flatMap(supertype -> Stream.ofNullable(search(supertype, own)))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable Class<?> erase(Type type, Map<Type, Class<?>> known) {
    if (type instanceof ParameterizedType generic) {
      return (Class<?>) generic.getRawType();
    }
    if (type instanceof GenericArrayType array) {
      Class<?> element = erase(array.getGenericComponentType(), known);
      return element == null ? null : element.arrayType();
    }
    return type instanceof Class<?> plain ? plain : known.get(type);
  }
}

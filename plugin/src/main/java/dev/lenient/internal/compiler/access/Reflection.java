package dev.lenient.internal.compiler.access;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** Reaches javac's private members. Every failure becomes an unsupported compiler. */
final class Reflection {
  private Reflection() {}

  /** The accessible field of this name in the class or its superclasses, if there is one. */
  static @Nullable Field findField(Class<?> type, String name) {
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      for (Field field : c.getDeclaredFields()) {
        if (field.getName().equals(name) && field.trySetAccessible()) {
          return field;
        }
      }
    }
    return null;
  }

  static Field field(Class<?> type, String name) {
    Field field = findField(type, name);
    if (field == null) {
      throw new UnsupportedCompilerException(new NoSuchFieldException(type.getName() + "." + name));
    }
    return field;
  }

  static @Nullable Object getOrNull(Object owner, Field field) {
    try {
      return field.get(owner);
    } catch (IllegalAccessException e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  static @Nullable Object getOrNull(Object owner, String name) {
    return getOrNull(owner, field(owner.getClass(), name));
  }

  static Object get(Object owner, String name) {
    Object value = getOrNull(owner, name);
    if (value == null) {
      throw new UnsupportedCompilerException(new IllegalStateException(name + " is not set"));
    }
    return value;
  }

  static void set(Object owner, String name, @Nullable Object value) {
    set(owner, field(owner.getClass(), name), value);
  }

  static void set(Object owner, Field field, @Nullable Object value) {
    try {
      field.set(owner, value);
    } catch (IllegalAccessException | IllegalArgumentException e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  /** Sets a field whose enum type is not visible from here. */
  static void setEnum(Object owner, String name, String constant) {
    set(owner, name, get(get(owner, name), constant));
  }

  static Method method(Class<?> declarer, String name, Class<?>... parameters) {
    try {
      Method method = declarer.getDeclaredMethod(name, parameters);
      method.setAccessible(true);
      return method;
    } catch (NoSuchMethodException e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  static @Nullable Object call(Object owner, Method method, Object... arguments) {
    try {
      return method.invoke(owner, arguments);
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedCompilerException(e);
    }
  }

  /** Calls the method of this name that takes so many arguments, whatever its types. */
  static @Nullable Object call(Object owner, Class<?> declarer, String name, Object... arguments) {
    for (Method method : declarer.getDeclaredMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
        method.setAccessible(true);
        return call(owner, method, arguments);
      }
    }
    throw new UnsupportedCompilerException(
        new NoSuchMethodException(declarer.getName() + "." + name));
  }

  /** A field that holds a map or a set, with keys of a type that may not be visible from here. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T collection(Object owner, String name) {
    return (T) get(owner, name);
  }
}

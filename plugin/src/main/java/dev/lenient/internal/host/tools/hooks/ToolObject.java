package dev.lenient.internal.host.tools.hooks;

import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A part of a build tool or of its plugin, whose class Lenient cannot name. */
record ToolObject(Object target) {
  /** Null too for a field that this release lacks. */
  @Nullable Object get(String name) throws IllegalAccessException {
    Field field = find(name);
    return field == null ? null : field.get(target);
  }

  /** Whether any of these fields is true, as a truth value or as text. */
  boolean isOn(String... names) throws IllegalAccessException {
    for (String name : names) {
      if (String.valueOf(get(name)).equals("true")) {
        return true;
      }
    }
    return false;
  }

  /** Whether any of these fields holds some text, or a list of something. */
  boolean hasSome(String... names) throws IllegalAccessException {
    for (String name : names) {
      if (!Objects.toString(get(name), "").matches("\\s*|\\[]")) {
        return true;
      }
    }
    return false;
  }

  void set(String name, Object value) throws ReflectiveOperationException {
    Field field = find(name);
    if (field == null) {
      throw new NoSuchFieldException(name);
    }
    // Some releases keep a switch as text.
    field.set(target, field.getType() == String.class ? value.toString() : value);
  }

  /** The fields that hold plain values, as text. The others are the tool's own objects. */
  Map<String, String> settings() throws IllegalAccessException {
    Map<String, String> settings = new TreeMap<>();
    for (Class<?> type = target.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        Object value = Modifier.isStatic(field.getModifiers()) ? null : get(field.getName());
        Collection<?> parts =
            value instanceof Map<?, ?> map
                ? map.values()
                : value instanceof Collection<?> list
                    ? list
                    : value instanceof Object[] array
                        ? Arrays.asList(array)
                        : Collections.singleton(value);
        if (parts.stream()
            .allMatch(
                part ->
                    part == null
                        || part instanceof String
                        || part instanceof Boolean
                        || part instanceof Number
                        || part instanceof File)) {
          settings.put(
              field.getName(), String.valueOf(value instanceof Map<?, ?> map ? map : parts));
        }
      }
    }
    return settings;
  }

  /** Empties a field, if this release has it. */
  void clear(String name) throws IllegalAccessException {
    Field field = find(name);
    if (field != null) {
      field.set(target, null);
    }
  }

  /** Gives each of these fields a logger that writes nothing, if it is one of this object's own. */
  void silence(String... names) throws IllegalAccessException {
    for (String name : names) {
      Field field = find(name);
      if (field != null
          && field.getType().isInterface()
          && !Modifier.isStatic(field.getModifiers())) {
        Class<?> type = field.getType();
        field.set(
            target,
            Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) ->
                    method.getReturnType() == boolean.class ? false : null));
      }
    }
  }

  /** Null too for a method that this release lacks. */
  @Nullable Object call(String name, Object... arguments) throws ReflectiveOperationException {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
          method.setAccessible(true);
          return method.invoke(target, arguments);
        }
      }
    }
    return null;
  }

  /** For one of Maven's goals: the tool of the JDK that a toolchain chooses, if one does. */
  @Nullable Path toolOfToolchain(String tool) throws ReflectiveOperationException {
    Object chosen = call("getToolchain");
    Object toolchain = chosen instanceof Optional<?> optional ? optional.orElse(null) : chosen;
    return toolchain == null
        ? null
        : Path.of(Objects.toString(new ToolObject(toolchain).call("findTool", tool), tool));
  }

  private @Nullable Field find(String name) {
    for (Class<?> type = target.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    return null;
  }
}

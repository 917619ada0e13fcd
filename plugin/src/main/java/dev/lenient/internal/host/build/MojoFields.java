package dev.lenient.internal.host.build;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Path;
import org.apache.maven.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;

/** The parameters of a configured goal, whose classes no extension can name. */
record MojoFields(Object mojo) {
  /** Null too for a parameter that this release lacks. */
  @Nullable Object get(String name) throws IllegalAccessException {
    Field field = find(name);
    return field == null ? null : field.get(mojo);
  }

  boolean isOn(String name) throws IllegalAccessException {
    return Boolean.TRUE.equals(get(name));
  }

  boolean has(String name) {
    return find(name) != null;
  }

  void set(String name, Object value) throws ReflectiveOperationException {
    Field field = find(name);
    if (field == null) {
      throw new NoSuchFieldException(name);
    }
    field.set(mojo, value);
  }

  /** The tool of the JDK that a toolchain chooses; null if none does. */
  @Nullable Path toolOfToolchain(String tool) throws ReflectiveOperationException {
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getName().equals("getToolchain") && method.getParameterCount() == 0) {
          method.setAccessible(true);
          return method.invoke(mojo) instanceof Toolchain toolchain
              ? Path.of(requireNonNullElse(toolchain.findTool(tool), tool))
              : null;
        }
      }
    }
    return null;
  }

  private @Nullable Field find(String name) {
    for (Class<?> type = mojo.getClass(); type != null; type = type.getSuperclass()) {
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

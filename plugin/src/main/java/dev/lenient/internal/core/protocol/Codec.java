package dev.lenient.internal.core.protocol;

import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a record into one line of JSON and back: an array of the version, the record's name and its
 * components. A component is text, a number, a truth value, an enum, a path, a list or a record.
 */
final class Codec {
  /** Goes up with each change to a record. What another version wrote is never read. */
  private static final int VERSION = 3;

  private static final Map<Class<?>, RecordComponent[]> COMPONENTS = new ConcurrentHashMap<>();

  private Codec() {}

  static String encode(Object value) throws IOException {
    StringWriter line = new StringWriter();
    JsonWriter json = new JsonWriter(line);
    json.beginArray().value(VERSION).value(value.getClass().getSimpleName());
    try {
      write(value, json);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
    json.endArray();
    return line + "\n";
  }

  /** Takes a record's class, or the sealed interface that it is one of. */
  static <T> T decode(String line, Class<T> type) throws IOException {
    try (JsonReader json = new JsonReader(new StringReader(line))) {
      json.beginArray();
      if (json.nextInt() != VERSION) {
        throw new IOException("another version of Lenient wrote it");
      }
      String name = json.nextString();
      Class<?> own = type.isRecord() ? type : Class.forName(type.getName() + "$" + name);
      return type.cast(requireNonNull(read(own, json)));
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException("it is damaged", e);
    }
  }

  private static void write(@Nullable Object value, JsonWriter json)
      throws IOException, ReflectiveOperationException {
    if (value instanceof List<?> items) {
      json.beginArray();
      for (Object item : items) {
        write(item, json);
      }
      json.endArray();
    } else if (value instanceof Record) {
      json.beginArray();
      for (RecordComponent component : componentsOf(value.getClass())) {
        write(component.getAccessor().invoke(value), json);
      }
      json.endArray();
    } else {
      json.value(value == null ? null : value.toString());
    }
  }

  private static @Nullable Object read(Type type, JsonReader json)
      throws IOException, ReflectiveOperationException {
    if (json.peek() == JsonToken.NULL) {
      json.nextNull();
      return null;
    } else if (json.peek() != JsonToken.BEGIN_ARRAY) {
      return scalar((Class<?>) type, json.nextString());
    }
    List<@Nullable Object> parts = new ArrayList<>();
    json.beginArray();
    while (json.hasNext()) {
      Type part =
          type instanceof ParameterizedType list
              ? list.getActualTypeArguments()[0]
              : componentsOf((Class<?>) type)[parts.size()].getGenericType();
      parts.add(read(part, json));
    }
    json.endArray();
    // None of these records has a second constructor.
    return type instanceof Class<?> own
        ? own.getConstructors()[0].newInstance(parts.toArray())
        : parts;
  }

  private static Object scalar(Class<?> type, String text) throws ReflectiveOperationException {
    if (type.isPrimitive()) {
      return type == boolean.class ? (Object) Boolean.valueOf(text) : Integer.valueOf(text);
    }
    return type.isEnum()
        ? type.getField(text).get(null)
        : type == Path.class ? Path.of(text) : text;
  }

  private static RecordComponent[] componentsOf(Class<?> type) {
    if (!COMPONENTS.containsKey(type)) {
      COMPONENTS.put(type, type.getRecordComponents());
    }
    return requireNonNull(COMPONENTS.get(type));
  }
}

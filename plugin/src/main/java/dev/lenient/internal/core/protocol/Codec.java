package dev.lenient.internal.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Turns a series of records into bytes and back. Each has a frame: the version, its length, whether
 * it begins a series, its name and its components. A component is text, a number, a truth value, an
 * enum, a path, a list, a set or a record. Text that a series has had before stands as its number.
 */
public final class Codec {
  /** Goes up with each change to a record. What another version wrote is never read. */
  private static final byte VERSION = 8;

  private static final int HEAD = 1 + Integer.BYTES;

  /** A series begins anew after so many characters, which bounds what a test JVM holds. */
  private static final int MOST_REMEMBERED = 1 << 21;

  private static final int NULL = 0;
  private static final int NEW = 1;
  private static final int FIRST_KNOWN = 2;

  /** How the components of a record are taken out and put in. */
  private static final class Shape {
    final List<Method> accessors = new ArrayList<>();
    final List<Type> types = new ArrayList<>();
    final Constructor<?> constructor;

    Shape(Class<?> type) {
      for (RecordComponent component : type.getRecordComponents()) {
        accessors.add(component.getAccessor());
        types.add(component.getGenericType());
      }
      // None of these records has a second constructor.
      constructor = type.getConstructors()[0];
    }
  }

  private static final Map<Class<?>, Shape> SHAPES = new ConcurrentHashMap<>();

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final Map<String, Class<?>> kinds = new HashMap<>();
  private int remembered;

  /** A full stack may have ended the last record midway, with its texts counted as known. */
  private boolean isTorn;

  private ByteBuffer out = ByteBuffer.allocate(256);

  public byte[] encode(Object value) {
    if (isTorn || remembered > MOST_REMEMBERED) {
      numbers.clear();
      remembered = 0;
    }
    isTorn = true;
    out.clear().put(VERSION).putInt(0).put((byte) (numbers.isEmpty() ? 1 : 0));
    writeText(value.getClass().getSimpleName());
    try {
      write(value.getClass(), value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
    byte[] frame = Arrays.copyOf(out.putInt(1, out.position() - HEAD).array(), out.position());
    isTorn = false;
    return frame;
  }

  /**
   * Takes a record's class, or the sealed interface that it is one of. Returns null where the bytes
   * end, also within a frame: a process may have been killed, or may still be writing.
   */
  <T> @Nullable T decode(ByteBuffer in, Class<T> type) throws IOException {
    if (in.remaining() < HEAD) {
      return null;
    } else if (in.get() != VERSION) {
      throw new IOException("another version of Lenient wrote it");
    } else if (in.getInt() > in.remaining()) {
      return null;
    }
    try {
      if (in.get() != 0) {
        texts.clear();
      }
      String name = readText(in);
      if (!kinds.containsKey(name)) {
        kinds.put(name, type.isRecord() ? type : Class.forName(type.getName() + "$" + name));
      }
      return type.cast(read(requireNonNull(kinds.get(name)), in));
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IOException("it is damaged", e);
    }
  }

  private void write(Type type, @Nullable Object value) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType collection) {
      Collection<?> items = (Collection<?>) requireNonNull(value);
      writeNumber(items.size());
      for (Object item : items) {
        write(collection.getActualTypeArguments()[0], item);
      }
    } else if (value instanceof Record) {
      writeNumber(NEW);
      Shape shape = shapeOf(value.getClass());
      for (int i = 0; i < shape.types.size(); i++) {
        write(shape.types.get(i), shape.accessors.get(i).invoke(value));
      }
    } else {
      writeText(value == null ? null : value.toString());
    }
  }

  private @Nullable Object read(Type type, ByteBuffer in) throws ReflectiveOperationException {
    if (type instanceof ParameterizedType collection) {
      int size = readNumber(in);
      Collection<@Nullable Object> items =
          collection.getRawType() == Set.class ? new LinkedHashSet<>() : new ArrayList<>();
      for (int i = 0; i < size; i++) {
        items.add(read(collection.getActualTypeArguments()[0], in));
      }
      return items;
    }
    Class<?> own = (Class<?>) type;
    if (own.getSuperclass() != Record.class) {
      String text = readText(in);
      return text == null || own == String.class ? text : scalar(own, text);
    } else if (readNumber(in) == NULL) {
      return null;
    }
    Shape shape = shapeOf(own);
    @Nullable Object[] parts = new Object[shape.types.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = read(shape.types.get(i), in);
    }
    return shape.constructor.newInstance(parts);
  }

  private static Object scalar(Class<?> type, String text) throws ReflectiveOperationException {
    if (type.isPrimitive()) {
      return type == boolean.class ? (Object) Boolean.valueOf(text) : Integer.valueOf(text);
    }
    return type.isEnum() ? type.getField(text).get(null) : Path.of(text);
  }

  private void writeText(@Nullable String text) {
    Integer known = text == null ? null : numbers.putIfAbsent(text, numbers.size());
    if (text == null || known != null) {
      writeNumber(known == null ? NULL : FIRST_KNOWN + known);
      return;
    }
    byte[] bytes = text.getBytes(UTF_8);
    remembered += text.length();
    writeNumber(NEW);
    writeNumber(bytes.length);
    room(bytes.length).put(bytes);
  }

  private @Nullable String readText(ByteBuffer in) {
    int number = readNumber(in);
    if (number != NEW) {
      return number == NULL ? null : texts.get(number - FIRST_KNOWN);
    }
    int length = readNumber(in);
    String text = new String(in.array(), in.arrayOffset() + in.position(), length, UTF_8);
    in.position(in.position() + length);
    texts.add(text);
    return text;
  }

  /** Seven bits to a byte, of which all but the last are negative. */
  private void writeNumber(int number) {
    int rest = number;
    for (; rest > Byte.MAX_VALUE; rest >>= 7) {
      room(1).put((byte) (rest | Byte.MIN_VALUE));
    }
    room(1).put((byte) rest);
  }

  private static int readNumber(ByteBuffer in) {
    int part = in.get();
    return part >= 0 ? part : (part & Byte.MAX_VALUE) | (readNumber(in) << 7);
  }

  private ByteBuffer room(int bytes) {
    if (out.remaining() < bytes) {
      out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
    }
    return out;
  }

  private static Shape shapeOf(Class<?> type) {
    Shape shape = SHAPES.get(type);
    if (shape == null) {
      shape = new Shape(type);
      SHAPES.put(type, shape);
    }
    return shape;
  }
}

package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A field, read past reflection. That would set off the probes and initialize classes, and is
 * closed to much of the JDK.
 *
 * @param owner with slashes
 * @param base what holds a static field, which must not keep its class from being unloaded
 * @param bytes the size of a primitive value; 0 for a reference
 */
record Slot(
    String owner,
    String field,
    WeakReference<@Nullable Object> base,
    long offset,
    int bytes,
    boolean isFinal) {
  /** The agent has it exported to the observer. */
  static final String PACKAGE = "jdk.internal.misc";

  private static final ThreadLocal<Boolean> LISTING = ThreadLocal.withInitial(() -> false);
  private static final Map<Class<?>, Integer> SIZES =
      Map.of(
          boolean.class,
          1,
          byte.class,
          1,
          char.class,
          2,
          short.class,
          2,
          int.class,
          4,
          float.class,
          4,
          long.class,
          8,
          double.class,
          8);

  private static final WeakReference<@Nullable Object> NO_BASE = new WeakReference<>(null);

  private static final Object UNSAFE;
  private static final MethodHandle BYTE;
  private static final MethodHandle REFERENCE;
  private static final Method FIELDS;
  private static final Method LOADED;
  private static final Method OFFSET;
  private static final Method STATIC_OFFSET;
  private static final Method STATIC_BASE;
  private static final Slot TYPE;
  private static final Method THREAD_MAP;
  private static final Method THREAD_ENTRY;
  private static final Slot THREAD_VALUE;

  static {
    try {
      Class<?> unsafe = Class.forName(PACKAGE + ".Unsafe");
      UNSAFE = unsafe.getMethod("getUnsafe").invoke(null);
      MethodType getter = MethodType.methodType(Object.class, Object.class, long.class);
      REFERENCE = MethodHandles.lookup().bind(UNSAFE, "getReference", getter);
      BYTE = MethodHandles.lookup().bind(UNSAFE, "getByte", getter.changeReturnType(byte.class));
      OFFSET = unsafe.getMethod("objectFieldOffset", Field.class);
      STATIC_OFFSET = unsafe.getMethod("staticFieldOffset", Field.class);
      STATIC_BASE = unsafe.getMethod("staticFieldBase", Field.class);
      Method byName = unsafe.getMethod("objectFieldOffset", Class.class, String.class);
      TYPE = new Slot("", "", NO_BASE, (long) byName.invoke(UNSAFE, Field.class, "type"), 0, true);
      THREAD_MAP = opened(ThreadLocal.class, "getMap", Thread.class);
      THREAD_ENTRY = opened(THREAD_MAP.getReturnType(), "getEntry", ThreadLocal.class);
      THREAD_VALUE =
          new Slot(
              "",
              "",
              NO_BASE,
              (long) byName.invoke(UNSAFE, THREAD_ENTRY.getReturnType(), "value"),
              0,
              false);
      FIELDS = opened(Class.class, "getDeclaredFields0", boolean.class);
      LOADED = opened(ClassLoader.class, "findLoadedClass", String.class);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * To list fields loads their types. A class that is missing then is nothing that a test has met.
   */
  static boolean isListing() {
    return LISTING.get();
  }

  /** Those that the class itself declares. */
  static List<Slot> of(Class<?> type, boolean areStatic) throws ReflectiveOperationException {
    List<Slot> slots = new ArrayList<>();
    LISTING.set(true);
    try {
      for (Field field : (Field[]) FIELDS.invoke(type, false)) {
        if (Modifier.isStatic(field.getModifiers()) == areStatic) {
          Object kind = TYPE.referenceIn(field);
          slots.add(
              new Slot(
                  type.getName().replace('.', '/'),
                  field.getName(),
                  areStatic ? new WeakReference<>(STATIC_BASE.invoke(UNSAFE, field)) : NO_BASE,
                  (long) (areStatic ? STATIC_OFFSET : OFFSET).invoke(UNSAFE, field),
                  SIZES.getOrDefault(requireNonNull(kind), 0),
                  Modifier.isFinal(field.getModifiers())));
        }
      }
    } finally {
      LISTING.set(false);
    }
    return slots;
  }

  /** Takes a name with slashes, and loads nothing. */
  static @Nullable Class<?> loaded(ClassLoader loader, String type)
      throws ReflectiveOperationException {
    return (Class<?>) LOADED.invoke(loader, type.replace('/', '.'));
  }

  /** What this thread has in it, without setting its initial value. */
  static @Nullable Object valueOf(ThreadLocal<?> local) {
    try {
      Object map = THREAD_MAP.invoke(local, Thread.currentThread());
      Object entry = map == null ? null : THREAD_ENTRY.invoke(map, local);
      return entry == null ? null : THREAD_VALUE.referenceIn(entry);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Method opened(Class<?> type, String name, Class<?> parameter)
      throws NoSuchMethodException {
    Method method = type.getDeclaredMethod(name, parameter);
    method.setAccessible(true);
    return method;
  }

  String name() {
    return owner + "#" + field;
  }

  @Nullable Object referenceIn(Object object) {
    try {
      return (Object) REFERENCE.invokeExact(object, offset);
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
  }

  long bitsIn(Object object) {
    long bits = 0;
    try {
      for (int i = 0; i < bytes; i++) {
        bits = bits << Byte.SIZE | ((byte) BYTE.invokeExact(object, offset + i) & 0xff);
      }
    } catch (Throwable e) {
      throw new IllegalStateException(e);
    }
    return bits;
  }
}

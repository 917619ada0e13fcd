package dev.lenient.internal.core.jvm;

import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;

/** Gets a class's own lookup with no JVM flag, and no warning. */
public final class PrivateLookup {
  private PrivateLookup() {}

  /**
   * Serialization may call any constructor, even the one that makes a class's own lookup. The one
   * that takes the modes as an int would cost a cold JDK 25 a new kind of method handle.
   */
  public static Lookup inside(Class<?> type) throws ReflectiveOperationException {
    return (Lookup)
        callable(Lookup.class, Lookup.class.getDeclaredConstructor(Class.class)).newInstance(type);
  }

  /** Makes objects of a class with the given constructor alone, which may be a superclass's. */
  public static Constructor<?> callable(Class<?> type, Constructor<?> constructor)
      throws ReflectiveOperationException {
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    return (Constructor<?>)
        factory
            .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
            .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, constructor);
  }
}

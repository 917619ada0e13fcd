package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.jvm.PrivateLookup;
import dev.lenient.internal.core.marks.DeferredError;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import org.jspecify.annotations.Nullable;

/** Stands in where TestNG makes the objects of its test classes. */
final class TestObjects {
  private TestObjects() {}

  /**
   * TestNG gives up the whole suite if it cannot make one of its classes. So where a deferred error
   * is in the way, it gets an object that no constructor has run on. Its tests count as blocked.
   */
  static Object make(Constructor<?> constructor, Object @Nullable [] arguments) {
    try {
      try {
        constructor.trySetAccessible();
        return constructor.newInstance(arguments);
      } catch (InvocationTargetException e) {
        if (!Failures.messagesOf(e).contains(DeferredError.TAG)) {
          throw e;
        }
        return PrivateLookup.callable(
                constructor.getDeclaringClass(), Object.class.getConstructor())
            .newInstance();
      }
    } catch (ReflectiveOperationException e) {
      throw TestObjects.<RuntimeException>undeclared(e);
    }
  }

  /** The caller expects what {@code Constructor.newInstance} throws. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> T undeclared(Throwable checked) throws T {
    throw (T) checked;
  }
}

package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.jvm.PrivateLookup;
import dev.lenient.internal.core.marks.DeferredError;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps a runner from giving up its whole run at a test class that it cannot set up. */
final class TestObjects {
  private static final Map<Thread, Class<?>> MAKING = new ConcurrentHashMap<>();
  private static final Set<String> MADE = ConcurrentHashMap.newKeySet();
  private static final Set<String> HALF_MADE = ConcurrentHashMap.newKeySet();

  private TestObjects() {}

  /**
   * TestNG gives up the whole suite if it cannot make one of its classes. So where a deferred error
   * is in the way, it gets an object that no constructor has run on. Its tests count as blocked.
   */
  static Object make(Constructor<?> constructor, Object @Nullable [] arguments) {
    Class<?> type = constructor.getDeclaringClass();
    MAKING.put(Thread.currentThread(), type);
    namesFrom(type).forEach(MADE::add);
    try {
      try {
        constructor.trySetAccessible();
        return constructor.newInstance(arguments);
      } catch (InvocationTargetException e) {
        if (!isHalfMade(type) && !Failures.messagesOf(e).contains(DeferredError.TAG)) {
          throw e;
        }
        return PrivateLookup.callable(type, Object.class.getConstructor()).newInstance();
      }
    } catch (ReflectiveOperationException e) {
      throw TestObjects.<RuntimeException>undeclared(e);
    } finally {
      MAKING.remove(Thread.currentThread());
    }
  }

  /**
   * Whether a method is to return although a deferred error has left it. TestNG asks each object of
   * a test class for its text and its hash, and can make none once an initializer has failed. The
   * error is on record, and blocks whoever uses the class.
   */
  static boolean forgives(Error error, String method) {
    String type = method.substring(0, method.indexOf('.'));
    if (!Failures.messagesOf(error).contains(DeferredError.TAG)) {
      return false;
    } else if (method.endsWith(">")) {
      return isReadForRules()
          || (namesFrom(MAKING.get(Thread.currentThread())).anyMatch(type::equals)
              && HALF_MADE.add(type));
    }
    // A test that asks for itself is on the stack too.
    return MADE.contains(type)
        && Stack.here().frames().stream()
                .filter(frame -> MADE.contains(frame.getClassName().replace('.', '/')))
                .count()
            == 1;
  }

  /**
   * ArchUnit reads the fields of a class while it looks for tests, and gives up the run as well.
   */
  private static boolean isReadForRules() {
    List<StackTraceElement> callers =
        Stack.here().frames().stream()
            .dropWhile(frame -> !frame.getMethodName().equals("<clinit>"))
            .skip(1)
            .toList();
    return new Stack(callers).actor().startsWith("com.tngtech.archunit.")
        && callers.stream().anyMatch(frame -> frame.getMethodName().equals("discover"));
  }

  /** The class of which this thread is making an object. Its name need not be on the stack. */
  static Stream<String> beingMade() {
    return Stream.ofNullable(MAKING.get(Thread.currentThread())).map(Class::getName);
  }

  private static boolean isHalfMade(Class<?> type) {
    return namesFrom(type).anyMatch(HALF_MADE::contains);
  }

  private static Stream<String> namesFrom(@Nullable Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .map(each -> each.getName().replace('.', '/'));
  }

  /** The caller expects what {@code Constructor.newInstance} throws. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <T extends Throwable> T undeclared(Throwable checked) throws T {
    throw (T) checked;
  }
}

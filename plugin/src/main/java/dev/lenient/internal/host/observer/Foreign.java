package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the test frameworks, whose classes the observer's loader cannot name. */
final class Foreign {
  private static final ClassValue<Map<String, Method>> METHODS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private Foreign() {}

  static Object get(Object owner, String name, Object... arguments) {
    return requireNonNull(call(owner, name, arguments));
  }

  /** A class stands for its static methods. */
  static @Nullable Object call(Object owner, String name, Object... arguments) {
    Class<?> type = owner instanceof Class<?> itself ? itself : owner.getClass();
    Method method =
        METHODS
            .get(type)
            .computeIfAbsent(name + arguments.length, key -> find(type, name, arguments.length));
    try {
      return method.invoke(owner, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(name + ": " + requireNonNullElse(e.getCause(), e), e);
    }
  }

  /** On the module path, only the declaration in an exported type can be called. */
  private static Method find(Class<?> type, String name, int parameters) {
    Deque<Class<?>> waiting = new ArrayDeque<>(List.of(type));
    while (!waiting.isEmpty()) {
      Class<?> next = waiting.poll();
      for (Method method : next.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && method.getParameterCount() == parameters
            && method.trySetAccessible()) {
          return method;
        }
      }
      Stream.ofNullable(next.getSuperclass()).forEach(waiting::add);
      waiting.addAll(List.of(next.getInterfaces()));
    }
    throw new IllegalStateException(type.getName() + " has no method " + name);
  }

  /** Null if the framework of the given object lacks the class. */
  static @Nullable Class<?> beside(Object neighbour, String name) {
    try {
      return Class.forName(name, false, neighbour.getClass().getClassLoader());
    } catch (ClassNotFoundException e) {
      return null;
    }
  }

  /**
   * An object of these interfaces. Where the handler has no result, a default method keeps its own.
   */
  static Object implementing(
      List<Class<?>> interfaces, BiFunction<String, Object[], @Nullable Object> handler) {
    return Proxy.newProxyInstance(
        interfaces.get(0).getClassLoader(),
        interfaces.toArray(new Class<?>[0]),
        (self, method, given) -> {
          Object[] arguments = given == null ? new Object[0] : given;
          if (method.getDeclaringClass() == Object.class) {
            return switch (method.getName()) {
              case "equals" -> self == arguments[0];
              case "hashCode" -> System.identityHashCode(self);
              default -> "Lenient";
            };
          }
          Object result = handler.apply(method.getName(), arguments);
          return result == null && method.isDefault()
              ? InvocationHandler.invokeDefault(self, method, arguments)
              : result;
        });
  }
}

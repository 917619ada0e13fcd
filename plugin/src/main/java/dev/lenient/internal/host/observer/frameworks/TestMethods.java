package dev.lenient.internal.host.observer.frameworks;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;

/** Finds JUnit 4's tests in a class, without running any code of it. */
final class TestMethods {
  private TestMethods() {}

  static List<String> of(String type) {
    try {
      ClassLoader tests = Thread.currentThread().getContextClassLoader();
      return Stream.of(Class.forName(type, false, tests).getMethods())
          .filter(
              method ->
                  Stream.of(method.getAnnotations())
                      .anyMatch(each -> each.annotationType().getName().equals("org.junit.Test")))
          .map(Method::getName)
          .sorted()
          .toList();
    } catch (ClassNotFoundException | LinkageError e) {
      return List.of();
    }
  }
}

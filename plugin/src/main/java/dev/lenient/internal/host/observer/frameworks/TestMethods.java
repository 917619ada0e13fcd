package dev.lenient.internal.host.observer.frameworks;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the annotated methods of a class, without running any code of it. */
final class TestMethods {
  static final String JUNIT_4 = "org.junit.Test";
  static final String DISABLED = "org.junit.(Ignore|jupiter.api.Disabled)";

  private TestMethods() {}

  static List<String> with(String annotation, String type) {
    try {
      Class<?> own = Class.forName(type, false, Thread.currentThread().getContextClassLoader());
      return Stream.<Class<?>>iterate(own, Objects::nonNull, Class::getSuperclass)
          .flatMap(each -> Stream.of(each.getDeclaredMethods()))
          .filter(
              method ->
                  Stream.of(method.getAnnotations())
                      .anyMatch(each -> each.annotationType().getName().matches(annotation)))
          .map(Method::getName)
          .distinct()
          .toList();
    } catch (ClassNotFoundException | LinkageError e) {
      return List.of();
    }
  }
}

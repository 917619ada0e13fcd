package dev.lenient.registry;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatRegistryTest {
  private final FormatRegistry registry = new FormatRegistry();

  interface Sub<A, B> extends Handler<B> {}

  abstract static class Base<V> implements Sub<String, V> {
    @Override
    public String format(V value) {
      return "handled";
    }
  }

  abstract static class OfArrays<E> extends Base<E[]> {}

  static class Open<V> extends Base<V> {}

  public static class Discovered extends Base<Locale> {}

  enum Sign {
    PLUS {}
  }

  private void installNamed(Class<?>... types) {
    for (Class<?> type : types) {
      registry.installHandler(type, value -> type.getSimpleName());
    }
  }

  @Test
  void withoutAHandler_usesStringValueOf() {
    assertThat(registry.format(7)).isEqualTo("7");
    assertThat(registry.format(null)).isEqualTo("null");
  }

  @Test
  void eachMoreSpecificHandler_takesOverAtOnce() {
    for (Class<?> type :
        List.of(
            Object.class,
            Iterable.class,
            List.class,
            java.util.AbstractCollection.class,
            java.util.AbstractList.class,
            ArrayList.class)) {
      installNamed(type);
      assertThat(registry.format(new ArrayList<>())).isEqualTo(type.getSimpleName());
    }
  }

  @Test
  void arrays_rankAsTheirElements() {
    for (Class<?> type :
        List.of(
            Object.class, Cloneable.class, Object[].class, Comparable[].class, Number[].class)) {
      installNamed(type);
      assertThat(registry.format(new Integer[0])).isEqualTo(type.getSimpleName());
    }
    assertThat(registry.format(new int[0])).isEqualTo("Cloneable");
  }

  @Test
  void unrelatedInterfaces_tieUntilTheClassHasItsOwn() {
    installNamed(Comparable.class, CharSequence.class, Object.class);

    assertThat(assertThrows(IllegalStateException.class, () -> registry.format("")))
        .hasMessageThat()
        .startsWith("java.lang.CharSequence and java.lang.Comparable fit java.lang.String");
    installNamed(String.class);
    assertThat(registry.format("")).isEqualTo("String");
  }

  @Test
  void primitivesEnumBodiesAndNull() {
    installNamed(int.class, Sign.class, Object.class);

    assertThat(registry.format(1)).isEqualTo("int");
    assertThat(registry.format(Sign.PLUS)).isEqualTo("Sign");
    assertThat(registry.format(null)).isEqualTo("null");
    installNamed(Void.class);
    assertThat(registry.format(null)).isEqualTo("Void");
  }

  @Test
  void typeIsFoundThroughBasesInterfacesAndArrays() {
    registry.installHandler(new Base<List<String>>() {});
    registry.installHandler(new OfArrays<Long>() {});

    assertThat(registry.format(List.of())).isEqualTo("handled");
    assertThat(registry.format(new Long[0])).isEqualTo("handled");
    assertThat(registry.format("other")).isEqualTo("other");
  }

  @Test
  @SuppressWarnings({"rawtypes", "unchecked"})
  void lambdaRawOrOpenHandler_isToldToPassTheClass() {
    for (Handler handler : List.<Handler>of(value -> "", new Base() {}, new Open<String>())) {
      assertThat(
              assertThrows(IllegalArgumentException.class, () -> registry.installHandler(handler)))
          .hasMessageThat()
          .contains("pass the class");
    }
  }

  @Test
  void servicesAreDiscovered(@TempDir Path temp) throws IOException {
    Path services = Files.createDirectories(temp.resolve("META-INF/services"));
    Files.writeString(services.resolve(Handler.class.getName()), Discovered.class.getName());

    try (URLClassLoader loader = new URLClassLoader(new URL[] {temp.toUri().toURL()})) {
      registry.installDiscovered(loader);
    }

    assertThat(registry.format(Locale.ROOT)).isEqualTo("handled");
  }

  @ParameterizedTest
  @CsvSource({"Number,0", "String,1"})
  void handlerOfTheWrongType_doesNotCompile(String type, int status, @TempDir Path temp)
      throws IOException {
    String source =
        "import dev.lenient.registry.*; class A { void f(Handler<%s> h) { new FormatRegistry().installHandler(Integer.class, h); } }";
    Path file = Files.writeString(temp.resolve("A.java"), source.formatted(type));

    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, OutputStream.nullOutputStream(), "-proc:none", file.toString()))
        .isEqualTo(status);
  }
}

package dev.lenient.internal.core.syntax;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @Test void a( { }                                   | a [Test] true
          @org.junit.Test(expected = E.class) public void a() | a [Test] true
          @Test(timeout = void a() {}                         | a [Test] true
          @A @B({1, 2}) java.util.Map<K, V> a() {}            | a [A, B] true
          @Mock private Clock clock;                          | clock [Mock] false
          @ExtendWith(X.class) class T extends U {            | T [ExtendWith] false
          public void testOld() {}                            | testOld [] true
          """)
  void header_hasItsNameAndAnnotations_evenIfBroken(String text, String expected) {
    assertThat(
            Header.ofPossibleTests(text).stream()
                .map(
                    each -> each.name() + " " + each.annotations().values() + " " + each.isMethod())
                .toList())
        .containsExactly(expected);
  }

  @Test
  void packageLine_isReadOnlyIfWhole() {
    assertThat(PackageLine.of("/* c */ package a.b; ) #")).isEqualTo("a.b");
    assertThat(PackageLine.of("import a.B;")).isEmpty();
    assertThat(PackageLine.of("package a.;")).isNull();
  }
}

package shop;

import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RowsTest {
  static Stream<String> names() { return java.util.stream.Stream.of("a"); }

  @ParameterizedTest @MethodSource("names") void lacksItsRows(String name) {} // blocked
  @Test void needsNoRows() {} // passed
  @Test void hasARealBug() { Assertions.assertEquals(1, 2); } // failed
}

package shop;

import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTest {
  @Test void passes() {}
  @Test void fails() { Assertions.fail("wrong"); }
  @Test void throwsUp() { throw new IllegalStateException(); }
  @Test void givesUp() { Assumptions.assumeTrue(false); }
  @Test @Disabled void disabled() {}
  @Test @DisplayName("a name (of its own)") void named() {}
  @RepeatedTest(3) void repeats(RepetitionInfo run) { Assertions.assertNotEquals(2, run.getCurrentRepetition()); }
  @ParameterizedTest(name = "a row") @ValueSource(ints = {1, 2, 3}) void rows(int n) { Assertions.assertNotEquals(2, n); }
  @ParameterizedTest @ValueSource(ints = {1, 2}) @Disabled void disabledRows(int n) {}
  @TestFactory Stream<DynamicNode> none() { return Stream.empty(); }
  @TestFactory Stream<DynamicNode> dynamic() {
    return Stream.of(DynamicTest.dynamicTest("one", () -> {}),
        DynamicContainer.dynamicContainer("group", Stream.of(DynamicTest.dynamicTest("two", () -> {}), DynamicTest.dynamicTest("three", Assertions::fail))));
  }
  @Nested class Inner {
    @Test void inside() {}
    @Nested class Deeper { @Test void deepInside() { Assertions.fail(); } }
  }
}

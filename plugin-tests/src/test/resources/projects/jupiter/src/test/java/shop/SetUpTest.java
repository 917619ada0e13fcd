package shop;

import org.junit.jupiter.api.*;

class SetUpTest {
  @BeforeAll static void prepare() { Shop.discount(); }
  @Test void neverBegins() {} // blocked
  @Test @Disabled void isOffAnyway() {} // skipped
  @RepeatedTest(2) void neverRepeats() {} // blocked
}

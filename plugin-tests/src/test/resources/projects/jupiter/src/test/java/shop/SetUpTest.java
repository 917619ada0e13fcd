package shop;

import org.junit.jupiter.api.*;

class SetUpTest {
  @BeforeAll static void prepare() { Shop.discount(); }
  @Test void neverBegins() {} // blocked
  @RepeatedTest(2) void neverRepeats() {} // blocked
}

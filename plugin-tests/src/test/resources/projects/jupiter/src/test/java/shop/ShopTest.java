package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.*;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.*;

class ShopTest {
  @Test void works() { assertEquals(5, Shop.price()); } // passed
  @Test void isWrong() { assertEquals(6, Shop.price()); } // failed
  @Test void reaches() { Shop.discount(); } // blocked
  @Test void swallows() { Shop.discountOrNone(); } // blocked
  @Test void soundOnPool() { assertEquals(5, Shop.onPool(Shop::price)); } // passed
  @Test void swallowsOnPool() { Shop.onPool(Shop::discount); } // blocked
  @Test void initializes() { Shop.rateOrNone(); } // blocked
  @Test void initializesAgain() { Shop.rateOrNone(); } // blocked
  @Test void passesAField() { assertEquals(0, new Shop.Basket().size()); } // passed
  @Test void reflects() throws Exception { assertNotNull(Shop.Basket.class.getDeclaredField("log").get(new Shop.Basket())); } // blocked
  @Test @Disabled void isOff() {} // skipped
  @Test void assumes() { Assumptions.assumeTrue(false); } // skipped
  @ParameterizedTest @ValueSource(ints = {1, 2}) void some(int n) { if (n == 2) Shop.discountOrNone(); } // passed blocked
  @ParameterizedTest @MethodSource("discounts") void byArguments(int n) {} // blocked
  @TestFactory Stream<DynamicTest> dynamic() { return Stream.of(DynamicTest.dynamicTest("a", () -> {}), DynamicTest.dynamicTest("b", Shop::discount)); } // passed blocked
  @Tset void misspelt() {} // blocked
  @Test void unknownParameter(Clock clock) {} // blocked
  @Test(timeout = ) void halfAnnotated() {} // blocked
  @Nullabel String helper() { return ""; }

  static IntStream discounts() { return IntStream.of(Shop.discount()); }

  @Nested
  class Prepared {
    @BeforeEach void prepare() { Shop.discountOrNone(); }
    @Test void afterSetUp() {} // blocked
  }

  @Nseted
  class Forgotten {
    @Test void inLostNest() {} // blocked
  }
}

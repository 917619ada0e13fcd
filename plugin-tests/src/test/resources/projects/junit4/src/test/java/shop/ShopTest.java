package shop;

import static org.junit.Assert.assertEquals;

import org.junit.*;

public class ShopTest {
  @Test public void works() { assertEquals(5, Shop.price()); } // passed
  @Test public void isWrong() { assertEquals(6, Shop.price()); } // failed
  @Test(expected = Throwable.class) public void expects() { Shop.discount(); } // blocked
  @Test(timeout = 60_000) public void swallowsInTime() { Shop.discountOrNone(); } // blocked
  @Test public void swallowsOnPool() { Shop.onPool(Shop::discount); } // blocked
  @Test public void runsOthers() { org.junit.runner.JUnitCore.runClasses(shop.inner.Sample.class); } // passed
  @Test @Ignore public void isOff() {} // skipped
  @Test public void assumes() { Assume.assumeTrue(false); } // skipped
  @Tset public void misspelt() {} // blocked
  @Test public void brokenHeader( {} // blocked
}

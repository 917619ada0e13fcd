package shop;

import static org.testng.Assert.assertEquals;

import org.testng.annotations.*;

public class ShopTest {
  @Test public void works() { assertEquals(Shop.price(), 5); } // passed
  @Test public void isWrong() { assertEquals(Shop.price(), 6); } // failed
  @Test public void swallows() { Shop.discountOrNone(); } // blocked
  @Test public void swallowsOnPool() { Shop.onPool(Shop::discount); } // blocked
  @Test public void gives() { throw new org.testng.SkipException("up"); } // skipped
  @Test(dataProvider = "numbers") public void some(int n) { if (n == 2) Shop.discount(); } // passed blocked
  @Test(dataProvider = "discounts") public void byArguments(int n) {} // blocked
  @Test(groups = "first") public void throwsIt() { Shop.discount(); } // blocked
  @Test(dependsOnGroups = "first") public void second() {} // blocked
  @Test(dependsOnMethods = "second") public void third() {} // blocked
  @Test(dependsOnMethods = "isWrong") public void afterABug() {} // skipped
  @Tset public void misspelt() {} // blocked

  @DataProvider Object[][] numbers() { return new Object[][] {{1}, {2}}; }
  @DataProvider Object[][] discounts() { return new Object[][] {{Shop.discountOrNone()}}; }
}

package shop;

import org.testng.Assert;
import org.testng.annotations.*;

public class PlainTest {
  @BeforeMethod public void prepare() {}
  @Test public void passes() {}
  @Test public void fails() { Assert.fail("wrong"); }
  @Test public void givesUp() { throw new org.testng.SkipException("up"); }
  @Test(enabled = false) public void disabled() {}
  @Test(dependsOnMethods = "fails") public void depends() {}
  @Test(invocationCount = 2) public void repeats() {}
  @Test(dataProvider = "numbers") public void rows(int n) { Assert.assertNotEquals(n, 2); }
  @DataProvider Object[][] numbers() { return new Object[][] {{1}, {2}, {3}}; }
}

package shop;

import org.testng.annotations.*;

public class SetUpTest {
  @BeforeClass public void prepare() { Shop.discount(); }
  @Test public void neverBegins() {} // blocked
}

package shop;

import org.junit.*;

public class SetUpTest {
  @BeforeClass public static void prepare() { Shop.discount(); }
  @Test public void neverBegins() {} // blocked
  @Test @Ignore public void isOffAnyway() {} // skipped
}

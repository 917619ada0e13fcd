package shop;

import org.junit.*;

public class PlainTest {
  @Rule public org.junit.rules.ErrorCollector errors = new org.junit.rules.ErrorCollector();
  @Test public void passes() {}
  @Test public void fails() { Assert.fail("wrong"); }
  @Test public void failsTwice() { errors.addError(new Exception("one")); errors.addError(new Exception("two")); }
  @Test public void givesUp() { Assume.assumeTrue(false); }
  @Test @Ignore public void ignored() {}
  @Test(timeout = 60_000) public void onAnotherThread() {}
}

package shop;

public class OldTest extends junit.framework.TestCase {
  public void testPasses() {}
  public void testFails() { fail("wrong"); }
  public void testThrowsUp() { throw new IllegalStateException(); }
}

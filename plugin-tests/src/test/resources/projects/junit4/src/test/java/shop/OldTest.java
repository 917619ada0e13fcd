package shop;

public class OldTest extends junit.framework.TestCase {
  public void testWorks() {} // passed
  public void testSwallows() { Shop.discountOrNone(); } // blocked
  public void testBroken( {} // blocked
}

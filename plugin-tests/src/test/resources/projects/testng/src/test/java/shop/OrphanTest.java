package shop;

import org.testng.annotations.Test;

public class OrphanTest extends Gone {
  @Test public void withoutItsParent() {} // blocked
  // What the parent may bring has one entry: void inheritedTests() // blocked
}

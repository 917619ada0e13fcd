package shop;

import org.junit.*;
import org.junit.runners.Parameterized;

@org.junit.runner.RunWith(Parameterized.class)
public class RowsTest {
  @Parameterized.Parameter public int n;
  @Parameterized.Parameters public static Object[] rows() { return new Object[] {1, 2, 3}; }
  @Test public void row() { Assert.assertNotEquals(2, n); }
}

package shop;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

@RunWith(Parameterized.class)
public class ParametersTest {
  @Parameterized.Parameter public int n;
  @Parameterized.Parameters public static Object[] values() { return new Object[] {1, Shop.discountOrNone()}; }
  @Test public void byArguments() {} // blocked blocked
}

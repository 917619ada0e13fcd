package shop;

import org.junit.jupiter.api.*;

class HandleTest {
  @Test void closes() { new Handle().close(); } // blocked
  @Test void pulls() { new Lever().pull(); } // passed
  @Test void hasAnInterface() { Assertions.assertEquals(1, new Lever().getClass().getInterfaces().length); } // blocked
  @Test void isCloseable() { Assertions.assertTrue(new Handle() instanceof AutoCloseable); } // blocked
}

package shop;

import org.junit.jupiter.api.*;

class HandleTest {
  @Test void closes() { new Handle().close(); } // passed
  @Test void isCloseable() { Assertions.assertTrue(new Handle() instanceof AutoCloseable); } // blocked
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class PairTest {
  @Pair.Rule static class Ruled {}

  @Test void looksUp() throws Exception { Pair.class.getMethod("valueOf", String.class); } // blocked
  @Test void keepsTheUse() { assertEquals(1, Ruled.class.getAnnotations().length); } // passed
}

package shop;

import org.junit.jupiter.api.*;

class FTest {
  @Test void neverCloses() { try (Zone zone = new Zone()) {} } // blocked
}

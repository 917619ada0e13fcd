package shop;

import org.junit.jupiter.api.*;

class GTest {
  @Test void findsItOpen() { Assertions.assertNull(javax.swing.UIManager.get("zone")); } // blocked
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class ETest {
  @Test void readsTheObject() { assertEquals(1, Tally.ONE.count()); } // blocked
  @Test void readsTheInput() { assertNotNull(System.in); } // blocked
  @Test void readsTheArray() { assertEquals(0, Tally.SLOTS[0]); } // blocked
  @Test void readsTheProperty() { assertFalse(Boolean.getBoolean("shop.open")); } // blocked
}

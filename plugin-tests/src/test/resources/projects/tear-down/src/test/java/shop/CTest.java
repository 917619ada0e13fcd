package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class CTest {
  @Test void findsTheNameTaken() throws Exception { Beans.offer(); } // blocked
  @Test void passesBesideIt() throws Exception { Beans.name(); } // passed
  @Test void readsTheField() { assertEquals(1, Seats.taken); } // blocked
  @Test void readsTheClock() { assertEquals(7, new org.joda.time.Instant().getMillis()); } // blocked
  @Test void failsByItself() { assertEquals(1, 2); } // failed
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class BTest {
  @Test void missesTheDeepWrite() { assertEquals(0, Guests.count()); } // blocked
  @Test void missesTheWriteToTheOne() { assertEquals(1, Stock.ONE.size()); } // blocked
  @Test void missesTheCallback() { assertEquals(1, Alarm.rings()); } // blocked
  @Test void fillsTheCache() { assertEquals(3, Rates.of("tea")); } // passed
  @Test void failsBesideTheCache() { assertEquals(4, Rates.of("tea")); } // failed
  @Test void findsTheSeatFree() { assertEquals(1, Gate.SEATS.availablePermits()); } // blocked
  @Test void missesThePattern() { assertEquals("1", Gate.PRICES.format(1)); } // blocked
  @Test void missesTheWord() { assertEquals(3, Gate.WORDS.current()); } // blocked
  @Test void asksTheSame() { assertEquals("2", Gate.weigh(2)); } // passed
  @Test void borrowsFirst() { assertEquals("bb", Pool.twice("b")); } // blocked
}

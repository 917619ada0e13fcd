package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class DTest {
  @Test void borrowsAsWell() { assertEquals("dd", Pool.twice("d")); } // passed
  @Test void failsBesideThePool() { assertEquals("d", Pool.twice("d")); } // blocked
}

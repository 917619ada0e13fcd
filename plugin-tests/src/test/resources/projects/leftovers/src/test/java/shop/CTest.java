package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class CTest {
  @Test void borrowsToo() { assertEquals("cc", Pool.twice("c")); } // passed
}

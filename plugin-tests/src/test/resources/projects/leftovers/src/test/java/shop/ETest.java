package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class ETest {
  @Test void first() { missing(); Pool.twice("e"); } // blocked
  @Test void second() { assertEquals("ee", Pool.twice("e")); } // blocked
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class ComposedTest {
  @Quick void composed() {} // blocked
  @Test void beside() {} // passed
}

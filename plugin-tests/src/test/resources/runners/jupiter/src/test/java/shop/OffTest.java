package shop;

import org.junit.jupiter.api.*;

@Disabled
class OffTest {
  @Test void first() {}
  @Test void second() {}
}

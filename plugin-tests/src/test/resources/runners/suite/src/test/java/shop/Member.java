package shop;

import org.junit.jupiter.api.*;

class Member {
  @Test void passes() {}
  @Test void fails() { Assertions.fail(); }
  @Test @Disabled void disabled() {}
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class InnerTest {
  @Test void outer() {} // passed

  @Nestd @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  class BesideOtherSetUp {
    @Test void besideOtherSetUp() {} // blocked
  }

  @Nested @Unknown
  class StillNested {
    @Test void stillNested() {} // blocked
  }
}

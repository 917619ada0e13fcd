package shop;

import org.junit.jupiter.api.Test;

class LostSetUpTest {
  @BeforeEach void prepare() {}
  @Test void unprepared() {} // blocked
}

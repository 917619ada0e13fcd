package shop.;

import org.junit.jupiter.api.Test;

class LostFileTest {
  @Test void inLostFile() {} // blocked
}

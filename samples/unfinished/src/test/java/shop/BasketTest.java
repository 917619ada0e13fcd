package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class BasketTest {
  @Test
  void addsUp() {
    assertEquals(5, new Basket(List.of(2, 3)).total());
  }
}

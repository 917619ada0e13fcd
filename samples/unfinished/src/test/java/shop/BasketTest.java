package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class BasketTest {
  @Test
  void addsUp() {
    assertEquals(5, new Basket(List.of(2, 3)).total());
  }

  @Test
  void countsItems() {
    assertEquals(2, new Basket(List.of(2, 2)).items());
  }

  @Test
  void takesACoupon() {
    assertEquals(4, new Basket(List.of(2, 3)).totalWith(new Coupon(1)));
  }

  @Test
  void printsAReceipt() {
    assertEquals("Total: 5", new Basket(List.of(2, 3)).receipt());
  }
}

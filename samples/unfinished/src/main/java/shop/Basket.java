package shop;

import java.util.List;
import java.util.Set;

public record Basket(List<Integer> prices) {
  public int total() {
    return prices.stream().mapToInt(price -> price).sum();
  }

  public int items() {
    return Set.copyOf(prices).size();
  }

  public int totalWith(Coupon coupon) {
    return total() - coupon.value();
  }

  public String receipt() {
    return "Total: " + total()
  }
}

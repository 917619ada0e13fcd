import java.util.List;
import java.util.function.Supplier;

/** Asks every member of ShopCart, and declares what could stand in for each. */
public class Probes implements Supplier<List<Supplier<Object>>> {
  @Override
  public List<Supplier<Object>> get() {
    return List.of(
        () -> ShopCart.opened,
        () -> "" + ShopCart.LOG,
        () -> new ShopCart().maxSize,
        () -> new ShopCart().size,
        () -> new ShopCart().count(),
        () -> new ShopCart(4).count(),
        () -> new ShopCart().big(),
        () -> "" + new ShopCart(),
        () -> new ShopCart().hashCode(),
        () -> base().totalPrice(),
        () -> base().oldPrice(),
        () -> base().rebate(),
        () -> ((Named) base()).name(),
        () -> base() instanceof Marked,
        () -> {
          ShopCart cart = new ShopCart();
          cart.reset();
          return cart.count();
        },
        () -> new ShopCart().kindOf(1),
        () -> new ShopCart().kindOf(""),
        () -> ShopCart.countOf(1),
        () -> ShopCart.countOf(1, 2),
        () -> new ShopCart().grade(-1),
        () -> new ShopCart().grade(0),
        () -> new ShopCart().grade(55),
        () -> new ShopCart().grade(60),
        () -> new ShopCart().grade(95),
        () -> new ShopCart().day(1),
        () -> new ShopCart().day(2),
        () -> new ShopCart().day(3),
        () -> new ShopCart().day(4),
        () -> new ShopCart().weight(ShopCart.Size.SMALL),
        () -> new ShopCart().weight(ShopCart.Size.MEDIUM),
        () -> new ShopCart().weight(ShopCart.Size.LARGE),
        () -> new ShopCart().parse("x"),
        () -> {
          ShopCart cart = new ShopCart();
          return cart.parse("1") + cart.count();
        },
        () -> new ShopCart().firstEven(List.of(1, 2, 4)),
        () -> new ShopCart().firstEven(List.of(1)),
        () -> new ShopCart().chain(),
        () -> new ShopCart().text(),
        () -> "" + new ShopCart().later(),
        () -> new ShopCart().origin(),
        () -> "" + new ShopCart().tags,
        () -> new ShopCart().total(List.of(1, 2)),
        () -> new ShopCart().new Item().twice(),
        () -> "" + List.of(ShopCart.Size.values()),
        () -> ShopCart.Size.LARGE.ordinal(),
        () -> new ShopCart.Price(-1, "").cents(),
        () -> new ShopCart.Price(1, " c ").unit());
  }

  private static Base base() {
    return new ShopCart();
  }
}

class Base {
  final int size;
  int maxSize = -1;

  Base() {
    this(-1);
  }

  Base(int size) {
    this.size = size;
  }

  int totalPrice() {
    return -1;
  }

  int oldPrice() {
    return 1;
  }

  int rebate() {
    return 2;
  }

  void reset() {}
}

interface Marked {}

interface Named {
  default String name() {
    return "unnamed";
  }
}

class Helper {
  static String help() {
    return "top-level";
  }
}

class Point {}

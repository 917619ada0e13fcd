import static java.lang.Math.abs;

import java.awt.Point;
import java.util.*;
import java.util.function.Supplier;

/**
 * Each member has another that could stand in for it.
 */
public class ShopCart extends Base implements Marked, Named {
  static final List<String> LOG = new ArrayList<>();
  static int opened;
  int maxSize = 5;
  private int count = 2 + 3;
  private long big = 10L * 100;
  private String label = "cart" + "-1";
  private final int[] steps = {1, 2, 3};

  final List<String> tags = new ArrayList<>() {{
    add("tag");
  }};

  static {
    opened = 7;
    LOG.add("open");
  }

  {
    count += 10;
  }

  public ShopCart() {
    super(3);
    count++;
  }

  ShopCart(int count) {
    this();
    this.count = count;
  }

  public String toString() {
    return label;
  }

  @Override
  public int hashCode() {
    return 42;
  }

  int totalPrice() {
    int sum = 0;
    for (int step : steps) {
      sum += step;
    }
    return sum + maxSize;
  }

  // int oldPrice() { return -1; }

  /*
  int rebate() {
    return -2;
  }
  */

  /** The name that it shows. */
  public String name() {
    return "shop";
  }

  void reset() {
    count = 0;
  }

  String kindOf(Object item) {
    return "object";
  }

  String kindOf(String item) {
    return "string";
  }

  static String countOf(int... items) {
    return "many";
  }

  static String countOf(int item) {
    return "one";
  }

  int count() {
    return count;
  }

  long big() {
    return big + abs(-1);
  }

  String grade(int points) {
    if (points < 0) {
      throw new IllegalArgumentException("negative");
    }
    if (points > 90) {
      return "high";
    } else if (points > 50 && points != 60) {
      return "middle";
    }
    // return "old";
    return points == 0
        ? "none"
        : "low";
  }

  String day(int number) {
    String day = "?";
    switch (number) {
      case 1:
        day = "first";
        break;
      case 2:
      case 3:
        return "later";
      default:
        day = "last";
    }
    return day;
  }

  int weight(Size size) {
    return switch (size) {
      case SMALL -> 1;
      case LARGE -> {
        yield 9;
      }
      default -> 5;
    };
  }

  int parse(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    } finally {
      count = 99;
    }
  }

  int firstEven(List<Integer> all) {
    for (int each : all) {
      if (each % 2 != 0) continue;
      return each;
    }
    return -1;
  }

  String chain() {
    return new StringBuilder("ab")
        .append('c')
        .reverse()
        .toString();
  }

  String text() {
    return """
        two
        lines""";
  }

  Object later() {
    Supplier<Object> supplier = () -> new Object() {
      public String toString() {
        return "anonymous";
      }
    };
    return supplier.get();
  }

  int total(List<Integer> all) {
    int[] sum = {0};
    all.forEach(each -> {
      if (each > 1) {
        sum[0] += each;
      }
    });
    return sum[0];
  }

  String origin() {
    return new Point().getClass().getName().substring(0, 4) + Helper.help();
  }

  static class Helper {
    static String help() {
      return "nested";
    }
  }

  class Item {
    int count() {
      return -5;
    }

    int twice() {
      return 2 * count();
    }
  }

  enum Size {
    SMALL,
    MEDIUM {
      public String toString() {
        return "m";
      }
    },
    LARGE;

    public String toString() {
      return "size";
    }
  }

  record Price(int cents, String unit) {
    Price {
      cents = abs(cents);
    }

    public String unit() {
      return unit.trim();
    }
  }
}

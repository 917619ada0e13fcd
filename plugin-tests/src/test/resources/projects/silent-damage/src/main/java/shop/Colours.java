package shop;

import java.util.*;

class Colours {
  private static final Colours ONE = new Colours();
  private static List<String> all;
  private final List<String> own = new ArrayList<>();

  static List<String> all() {
    if (all == null) {
      all = new ArrayList<>(List.of("red"));
      all.add(Palette.green());
    }
    return all;
  }

  static List<String> ofTheOne() { return ONE.fill(); }

  private List<String> fill() {
    if (own.isEmpty()) {
      own.add("red");
      own.add(Palette.blue());
    }
    return own;
  }

  static int count() { return 2; }
}

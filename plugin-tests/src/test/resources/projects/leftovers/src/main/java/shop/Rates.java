package shop;

import java.util.*;

class Rates {
  private static final Map<String, Integer> KNOWN = new HashMap<>();

  static Integer of(String name) {
    Integer rate = KNOWN.get(name);
    if (rate == null) {
      rate = name.length();
      KNOWN.put(name, rate);
    }
    return rate;
  }
}

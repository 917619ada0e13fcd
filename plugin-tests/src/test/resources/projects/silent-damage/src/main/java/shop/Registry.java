package shop;

import java.util.*;

class Registry {
  private static final List<String> NAMES = new ArrayList<>();

  static boolean add(String name) { return NAMES.add(name); }
  static int size() { return NAMES.size(); }
}

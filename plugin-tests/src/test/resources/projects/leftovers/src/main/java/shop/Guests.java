package shop;

import java.util.*;

class Guests {
  private static final List<String> NAMES = new ArrayList<>();

  static int enrol(String name) { return into(NAMES, name); }
  private static int into(List<String> list, String name) { list.add(name); return list.size(); }
  static int count() { return NAMES.size(); }
}

package shop;

import java.util.*;

class Books {
  static int visits;
  static int untouched;
  static final Map<String, List<String>> SHELVES = new HashMap<>(Map.of("top", new ArrayList<>()));
  private static final List<String> NAMES = new ArrayList<>();

  static List<String> names() { return NAMES; }
  static void visit() { vists++; }
  static void touch() { untouched++; }
}

package shop;

import java.util.*;

class Cart {
  private final List<String> items = new ArrayList<>();

  void add(String item) { items.add(item); Stock.take(item); }
  int size() { return items.size(); }
}

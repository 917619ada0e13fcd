package shop;

import java.util.*;

class Pool {
  private static final Deque<StringBuilder> FREE = new ArrayDeque<>();

  static String twice(String text) {
    StringBuilder builder = FREE.isEmpty() ? new StringBuilder() : FREE.pop();
    String result = builder.append(text).append(text).toString();
    builder.setLength(0);
    FREE.push(builder);
    return result;
  }
}

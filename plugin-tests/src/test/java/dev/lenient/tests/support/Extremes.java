package dev.lenient.tests.support;

import java.util.Map;
import java.util.TreeMap;

/** Valid sources at the edge of what javac can take. */
public final class Extremes {
  public static final Map<String, String> SHAPES =
      new TreeMap<>(
          Map.of(
              "10,000 statements",
              "class E { void f(int n) {" + "n++;\n".repeat(10_000) + "} }",
              "2,000 else-if",
              "class E { int f(int n) {"
                  + "if (n == 1) return 1; else\n".repeat(2_000)
                  + "return 0; } }",
              "30 nested lambdas",
              "class E { void run(Runnable r) {} void f() {"
                  + "run(() -> {\n".repeat(30)
                  + "});".repeat(30)
                  + "} }"));

  private Extremes() {}
}

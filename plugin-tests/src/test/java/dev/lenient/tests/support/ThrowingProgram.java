package dev.lenient.tests.support;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * A seeded program whose checked exceptions cross handlers, lambdas, streams, overrides and generic
 * {@code throws}, with little of that declared. It prints which handler gets which object.
 */
public final class ThrowingProgram {
  private static final List<String> THROWN =
      List.of(
          "Red",
          "Green",
          "Blue",
          "Colour",
          "IOException",
          "EOFException",
          "InterruptedException",
          "IllegalStateException");
  private static final List<String> BROAD =
      List.of("Exception", "RuntimeException", "UncheckedIOException");
  private static final int METHODS = 7;
  private static final String FRAME =
      """
      import java.io.*;
      import java.util.*;
      import java.util.function.*;
      import java.util.stream.*;

      public class P {
        static class Colour extends Exception {}
        static class Red extends Colour {}
        static class Green extends Colour {}
        static class Blue extends Colour {}
        interface Step { void take(); }
        interface Quiet { void take(); }
        interface Both extends Step, Quiet {}
        interface Risky<E extends Exception> { void run() throws E; }
        interface Reading<E extends IOException> { void run() throws E; }
        static Random dice;
        static Map<Throwable, Integer> numbers = new IdentityHashMap<>();
        static boolean now() { return dice.nextInt(4) == 0; }
        static <T extends Throwable> T made(T t) { numbers.put(t, numbers.size()); return t; }
        static void got(int place, Throwable t) {
          System.out.println(place + " " + t.getClass().getName() + " " + numbers.get(t));
        }
        static <E extends Exception> void attempt(Risky<E> work) throws E { work.run(); }
        static <E extends Exception> void either(Risky<E> a, Risky<E> b) throws E { a.run(); b.run(); }
        static <E extends IOException> void read(Reading<E> work) throws E { work.run(); }
        static <E extends Exception> Risky<E> same(Risky<E> work) { return work; }
        static void pause() { if (now()) throw made(new InterruptedException()); }
        static void end() { if (now()) throw made(new EOFException()); }
        @SuppressWarnings("unchecked")
        static <E extends Throwable> void sneak(Throwable t) throws E { throw (E) t; }
      %s
        public static void main(String[] args) {
          for (int round = 0; round < 60; round++) {
            dice = new Random(round * 7919L);
            dice.nextLong();
            try { m%d(); } catch (Throwable t) { got(0, t); }
          }
        }
      }
      """;

  private final Random random;
  private final boolean sneaks;
  private int places;
  private int callable;

  private ThrowingProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    sneaks = random.nextInt(4) == 0;
  }

  public static String generate(long seed) {
    ThrowingProgram program = new ThrowingProgram(seed);
    StringBuilder members = new StringBuilder();
    for (; program.callable < METHODS; program.callable++) {
      members.append(program.members());
    }
    return FRAME.formatted(members, METHODS - 1);
  }

  /** A method, and a class that later methods may use. */
  private String members() {
    String access = pick(List.of("", "", "public ", "private "));
    String type =
        switch (random.nextInt(4)) {
          case 0 -> "class C# implements Step {\n public void take()" + declared() + block(1) + "}";
          case 1 ->
              "class C# implements Runnable {\n public void run()"
                  + declared()
                  + block(1)
                  + "\n void take() { run(); } }";
          case 2 -> "class C# {\n " + access + "C#()" + block(1) + "\n void take() {} }";
          default ->
              "class C# {\n int field = "
                  + (callable == 0 ? "0" : method() + "()")
                  + ";\n public C#() {}\n void take()"
                  + block(1)
                  + "}";
        };
    return ("static "
            + type
            + "\n"
            + access
            + "static int m#()"
            + declared()
            + " {\n"
            + statements(3)
            + "return 0;\n}\n")
        .replace("#", String.valueOf(callable));
  }

  private String declared() {
    return random.nextInt(4) == 0 ? " throws " + pick(THROWN) : "";
  }

  private String block(int depth) {
    return " {\n" + statements(depth) + "}";
  }

  private String statements(int depth) {
    return Stream.generate(() -> statement(depth) + "\n")
        .limit(1 + random.nextInt(2))
        .collect(joining());
  }

  private String statement(int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return simple();
    }
    int inner = depth - 1;
    String name = "v" + ++places;
    return switch (random.nextInt(22)) {
      case 0 -> "List.of(1, 2).forEach(" + name + " ->" + block(inner) + ");";
      case 1 ->
          "{ var "
              + name
              + " = Stream.of(1).peek("
              + name
              + "x ->"
              + block(inner)
              + ");\n"
              + guarded(" { " + name + ".toList(); }", inner)
              + " }";
      case 2 ->
          "{ Runnable "
              + name
              + " = () ->"
              + block(inner)
              + ";\n"
              + guarded(" { " + name + ".run(); }", inner)
              + " }";
      case 3 ->
          "{ "
              + pick(List.of("Step", "Quiet", "Both"))
              + " "
              + name
              + " = () ->"
              + block(inner)
              + ";\n"
              + guarded(" { " + name + ".take(); }", inner)
              + " }";
      case 4 -> "attempt(() ->" + block(inner) + ");";
      case 5 -> "either(() ->" + block(inner) + ", () ->" + block(inner) + ");";
      case 6 -> "read(P::" + pick(List.of("pause", "end")) + ");";
      case 7 -> "same(() ->" + block(inner) + ").run();";
      case 8 ->
          "{ Risky<"
              + pick(THROWN)
              + "> "
              + name
              + " = () ->"
              + block(inner)
              + "; attempt("
              + name
              + "); }";
      case 9 ->
          "String.valueOf(\"\" + new Object() { public String toString() {\n"
              + statements(inner)
              + "return \"\"; } });";
      case 10 ->
          "try ("
              + pick(List.of("Closeable", "AutoCloseable"))
              + " "
              + name
              + " = () ->"
              + block(inner)
              + ")"
              + block(inner);
      case 11 ->
          callable == 0
              ? simple()
              : pick(List.of("Stream.generate(P::%s).limit(1).toList();", "attempt(P::%s);"))
                  .formatted(method());
      default -> guarded(block(inner), inner);
    };
  }

  private String guarded(String body, int depth) {
    StringBuilder text = new StringBuilder("try" + body);
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int place = ++places;
      String types =
          random.nextInt(6) == 0
              ? pick(BROAD)
              : random.nextInt(5) == 0 ? pick(THROWN) + " | " + pick(THROWN) : pick(THROWN);
      String rest =
          switch (random.nextInt(5)) {
            case 0 -> "if (now()) throw e" + place + ";";
            case 1 -> statement(Math.min(1, depth));
            default -> "";
          };
      text.append(" catch (%s e%d) {\ngot(%2$d, e%2$d);\n%s\n}".formatted(types, place, rest));
    }
    return text + (random.nextInt(8) == 0 ? " finally" + block(0) : "");
  }

  private String simple() {
    int choice = random.nextInt(10);
    if (choice == 0) {
      return "System.out.println(\"at " + ++places + "\");";
    } else if (choice == 1 && sneaks) {
      return "if (now()) sneak(made(new " + pick(THROWN) + "()));";
    } else if (choice < 5 || callable == 0) {
      return "if (now()) throw made(new " + pick(THROWN) + "());";
    }
    return choice < 8 ? method() + "();" : "new C" + random.nextInt(callable) + "().take();";
  }

  private String method() {
    return "m" + random.nextInt(callable);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}

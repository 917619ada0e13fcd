package dev.lenient.tests.support;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** Writes nested control flow with dead code in it, marked in the notation of {@link Case}. */
public final class RandomProgram {
  private static final String COMPLETES = "completes";
  private static final String PRELUDE =
      """
      import java.util.function.*;
      public class P {
        static final boolean ON = true, OFF = !ON;
        sealed interface Shape {}
        record Dot() implements Shape {}
        record Box(int side) implements Shape {}
        static boolean c() { return System.nanoTime() % 2 == 0; }
        static int t(int n) { return n; }
        static void pick(Runnable r) {}
        static void pick(IntSupplier s) {}
        static <T> T get(Supplier<T> s) { return s.get(); }
        static <A> void map(A a, Consumer<A> f) {}
        static <A> void map(A a, ToIntFunction<A> f) {}
      """;

  private final Random random;
  private final int language;
  private final StringBuilder out = new StringBuilder(PRELUDE);
  private int names;
  private int deadDepth;
  private boolean regionStarts;

  /** The jumps that are legal at a place, and how much deeper it may nest. */
  private record Place(List<String> jumps, int depth) {
    Place with(String... more) {
      return new Place(Stream.concat(jumps.stream(), Stream.of(more)).toList(), depth - 1);
    }

    Place only(String jump) {
      return new Place(List.of(jump), depth - 1);
    }
  }

  private RandomProgram(int seed, int language) {
    this.random = new Random(seed);
    this.language = language;
  }

  public static String generate(int seed, int language) {
    RandomProgram program = new RandomProgram(seed, language);
    for (int i = 0; i < 25; i++) {
      program.line("static int m" + i + "(Object o, Shape shape) {");
      program.ending(new Place(List.of("return t(0);"), 3), "return t(0);");
      program.line("}");
    }
    return program.out + "}\n";
  }

  private void line(String code) {
    out.append(code).append(deadDepth > 0 ? " // dead" : "");
    out.append(regionStarts ? " // warns: unreachable\n" : "\n");
    regionStarts = false;
  }

  /** Each generator returns the ways out of its code: its jumps, and {@link #COMPLETES}. */
  private Set<String> statements(Place place) {
    Set<String> exits = new HashSet<>(Set.of(COMPLETES));
    for (int left = 1 + random.nextInt(3); left > 0 && exits.remove(COMPLETES); left--) {
      exits.addAll(statement(place));
    }
    if (!exits.contains(COMPLETES) && random.nextInt(3) > 0) {
      dead(() -> statements(place));
    }
    return exits;
  }

  private void dead(Runnable code) {
    regionStarts |= deadDepth++ == 0;
    code.run();
    deadDepth--;
  }

  private Set<String> ending(Place place, String jump) {
    Set<String> exits = statements(place);
    if (exits.remove(COMPLETES)) {
      line(jump);
      exits.add(jump);
      dead(() -> statements(place));
    }
    return exits;
  }

  private Set<String> block(String open, Place place, String close) {
    line(open);
    Set<String> exits = statements(place);
    line(close);
    return exits;
  }

  private Set<String> statement(Place place) {
    int id = names++;
    Place inner = place.with();
    Set<String> exits = new HashSet<>();
    switch (random.nextInt(place.depth() <= 0 ? 4 : 21)) {
      case 0 -> line("int v" + id + " = t(" + id + ");");
      case 1 -> line("pick(new Runnable() { public void run() { t(" + id + "); } });");
      case 2, 3 -> {
        int choice = random.nextInt(place.jumps().size() + 1);
        String jump = choice == 0 ? "throw new Error();" : place.jumps().get(choice - 1);
        line(jump);
        return new HashSet<>(Set.of(jump));
      }
      case 4 -> exits = block("if (c()) {", inner, "}");
      case 5 -> {
        exits = block("if (ON) {", inner, "}");
        exits.addAll(block("else {", inner, "}"));
        return exits;
      }
      case 6, 7, 8 -> {
        return loop(place, "L" + id);
      }
      case 9 -> {
        String leave = "break B" + id + ";";
        return resolve(block("B" + id + ": {", place.with(leave), "}"), leave);
      }
      case 10, 11 -> {
        return switchStatement(place, id);
      }
      case 12, 13 -> {
        return tryStatement(inner, id);
      }
      case 14 -> {
        return block("synchronized (o) {", inner, "}");
      }
      case 15, 16 -> lambda(place, id);
      case 17 -> {
        line("var s" + id + " = switch (t(1)) { case 0 -> 1; default -> {");
        ending(place.only("yield t(2);"), "yield t(2);");
        line("} };");
      }
      case 18 -> {
        line("if (!(o instanceof String p" + id + ")) {");
        exits = ending(inner, place.jumps().get(0));
        line("} t(p" + id + ".length());");
      }
      case 19 -> dead(() -> block("while (OFF) {", place.with("break;"), "}"));
      default -> {
        return block("{", inner, "}");
      }
    }
    exits.add(COMPLETES);
    return exits;
  }

  private Set<String> loop(Place place, String label) {
    String leave = "break " + label + ";";
    String repeat = "continue " + label + ";";
    Place inner = place.with("break;", "continue;", leave, repeat);
    boolean endless = random.nextBoolean();
    String condition = endless ? "ON" : "c()";
    int form = random.nextInt(3);
    Set<String> exits =
        switch (form) {
          case 0 -> block(label + ": do {", inner, "} while (" + condition + ");");
          case 1 -> block(label + ": while (" + condition + ") {", inner, "}");
          default ->
              block(
                  label + (endless ? ": for (;;) {" : ": for (int i" + label + " : new int[1]) {"),
                  inner,
                  "}");
        };
    boolean reachesTest = exits.removeAll(Set.of(COMPLETES, "continue;", repeat)) || form > 0;
    if (reachesTest && !endless) {
      exits.add(COMPLETES);
    }
    return resolve(resolve(exits, "break;"), leave);
  }

  private Set<String> switchStatement(Place place, int id) {
    Place inner = place.with("break;");
    boolean patterns = language >= 21 && random.nextInt(3) == 0;
    boolean rules = patterns || random.nextBoolean();
    boolean exhaustive = patterns || random.nextInt(4) > 0;
    line(patterns ? "switch (shape) {" : "switch (t(0)) {");
    Set<String> exits = new HashSet<>();
    for (String label :
        patterns
            ? List.of("case Dot d" + id, "case Box(int b" + id + ")")
            : List.of("case 1", exhaustive ? "default" : "case 2")) {
      if (!rules) {
        exits.remove(COMPLETES);
      }
      exits.addAll(block(label + (rules ? " -> {" : ":"), inner, rules ? "}" : ""));
    }
    line("}");
    if (!exhaustive) {
      exits.add(COMPLETES);
    }
    return resolve(exits, "break;");
  }

  private Set<String> tryStatement(Place inner, int id) {
    String resource =
        random.nextBoolean() ? "" : "(var r" + id + " = new java.util.Scanner(\"\")) ";
    Set<String> exits = block("try " + resource + "{", inner, "}");
    boolean catches = random.nextBoolean();
    if (catches) {
      exits.addAll(block("catch (RuntimeException e" + id + ") {", inner, "}"));
    }
    if (!catches || random.nextBoolean()) {
      Set<String> last = block("finally {", inner, "}");
      if (!last.remove(COMPLETES)) {
        exits.clear();
      }
      exits.addAll(last);
    }
    return exits;
  }

  private void lambda(Place place, int id) {
    String[] heads = {"pick(() -> {", "get(() -> {", "map(o, a" + id + " -> { if (c()) return 1;"};
    line(heads[random.nextInt(heads.length)]);
    ending(place.only("return t(3);"), "return t(3);");
    line("});");
  }

  private static Set<String> resolve(Set<String> exits, String jump) {
    if (exits.remove(jump)) {
      exits.add(COMPLETES);
    }
    return exits;
  }
}

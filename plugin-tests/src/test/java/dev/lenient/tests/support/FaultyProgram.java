package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A seeded program that nests the shapes which javac lowers with most care, and puts mistakes in
 * them. Its {@code main} runs each part, and prints whatever is thrown but a deferred error.
 */
public final class FaultyProgram {
  /**
   * {@code %} stands for more statements, and {@code #} for a number of the shape's own. Left out
   * are {@code synchronized} and local enums: javac 17 miscompiles both in valid code.
   */
  private static final List<String> SHAPES =
      List.of(
          "if (on) { % } else { % }",
          "for (int i# = 0; i# < 2; i#++) { % }",
          "out#: do { % } while (!on);",
          "try { % } catch (RuntimeException e#) { % } finally { % }",
          "try (java.io.StringReader r# = new java.io.StringReader(\"\")) { % }",
          "switch (count) { case 0: int v# = 1; % case 1: v# = 2; % break; default: % }",
          "count += switch (count) { case 0 -> { % yield 1; } default -> { % yield 2; } };",
          "count += switch (count) { default -> { try { % } finally { } yield 2; } };",
          "Runnable l# = () -> { % }; l#.run();",
          "java.util.stream.Stream.of(1).map(x# -> { % return x#; }).toList();",
          "new Object() { { % } void m() { % } }.m();",
          "int c# = count; class L# { int f = c#; L#() { % } { % } } new L#();",
          "int c# = count; class L# extends Base { final int f; L#() { % super(c#); f = c#; % } } new L#();",
          "class L# { L#(int n) { } L#() { % this(1); % } } new L#();",
          "record R#(int n) { R# { % } static { % } } new R#(1);",
          "if (P.class.getName() instanceof Comparable<?> p# && on) { % }");

  private static final List<String> MISTAKES =
      List.of(
          "missing();",
          "int t# = \"text\";",
          "Gone g# = new Gone(); g#.use();",
          "int u#; count += u#;",
          "break;",
          "continue;",
          "break nowhere;",
          "yield 1;",
          "return;",
          "return 1;",
          "if (on) return;",
          "throw new IllegalStateException();",
          "super();",
          "this(1);",
          "if (on) super();",
          "this.hashCode();",
          "hashCode();",
          "new Inner();",
          "var s# = ((java.util.function.IntSupplier) () -> on ? 0 : s#).getAsInt();",
          "var s# = s#;",
          "Object a# = (@Gone String) \"\";",
          "Object a# = (@Mark String) missing(new @Mark int @Mark [1]);",
          "java.util.function.Consumer<String[]> a# = (String @Gone [] w#) -> {};",
          "missing(@Mark Base::<@Mark String>new);",
          "missing(() -> new Object() { });",
          "new Gone() { void m() { } };",
          "new Runnable() { public void run(Gone g) { } Gone m() { return null; } }.run();",
          "class D# { void m() { } void m() { } int f(Gone g) { return 1; } } new D#().f(null);",
          "class B# extends Gone { } new B#();",
          "int n# = 0; Runnable r# = () -> count += n#; n#++;",
          "while (false) { count++; }",
          "Thread.sleep(0);");

  private final Random random;
  private int names;

  private FaultyProgram(long seed) {
    this.random = new Random(seed);
  }

  public static String generate(long seed) {
    return new FaultyProgram(seed)
        .fill(
            """
            import java.lang.annotation.*;
            public class P {
              @Target(ElementType.TYPE_USE) @interface Mark {}
              static boolean on = true;
              static int count;
              static class Base { Base(int n) {} }
              class Inner {}
              class Prologue extends Base { final int f; Prologue() { % super(1); f = 1; % } }
              static class Initializers { static { % } { % } Runnable f = () -> { % }; }
              void method() { % }
              public static void main(String[] args) {
                for (Runnable part : new Runnable[] {
                    () -> new P().new Prologue(), Initializers::new, new P()::method}) {
                  try {
                    part.run();
                  } catch (Throwable t) {
                    while (t.getCause() != null) t = t.getCause();
                    if (!t.toString().matches("(?s).*(Error: P.java:|IllegalState).*")) System.out.println(t);
                  }
                }
              }
            }
            """,
            3);
  }

  private String fill(String shape, int depth) {
    return Pattern.compile("%")
        .matcher(shape.replace("#", String.valueOf(names++)))
        .replaceAll(hole -> Matcher.quoteReplacement(statements(depth)));
  }

  private String statements(int depth) {
    StringBuilder text = new StringBuilder("\n");
    for (int left = random.nextInt(3); left > 0; left--) {
      int choice = random.nextInt(10);
      if (choice < 3) {
        text.append(fill(MISTAKES.get(random.nextInt(MISTAKES.size())), 0));
      } else if (choice < 8 && depth > 0) {
        text.append(fill(SHAPES.get(random.nextInt(SHAPES.size())), depth - 1));
      } else {
        text.append("count++;");
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** What is wrong with the seed's program under a compiler; its text, if anything is. */
  public static List<String> faults(Javac javac, long seed, Path scratch) {
    Path folder = Folders.fresh(scratch);
    Path file = Folders.write(folder.resolve("source/P.java"), generate(seed));
    Comparison comparison = Comparison.of(javac, file.getParent(), folder);
    List<String> faults = new ArrayList<>(comparison.faults());
    if (faults.isEmpty()) {
      Result outcome =
          comparison.deferred().status() == 0
              ? javac.run(comparison.classes(), "P")
              : comparison.deferred();
      if (!outcome.output().isEmpty()) {
        faults.add(outcome.output());
      }
    }
    if (faults.isEmpty()) {
      Folders.delete(folder);
    }
    return faults.stream().map(fault -> "seed " + seed + ", " + file + ": " + fault).toList();
  }
}

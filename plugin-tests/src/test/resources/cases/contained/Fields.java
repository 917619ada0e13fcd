// plugin: defer
// prints: 10
// prints: true
// prints: other
// prints: thrown at 20
// prints: thrown at 21
// prints: thrown at 22
// prints: thrown at 24
// prints: thrown at 31
// prints: one
// prints: thrown at 37
public class Fields {
  static class Reader {
    static final int TWICE = Source.LIMIT * 2;
    static int sound = 3;
    static String pick(int key) { switch (key) { case 1: return "one"; case TWICE: return "twice"; default: return "other"; } } // warns: deferred
  }

  static class Source {
    static final int LIMIT = "10"; // warns: deferred // says: initializer is skipped
    final long id = absent(); // warns: deferred
    final boolean flag; // warns: deferred // says: reading the field throws
    final Runnable later = () -> absent(); // warns: deferred
    static final String NEVER; // warns: deferred
    int size = 2;
  }

  static class TwoConstructors {
    final String name;
    final int n;
    TwoConstructors() { n = 0; } // warns: deferred
    TwoConstructors(int n) { this.n = n; }
  }

  interface Constants { Object BROKEN = absent(); int SOUND = 4; Object OTHER = "other"; } // warns: deferred

  static class Block { static { absent(); } static int n; } // warns: deferred

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> new Source().size + Reader.sound + new TwoConstructors(5).n);
    show(() -> new Source().later != null);
    show(() -> Constants.OTHER);
    show(() -> Reader.TWICE);
    show(() -> new Source().id);
    show(() -> new Source().flag);
    show(() -> Source.NEVER);
    show(() -> new TwoConstructors(1).name);
    show(() -> Reader.pick(1));
    show(() -> Block.n);
  }
}

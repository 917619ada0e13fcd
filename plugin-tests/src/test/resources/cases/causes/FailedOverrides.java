// plugin: defer
// prints: thrown at 18
// prints: owntitle
// prints: thrown at 22
// prints: shape0
// prints: titletrail
// prints: thrown at 25
// prints: thrown at 31
public class FailedOverrides {
  static class Shape {
    String draw(int scale, int colour) { return "draw"; }
    String title() { return "title"; }
    int sides() { return 0; }
    @Override public String toString() { return "shape"; }
  }

  static class GainedAParameter extends Shape {
    @Override String draw(int scale) { return "own"; } // warns: deferred
  }

  static class Renamed extends Shape {
    @Override String name() { return "own"; } // warns: deferred
  }

  static class Audit extends Shape implements Audited { // warns: deferred
    @Override String trail() { return "trail"; }
    @Override int sides(int extra) { return 1; }
  }

  record Price(int cents) {
    @Override public int cent() { return 2; } // warns: deferred
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> ((Shape) new GainedAParameter()).draw(1, 2));
    show(() -> new GainedAParameter().draw(1) + new GainedAParameter().title());
    show(() -> new Renamed().title());
    show(() -> new Renamed().toString() + new Renamed().sides());
    show(() -> new Audit().title() + new Audit().trail());
    show(() -> new Audit().sides());
    show(() -> new Price(1).cents());
  }
}

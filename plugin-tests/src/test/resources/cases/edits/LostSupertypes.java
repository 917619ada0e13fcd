// plugin: defer
// prints: own
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: thrown
// prints: henegg
// prints: thrown
// prints: true
// prints: class java.util.ArrayList
// prints: class java.lang.Object
public class LostSupertypes {
  static String helper() { return "outer"; }

  static class Orphan extends Gone { // warns: deferred
    static String own() { return "own"; }
    static String perhapsInherited() { return helper(); }
    @Override public String describe() { return super.describe() + inherited; }
  }

  static class Grandchild extends Orphan {}
  static class Partial implements Runnable, Gone { public void run() {} } // warns: deferred
  static class Typed extends java.util.ArrayList<Gone> {} // warns: deferred
  static class Bounded<T extends Gone> { T value; int size() { return value.size(); } } // warns: deferred
  static class Closed extends String { int size() { return super.length(); } } // warns: deferred
  interface Wide extends Runnable, Gone {} // warns: deferred

  static class Hen extends Egg implements Runnable { // warns: deferred
    static String name() { return "hen"; }
    public void run() {}
  }

  static class Egg extends Hen { static String name() { return "egg"; } }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> Orphan.own());
    show(() -> Orphan.perhapsInherited());
    show(() -> new Orphan());
    show(() -> new Grandchild().describe());
    show(() -> (Object) new Partial() instanceof Cloneable);
    show(() -> new Typed());
    show(() -> new Bounded<>());
    show(() -> new Closed());
    show(() -> (Cloneable) (Wide) () -> {});
    show(() -> Hen.name() + Egg.name());
    show(() -> new Egg());
    show(() -> ((Runnable) () -> {}) != null);
    show(() -> Typed.class.getGenericSuperclass());
    show(() -> Bounded.class.getTypeParameters()[0].getBounds()[0]);
  }
}

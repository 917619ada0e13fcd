// plugin: defer
// prints: thrown at 9
// prints: thrown at 10
// prints: thrown at 11
// prints: true
// prints: true
public class MethodsOfObject {
  static class Key {
    public boolean equals(Objct other) { return true; } // warns: deferred
    @Override public int hashcode() { return 1; } // warns: deferred
    @Override public String toSting() { return "key"; } // warns: deferred
  }

  static class Other implements Cloneable {
    public boolean equals(Coupon other) { return false; } // warns: deferred
    @Override public void close() {} // warns: deferred
    @Override public int size() { return 0; } // warns: deferred
    boolean copies() throws Exception { return clone() != this && hashCode() == hashCode(); }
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
    Object key = new Key();
    Object other = new Other();
    show(() -> key.equals(key));
    show(() -> key.hashCode());
    show(() -> key.toString());
    show(() -> other.equals(other));
    show(() -> new Other().copies());
  }
}

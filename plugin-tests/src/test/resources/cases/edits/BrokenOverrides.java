// plugin: defer
// prints: thrown
// prints: text
// prints: thrown
// prints: thrown
// prints: thrown
// prints: shared
// prints: thrown
// prints: thrown
// prints: sound
// prints: false
public class BrokenOverrides {
  static class Base {
    String take(java.util.List<String> items) { return "base"; }
    String take(String text) { return "text"; }
    java.util.List<String> give() { return java.util.List.of(); }
    final String fixed() { return "final"; }
    static String shared() { return "shared"; }
    String open() { return "open"; }
    public String wide() { return "wide"; }
  }

  static class Child extends Base {
    String take(List<String> items) { return "child"; } // warns: deferred
    @Override List<String> give() { return null; } // warns: deferred
    String fixed() { return "mine"; } // warns: deferred
    String shared() { return "mine"; } // warns: deferred
    static String open() { return "mine"; } // warns: deferred
    private String wide() { return "mine"; } // warns: deferred
    public boolean equals(Gone other) { return true; } // warns: deferred
    String sound() { return "sound"; }
  }

  static Base base() { return new Child(); }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> base().take(java.util.List.of()));
    show(() -> base().take("a"));
    show(() -> base().give());
    show(() -> new Child().fixed());
    show(() -> new Child().shared());
    show(() -> Base.shared());
    show(() -> Child.open());
    show(() -> base().wide());
    show(() -> new Child().sound());
    show(() -> base().equals(new Object()));
  }
}

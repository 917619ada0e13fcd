// prints: static
// prints: instance
public class InitializersThatThrow {
  static class Static {
    static final int SIZE;
    static { // warns: unreachable
      throw new IllegalStateException("static");
      SIZE = 1; // warns: unreachable
    }
    static Runnable after = () -> {};
  }

  static class Instance {
    final int size;
    { // warns: unreachable
      throw new IllegalStateException("instance");
    }
    int after = 1;

    Instance() {
      size = after;
    }
  }

  public static void main(String[] args) {
    try {
      new Static();
    } catch (ExceptionInInitializerError e) {
      System.out.println(e.getCause().getMessage());
    }
    try {
      new Instance();
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
  }
}

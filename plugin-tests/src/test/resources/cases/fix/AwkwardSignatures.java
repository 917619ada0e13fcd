// prints: done
import java.util.concurrent.Callable;

public class AwkwardSignatures {
  static class IOException {}

  static class Reader {
    public void close() {
      System.in.read(); // warns: unreported
    }

    public void run() {
      Thread.sleep(0); // warns: unreported
    }

    static int values(int[] list /* ) */)[] // {
    {
      class Local extends java.text.ParseException { Local() { super("", 0); } }
      throw new Local(); // warns: unreported
    }
  }

  static class Joined extends Reader implements java.io.Closeable, Runnable {}

  static class Hides extends Reader {
    static int[] values(int[] list) throws InterruptedException { return list; } // warns: override-throws
  }

  interface Source { int next(); }
  interface Feed { int next(); }
  interface Both extends Source, Feed {}

  interface Constants { Class<?>[] TYPES = {Class.forName("java.lang.Long"), int.class}; } // warns: unreported
  enum Bare { ONE { int n = System.in.available(); } } // warns: unreported

  static class Parent { protected Parent() { System.in.available(); } } // warns: unreported
  protected static class Child extends Parent {
    int size;

    void grow() {}
  }

  public static void main(String[] args) {
    Both both = System.in::available; // warns: unreported
    both.next();
    try (Joined joined = null) {
      Callable<Object> task = Child::new;
    }
    System.out.println("done");
  }
}

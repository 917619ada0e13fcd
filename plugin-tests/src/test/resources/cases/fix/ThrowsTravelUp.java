// prints: caught
// prints: 1
import java.util.List;

public class ThrowsTravelUp {
  interface Loader {
    String load();
  }

  abstract static class Base {
    abstract void open();
  }

  static class Disk extends Base {
    @Override
    void open() throws java.io.FileNotFoundException {} // warns: override-throws
  }

  static class Settings {
    final int size = System.in.available(); // warns: unreported
  }

  static String read() {
    throw new java.io.EOFException(); // warns: unreported
  }

  static <X extends Exception> void raise(X problem) {
    throw problem; // warns: unreported
  }

  static void rethrow() {
    try {
      read();
    } catch (Exception e) {
      throw e;
    }
  }

  static void generic() {
    raise(new InterruptedException());
  }

  static void create(Base base) {
    base.open();
    new Settings() {};
  }

  public static void main(String[] args) {
    Loader loader = () -> read();
    try {
      loader.load();
    } catch (java.io.IOException e) { // warns: never-thrown
      System.out.println("caught");
    }
    System.out.println(List.of(1).size());
  }
}

// prints: java.io.IOException: field
// prints: java.io.IOException: lambda
// prints: java.io.IOException: close
// prints: java.io.IOException: parent
// prints: java.io.IOException: override
import java.io.IOException;

public class CheckedExceptionsTravelUnwrapped {
  static int fail(String text) throws IOException { throw new IOException(text); }

  static class Field { int size = fail("field"); } // warns: unreported
  static class Parent { Parent() throws IOException { fail("parent"); } }
  static class Child extends Parent {} // warns: unreported // says: in default constructor

  static class Task implements Runnable {
    public void run() throws IOException { fail("override"); } // warns: override-throws
  }

  static void close() {
    try (java.io.Closeable resource = () -> fail("close")) {} // warns: unreported
  }

  public static void main(String[] args) {
    Runnable lambda = () -> fail("lambda"); // warns: unreported
    for (int step = 0; step < 5; step++) {
      try {
        switch (step) {
          case 0 -> new Field();
          case 1 -> lambda.run();
          case 2 -> close();
          case 3 -> new Child();
          default -> ((Runnable) new Task()).run();
        }
      } catch (Exception e) {
        System.out.println(e instanceof IOException ? e.toString() : "wrapped");
      }
    }
  }
}

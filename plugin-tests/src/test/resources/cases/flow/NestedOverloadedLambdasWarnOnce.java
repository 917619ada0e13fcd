// prints: 3
import java.util.concurrent.Callable;
import java.util.stream.Stream;

public class NestedOverloadedLambdasWarnOnce {
  static <T> T run(Callable<T> task) { return task.call(); } // warns: unreported
  static void run(Runnable task) {}

  public static void main(String[] args) {
    System.out.println(run(() -> {
      return run(() -> {
        return Stream.of("abc").map(text -> {
          Runnable read = System.in::available; // warns: unreported
          new Runnable() {
            public void run() throws Exception {} // warns: override-throws
          };
          return text.length();
          System.gc(); // warns: unreachable
        }).findFirst().get();
      });
      System.gc(); // warns: unreachable
    }));
  }
}

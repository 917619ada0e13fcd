// prints: caught a
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

public class AsAPersonWould {
  interface Task<E extends Exception> {
    void run() throws E;
  }

  static class StoreException extends Exception {}

  static class Full extends StoreException {}

  static class Locked extends StoreException {}

  static class Gone extends StoreException {}

  static <E extends Exception> void twice(Task<E> task) throws E {
    task.run();
    task.run();
  }

  static void store(int code) {
    if (code == 1) throw new Full(); // warns: unreported
    if (code == 2) throw new Locked(); // warns: unreported
    if (code == 3) throw new Gone(); // warns: unreported
  }

  static void read() {
    Files.size(Path.of("a")); // warns: unreported
  }

  static void delete(List<Path> paths) {
    paths.forEach(Files::delete); // warns: unreported
  }

  public static void main(String[] args) {
    try {
      twice(() -> read());
    } catch (IOException e) { // warns: never-thrown
      System.out.println("caught " + e.getMessage());
    }
  }
}

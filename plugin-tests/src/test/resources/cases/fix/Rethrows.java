// prints: [a] [b] c d 1 e
// prints: unchanged
import java.net.URI;
import java.util.function.Supplier;
import java.util.stream.Stream;

public class Rethrows {
  static final URI FIELD = new URI("c"); // warns: unreported
  static final URI BLOCK;

  static {
    BLOCK = new URI("d"); // warns: unreported
  }

  enum Place {
    HOME(new URI("e")); // warns: unreported

    final URI uri;

    Place(URI uri) {
      Thread.sleep(0); // warns: unreported
      this.uri = uri;
    }
  }

  record Pause(int millis) {
    Pause {
      Thread.sleep(millis); // warns: unreported
    }
  }

  static class Task implements Runnable {
    @Override
    public void run() throws Exception { // warns: override-throws
      broad();
    }
  }

  static void broad() throws Exception {
    throw new IllegalStateException("unchanged");
  }

  public static void main(String[] args) {
    var references = Stream.of("a").map(URI::new).toList(); // warns: unreported
    var lambdas = Stream.of("b").map(text -> new URI(text)).toList(); // warns: unreported
    Supplier<Object> bound = new java.io.File(".")::getCanonicalFile; // warns: unreported
    Stream.of(new java.io.File(".")).map(java.io.File::getCanonicalPath).count(); // warns: unreported
    System.out.println(references + " " + lambdas + " " + FIELD + " " + BLOCK + " " + new Pause(1).millis() + " " + Place.HOME.uri);
    try {
      ((Runnable) new Task()).run();
    } catch (IllegalStateException e) {
      System.out.println(e.getMessage());
    }
  }
}

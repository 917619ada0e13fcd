// plugin: defer
// prints: thrown thrown thrown thrown thrown thrown thrown thrown thrown thrown thrown thrown thrown
// prints: sound sound sound sound sound
import java.util.function.Supplier;

public class GarbledNames {
  static class Base {
    int maxSize = -1;

    int total() { return -1; }

    String sound() { return "sound"; }
  }

  static class Split extends Base {
    int max Size = 5; // warns: deferred

    public String to String() { return "split"; } // warns: deferred
  }

  static class Stray extends Base {
    int maxSize x = 5; // warns: deferred
  }

  static class Joined extends Base {
    inttotal() { return 5; } // warns: deferred
  }

  static class CommentedOut extends Base {
    int other() { return 1; }

    // int total() {
      return 5; // warns: deferred // says: no header
    }
  }

  static class Deleted extends Base {
    int other() { return 1; }

      return 5; // warns: deferred
    }
  }

  static class OneSlash extends Base {
    / int total() { return 5; } // warns: deferred // says: two slashes
  }

  static class Unopened extends Base {
    /** This comment is whole. */
    int total() { return 5; }
    */ // warns: deferred // says: no start
  }

  static class ShopCart {
    int size;

    Shop Cart() { size = 5; } // warns: deferred
  }

  static class Block {
    static int size;

    static void { // warns: deferred
      size = 5;
    }
  }

  static class Lowercase {
    @override // warns: deferred
    public int hashcode() { return 5; }
  }

  static class Begun extends Base {
    int total // warns: deferred
  }

  static class Around extends Base {
    Supplier<String> unused() {
      return new Supplier<String>() {
        public Stringget() { return "x"; } // warns: deferred
      };
    }
  }

  static int condition(int n) {
    // if (n > 5) {
      return 1;
    } // warns: deferred
    return 2;
  }

  static String answer(Supplier<Object> value) {
    try {
      return "" + value.get();
    } catch (Error e) {
      return "thrown";
    }
  }

  public static void main(String[] args) {
    System.out.println(
        String.join(
            " ",
            answer(() -> new Split().maxSize),
            answer(() -> new Stray().maxSize),
            answer(() -> new Split()),
            answer(() -> new Joined().total()),
            answer(() -> new CommentedOut().total()),
            answer(() -> new Deleted().total()),
            answer(() -> new OneSlash().total()),
            answer(() -> new Unopened().total()),
            answer(() -> new ShopCart().size),
            answer(() -> Block.size),
            answer(() -> new Lowercase().hashCode()),
            answer(() -> new Begun().total()),
            answer(() -> condition(1))));
    System.out.println(
        String.join(
            " ", new Split().sound(), new Joined().sound(), new CommentedOut().sound(), new OneSlash().sound(), new Around().sound()));
  }
}

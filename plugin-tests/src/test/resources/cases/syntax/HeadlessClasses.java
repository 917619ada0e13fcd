// plugin: defer
// prints: thrown 5 thrown thrown
// prints: thrown
public class HeadlessClasses {
  static class Task {
    String name() { return "task"; }
  }

  static class Sub extends Task {
    int total() { return 5; }

    // static class Special extends Task {
      @Override // warns: deferred // says: no header
      String name() { return "special"; }
    }

    // enum Kind {
      SMALL, LARGE // warns: deferred
    }
  }

  static class Early extends Task {
    int size;
  }

    @Override // warns: deferred
    String name() { return "early"; }
  }

  static class Counter {
    int count;

    Counter add() {
      if (count > 0) return this;
    }

      count++; // warns: deferred
      return this;
    }
  }

  static class Sizes {
    static int[] all = {
      1, 2,
    };
      3, 4 // warns: deferred
    };
  }

  static String answer(java.util.function.Supplier<Object> value) {
    try {
      return "" + value.get();
    } catch (Error e) {
      return "thrown";
    }
  }

  public static void main(String[] args) {
    String early = answer(() -> new Early().name());
    String added = answer(() -> new Counter().add());
    System.out.println(answer(() -> new Sub().name()) + " " + new Sub().total() + " " + early + " " + added);
    System.out.println(answer(() -> Sizes.all.length));
  }
}

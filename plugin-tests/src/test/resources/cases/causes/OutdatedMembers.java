// plugin: defer
// prints: thrown thrown 2
public class OutdatedMembers {
  record Member(String name, int age) {
    Member(String name) { this.name = name.trim(); } // warns: deferred
  }

  static class Counter {
    long count() { return 1; }

    int size() { return 2; }
  }

  static class Misspelt extends Counter {
    @Override short cuont() { return 5; } // warns: deferred
  }

  static String answer(java.util.function.Supplier<Object> value) {
    try {
      return "" + value.get();
    } catch (Error e) {
      return "thrown";
    }
  }

  public static void main(String[] args) {
    String member = answer(() -> new Member(" a ", 1));
    System.out.println(member + " " + answer(() -> new Misspelt().count()) + " " + new Misspelt().size());
  }
}

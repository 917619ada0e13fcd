// plugin: defer
// javac: --release 17
// prints: opening
// prints: thrown
// prints: thrown
// prints: thrown
public class LoggingAboveSuper {
  static class Account {
    int opened;

    Account() {
      System.out.println("opening");
      super(); // warns: deferred
    }

    Account(int n) {
      System.out.print("");
      this(); // warns: deferred
    }

    Account(boolean on) {
      if (on) super(); // warns: deferred
    }
  }

  static void expect(Runnable code) {
    try {
      code.run();
    } catch (LinkageError e) {
      System.out.println(e);
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    expect(Account::new);
    expect(() -> new Account(1));
    expect(() -> new Account(true));
  }
}

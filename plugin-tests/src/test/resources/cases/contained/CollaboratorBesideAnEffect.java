// plugin: defer
// loosely: deferred
// prints: thrown
// prints: thrown
import java.util.Objects;

public class CollaboratorBesideAnEffect {
  static int calls;

  static String message() { calls++; return "fraud"; }

  static class Bank {
    final Fraud fraud;
    Bank(Fraud fraud) { this.fraud = Objects.requireNonNull(fraud, message()); }
  }

  static class Named {
    @Override public String toStr() { return "named"; }
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      System.out.println(String.valueOf(t.getCause() == null ? t : t.getCause()).contains("lenient:deferred") ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> Bank.class.getDeclaredConstructor().newInstance());
    show(() -> "" + new Named().toString());
  }
}

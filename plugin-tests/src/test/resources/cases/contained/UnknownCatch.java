// plugin: defer
// prints: bodyearlier
// prints: real true
public class UnknownCatch {
  static String attempt(RuntimeException failure) {
    try {
      if (failure != null) throw failure;
      return "body";
    } catch (IllegalStateException e) {
      return "earlier";
    } catch (ShopException | ArithmeticException e) { // warns: deferred
      return e.getMessage();
    } catch (RuntimeException e) {
      return "later";
    }
  }

  public static void main(String[] args) {
    System.out.println(attempt(null) + attempt(new IllegalStateException()));
    try {
      attempt(new IllegalArgumentException("real"));
    } catch (Error e) {
      System.out.println(e.getCause().getMessage() + " " + e.getMessage().contains("ShopException"));
    }
  }
}

// prints: done
public class SilencedByEveryDeclaration {
  static final String UNREPORTED = "lenient:" + "unreported";

  @SuppressWarnings(UNREPORTED)
  static Class<?> first = Class.forName("java.lang.String"), second = Class.forName("java.lang.Long");

  static Class<?> third = Class.forName("java.lang.Byte"); // warns: unreported

  @SuppressWarnings({"unused", "lenient"})
  static class Quiet implements Runnable {
    public void run() throws InterruptedException {
      return;
      System.gc();
    }
  }

  @SuppressWarnings("lenient:never-thrown")
  public static void main(String[] args) {
    try {} catch (java.io.IOException e) {}
    @SuppressWarnings("lenient:unreported")
    Runnable local = () -> Thread.sleep(1);
    Thread.sleep(1); // warns: unreported
    System.out.println("done");
    return;
    @SuppressWarnings("lenient:unreachable")
    int dead = 0;
  }
}

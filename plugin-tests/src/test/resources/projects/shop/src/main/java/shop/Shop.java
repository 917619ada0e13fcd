package shop;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

public class Shop {
  private static final ExecutorService POOL =
      Executors.newSingleThreadExecutor(task -> { Thread thread = new Thread(task); thread.setDaemon(true); return thread; });

  public static int price() { return 5; }

  public static int discount() { return Coupons.apply(price()); }

  public static int discountOrNone() {
    try { return discount(); } catch (Throwable e) { return 0; }
  }

  public static int onPool(java.util.concurrent.Callable<Integer> task) {
    try { return POOL.submit(task).get(); } catch (Exception e) { return 0; }
  }

  public static class Rates { public static final int BASE = discount(); }

  public static class Special extends Rates { public static int rate() { return 1; } }

  public static int rateOrNone() {
    try { return Special.rate(); } catch (Throwable e) { return 0; }
  }

  public static class Basket {
    final Object log = Logger.named("basket");
    public int size() { return 0; }
  }
}

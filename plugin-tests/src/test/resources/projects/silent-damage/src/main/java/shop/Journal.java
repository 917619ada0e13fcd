package shop;

class Journal {
  private static int entries;

  static void note(Object entry) { entries++; }
  private static Integer rate;

  static int rate() {
    if (rate == null) {
      rate = java.util.concurrent.CompletableFuture.supplyAsync(Journal::fetch).exceptionally(e -> -1).join();
    }
    return rate;
  }

  private static int fetch() { return Feed.rate(); }

  static int entries() { return entries; }
}

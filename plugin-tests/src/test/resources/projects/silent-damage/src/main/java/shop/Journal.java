package shop;

class Journal {
  private static int entries;

  static void note(Object entry) { entries++; }
  static int entries() { return entries; }
}

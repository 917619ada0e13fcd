package shop;

/** No test gets as far as loading it. */
class Desk {
  static int welcome(String name) { return one(name); }
  private static int one(String name) { return two(name); }
  private static int two(String name) { return three(name); }
  private static int three(String name) { return Guests.enrol(name); }
}

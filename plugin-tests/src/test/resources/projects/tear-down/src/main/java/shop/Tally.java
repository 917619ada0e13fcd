package shop;

class Tally {
  static final Tally ONE = new Tally();
  static final int[] SLOTS = new int[1];
  private int count;

  void add() { count++; }
  int count() { return count; }
}

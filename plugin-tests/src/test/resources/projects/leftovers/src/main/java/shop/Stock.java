package shop;

class Stock {
  static final Stock ONE = new Stock();
  private int size;

  void receive() { size++; }
  int size() { return size; }
}

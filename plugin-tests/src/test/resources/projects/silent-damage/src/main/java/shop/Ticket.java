package shop;

class Ticket implements java.io.Serializable {
  private final String origin;

  int price() { return 3; }
}

package shop;

class Ticket {
  static int made;

  Ticket() { made++; }
}

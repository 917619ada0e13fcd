package shop;

class Seats {
  static int taken;
}

package shop;

class Alarm {
  static final Runnable LISTENER = Alarm::ring;
  private static int rings;

  private static void ring() { rings++; }
  static int rings() { return rings; }
}

package shop.far;

public class Bell {
  public static int rings;

  public static void ring() { rings++; }
}

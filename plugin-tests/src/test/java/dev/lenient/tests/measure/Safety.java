package dev.lenient.tests.measure;

/** The checks that are too long for the test suite. */
public final class Safety {
  private Safety() {}

  public static void main(String[] parts) {
    new Parts().add("fix", WayBack::run).run(parts);
  }
}

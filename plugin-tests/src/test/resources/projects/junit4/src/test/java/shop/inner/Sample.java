package shop.inner;

public class Sample {
  @org.junit.Test public void failsOnPurpose() { throw new AssertionError(); }
}

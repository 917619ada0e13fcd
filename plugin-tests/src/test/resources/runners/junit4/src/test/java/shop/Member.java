package shop;

public class Member {
  @org.junit.Test public void inASuite() {}
}

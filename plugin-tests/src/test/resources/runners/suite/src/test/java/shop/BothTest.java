package shop;

class BothTest {
  @org.junit.jupiter.api.Test void runsTwice() {}
}

package shop;

public class Steps {
  @io.cucumber.java.en.Given("{int} items")
  public void items(int count) { if (count == 2) throw new AssertionError("wrong"); }
}

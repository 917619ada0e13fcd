package shop;

public class Aliased {
  @Hidden public String secret = "s";
}

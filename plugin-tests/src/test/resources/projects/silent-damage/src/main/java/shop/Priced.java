package shop;

public class Priced {
  public BigDecimal price;
}

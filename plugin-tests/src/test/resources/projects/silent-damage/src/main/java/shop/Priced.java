package shop;

public class Priced {
  public BigDecimal price;
  public java.util.List<@NotBlank String> tags;
}

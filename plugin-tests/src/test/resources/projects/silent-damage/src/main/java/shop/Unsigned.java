package shop;

public class Unsigned {
  com.fasterxml.jackson.annotation.JsonProperty("id")
  public int number;
}

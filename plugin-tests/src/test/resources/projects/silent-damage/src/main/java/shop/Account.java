package shop;

public class Account {
  public String name = "n";
  @JsonIgnore public String password = "s";

  @Overide public String toString() { return name; }
}

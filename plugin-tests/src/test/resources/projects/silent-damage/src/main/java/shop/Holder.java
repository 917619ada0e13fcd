package shop;

public class Holder {
  public java.util.List<Account> accounts;
}

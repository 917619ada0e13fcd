package shop;

public class Audit implements NotWrittenYet {
  private final Trail trail = new Trail();
  private final java.util.List<String> names = new ArrayLsit<>();

  int size() { return 1; }
}

// plugin: defer
// prints: name
// prints: 7
public class FinalsSeenFromNestedClasses {
  final String name;

  FinalsSeenFromNestedClasses(String name) { this.name = name; }

  static class Child extends FinalsSeenFromNestedClasses {
    Child() { super("name"); }
    String shown() { return name; }
  }

  static class Reader {
    int read() { return LIMIT; }
  }

  static final int LIMIT;
  static { LIMIT = 7; }

  int unfinished(int from) { if (from > 0) { return from; } } // warns: deferred

  public static void main(String[] args) {
    System.out.println(new Child().shown());
    System.out.println(new Reader().read());
  }
}

// plugin: defer
// prints: 123456
// loosely: deferred
public class HalfTypedHeaders {
  int total(int first,

  String one() { return "1"; }

  private int count =

  String two() { return "2"; }

  void send(String text) throws

  @Deprecated
  String three() { return "3"; }

  private static java.util.List<

  String four() { return "4"; }

  public int

  String five() { return "5"; }

  int half(

  int six = 6;

  public static void main(String[] args) {
    HalfTypedHeaders all = new HalfTypedHeaders();
    System.out.println(all.one() + all.two() + all.three() + all.four() + all.five() + all.six);
  }
}

// prints: 1
public class DeadCodeAndValues {
  @SuppressWarnings("lenient")
  static int stub(int n) {
    return 1;
    /* The real body. */
    if (n > 0) {
      n--;

      return n;
    }
    return 0; // at last
  }

  @SuppressWarnings({"lenient:unreachable", "uncheked"}) // warns: suppression
  static void cases(int n) {
    switch (n) {
      case 1:
        return;
        break;
      default: return; n++; }
  }

  @SuppressWarnings("cast,rawtypes") // warns: suppression
  public static void main(String[] args) {
    System.out.println(stub(0));
  }
}

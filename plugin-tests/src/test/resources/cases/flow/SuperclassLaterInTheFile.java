// prints: done
public class SuperclassLaterInTheFile extends Later {
  public static void main(String[] args) {
    System.out.println("done");
  }
}

class Later {
  @SuppressWarnings("lenient")
  void quiet() {
    return;
    System.gc();
  }

  void loud() {
    return;
    System.gc(); // warns: unreachable
  }
}

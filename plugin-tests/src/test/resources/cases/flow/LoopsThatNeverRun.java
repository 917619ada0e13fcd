// prints: init
// prints: end
public class LoopsThatNeverRun {
  static final int LEVEL = 0;

  static int init() {
    System.out.println("init");
    return 0;
  }

  public static void main(String[] args) {
    for (int i = init(); LEVEL > 1; i++) { // warns: unreachable
      System.out.println(i);
    }
    int i = 0;
    if (args.length == i) while (false) i++; // warns: unreachable
    else System.out.println("else");
    outer: while (LEVEL != 0) { // warns: unreachable
      continue outer;
      i--;
    }
    do {
      break;
    } while (false);
    if (false) {
      System.out.println("valid Java");
    }
    System.out.println("end");
  }
}

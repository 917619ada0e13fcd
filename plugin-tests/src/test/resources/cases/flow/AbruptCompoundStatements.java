// prints: 1 2 3 4
public class AbruptCompoundStatements {
  static int branches(boolean flag) {
    if (flag) return 1; else throw new Error();
    flag = false; // dead // warns: unreachable
  }

  @SuppressWarnings("finally")
  static int swallowedBreak() {
    while (true) {
      try {
        break;
      } finally {
        return 2;
      }
    }
    return 0; // dead // warns: unreachable
  }

  static int everyCase(int n) {
    switch (n) {
      case 0 -> throw new Error();
      default -> { return 3; }
    }
    ; // dead // warns: unreachable
  }

  static int noDefault(Thread.State state) {
    switch (state) {
      case NEW: return 0;
    }
    return 4;
  }

  public static void main(String[] args) {
    System.out.println(branches(true) + " " + swallowedBreak() + " " + everyCase(1) + " " + noDefault(Thread.State.BLOCKED));
  }
}

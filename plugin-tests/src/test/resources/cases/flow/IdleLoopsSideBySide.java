// prints: 1 2 3
public class IdleLoopsSideBySide {
  public static void main(String[] args) {
    while (false) {} // warns: unreachable // dead
    while (false) {} // warns: unreachable // dead
    String seen = "1";
    for (; false; ) seen += "x"; // warns: unreachable // dead
    while (false) { while (false) {} } // warns: unreachable // dead
    switch (args.length) {
      case 0:
        while (false) {} // warns: unreachable // dead
        seen += " 2";
        while (false) {} // warns: unreachable // dead
      default:
        while (false) {} // warns: unreachable // dead
        seen += " 3";
    }
    System.out.println(seen);
    while (false) {} // warns: unreachable // dead
    return;
    while (false) {} // warns: unreachable // dead
    while (false) {} // dead
  }
}

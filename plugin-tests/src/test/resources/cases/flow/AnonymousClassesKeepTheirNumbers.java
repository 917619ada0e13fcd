// prints: AnonymousClassesKeepTheirNumbers$1 AnonymousClassesKeepTheirNumbers$1Local
public class AnonymousClassesKeepTheirNumbers {
  static void early() {
    return;
    Object gone = new Object() { Object inner = new Object() {}; }; // dead // warns: unreachable
    class Local {} // dead
    assert gone != null; // dead
  }

  public static void main(String[] args) {
    class Local {}
    System.out.println(new Object() {}.getClass().getName() + " " + Local.class.getName());
  }
}

// plugin: defer
// prints: String7
// prints: shared
// prints: last
public class JustBegun {
  private static final java.util.Map<String,

  static String type() { return String.class.getSimpleName() + String.valueOf(7); } // warns: deferred

  private static // warns: deferred // says: declaration is missing

  /** It is neither private nor static. */
  @Override
  public String toString() { return "shared"; }

  private static final class Typed<E> {
    private final java.util.function.Supplier<E> source = // warns: deferred

  static String last() { return "last"; }

  public static void main(String[] args) {
    System.out.println(type());
    System.out.println(new JustBegun());
    System.out.println(last());
  }
}

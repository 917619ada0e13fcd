// plugin: defer
// prints: thrown
public class CommentRunsIntoABody {
  public static void main(String[] args) {
    try {
      System.out.println(new CommentRunsIntoABody().toString());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  /** The name. // warns: deferred // says: unclosed comment
  @Override
  public String toString() {
    /* never null */
    return "name";
  }
}

// plugin: defer
// prints: [once]
import java.util.List;

public class PastedTwice {
  public static void main(String[] args) { System.out.println(List.of("once")); }
}
import java.util.List; // warns: deferred // says: stands in it twice

public class PastedTwice {
  public static void main(String[] args) { System.out.println(List.of("once")); }
}

// plugin: defer
// prints: true
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

public class FaultyMetaAnnotation {
  @Inherited // warns: deferred
  @Retention(RetentionPolicy.RUNTIME)
  @interface Rule {}

  @Rule
  static class Ruled {}

  public static void main(String[] args) {
    System.out.println(Ruled.class.isAnnotationPresent(Rule.class));
  }
}

// plugin: defer
// prints: before
// prints: ran
import java.lang.annotation.*;
import java.util.*;

public class AnnotatedTypesInFaultyCode {
  @Target(ElementType.TYPE_USE) @Retention(RetentionPolicy.RUNTIME) @interface Mark {}

  static void unknown() {
    System.out.println("before");
    Object text = (@Gone String) "a"; // warns: deferred
  }

  static void known() {
    gone(@Mark ArrayList<@Mark String>::<@Mark String>new); // warns: deferred
  }

  public static void main(String[] args) {
    try {
      unknown();
      System.out.println("ran");
    } catch (Error e) {
      System.out.println("thrown");
    }
  }
}

// plugin: defer
// prints: thrown at 10
// prints: thrown at 10
// prints: thrown at 11
// prints: thrown at 12
// prints: null
// prints: null
// prints: [1]
// loosely: deferred
import gone.Date;
import gone.Integer;
import static gone.Limits.MAX_VALUE;
import java.lang.annotation.*;
import java.util.*;
import static java.lang.Long.*;

public class BrokenImports {
  @Retention(RetentionPolicy.RUNTIME) @interface Of { Class<?> type() default Object.class; long size() default 0; }

  static class Stamp extends Date {}
  static class Holder { static final int LARGEST = Integer.MAX_VALUE; static final long NEXT = MAX_VALUE - 1; }
  @Of(type = Date.class) static class ByClass {}
  @Of(size = Holder.NEXT) static class ByConstant {}

  static String take(Date date) { return "taken"; }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> new Stamp());
    show(() -> take(null));
    show(() -> Holder.LARGEST);
    show(() -> Holder.NEXT);
    show(() -> ByClass.class.getAnnotation(Of.class));
    show(() -> ByConstant.class.getAnnotation(Of.class));
    show(() -> new ArrayList<>(List.of(1)));
  }
}

// plugin: defer
// prints: Mark
// prints: Mark
// prints: Mark
// prints: Mark
// prints: Point[x=1]
// prints: runs
import java.lang.annotation.*;

public class FaultyAnnotations {
  @Retention(RetentionPolicy.RUNTIME) @interface Size { int value(); }
  @Retention(RetentionPolicy.RUNTIME) @interface Mark {}

  @Gone @Mark static int unknown; // warns: deferred // says: cannot find symbol; the annotation was dropped
  @Size(valeu = 1) @Mark static int misspelt; // warns: deferred // says: dropped
  @Size @Mark static int incomplete; // warns: deferred // says: dropped
  @Size(GONE) @Mark static int valueless; // warns: deferred // says: dropped
  record Point(@Gone int x) {} // warns: deferred

  static String local() {
    @Gone String text = "runs"; // warns: deferred // says: dropped
    return text;
  }

  static Object on(String field) throws Exception {
    String names = "";
    for (Annotation each : FaultyAnnotations.class.getDeclaredField(field).getAnnotations()) {
      names += each.annotationType().getSimpleName();
    }
    return names;
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown" : t);
    }
  }

  public static void main(String[] args) {
    show(() -> on("unknown"));
    show(() -> on("misspelt"));
    show(() -> on("incomplete"));
    show(() -> on("valueless"));
    show(() -> new Point(1));
    show(() -> local());
  }
}

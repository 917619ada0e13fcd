// plugin: defer
// prints: 1
// prints: thrown
// prints: sound
// prints: thrown
import java.util.function.Function;

public class MethodsOfAnonymousClasses {
  enum Policy {
    PLAIN { @Override Number read() { return 1; } },
    EXACT { @Override BigDecimal read() { return null; } }; // warns: deferred

    abstract Number read();
  }

  static final Function<java.io.File, String> NAMER = new Function<>() {
    @Override public String apply(File file) { return file.getName(); } // warns: deferred
    @Override public String toString() { return "sound"; }
  };

  static void expect(Runnable code) {
    try {
      code.run();
    } catch (Error e) {
      System.out.println(e.getClass() == Error.class ? "thrown" : e);
    }
  }

  public static void main(String[] args) {
    System.out.println(Policy.PLAIN.read());
    expect(Policy.EXACT::read);
    System.out.println(NAMER);
    expect(() -> NAMER.apply(null));
  }
}

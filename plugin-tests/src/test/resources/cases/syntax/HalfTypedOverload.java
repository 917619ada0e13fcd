// plugin: defer
// loosely: deferred
// prints: object
// prints: thrown
// prints: thrown
// prints: function
import java.util.*;
import java.util.function.Supplier;

public class HalfTypedOverload {
  static String kind(Object any) { return "object"; }

  static String kind(Map<String,

  HalfTypedOverload(Supplier<String> name) { System.out.println(name.get()); }

  HalfTypedOverload(java.util.List<String> names, int

  static void show(Supplier<Object> code) {
    try {
      System.out.println(code.get());
    } catch (Error e) {
      System.out.println("thrown");
    }
  }

  public static void main(String[] args) {
    show(() -> kind("text"));
    show(() -> kind(new HashMap<String, String>()));
    show(() -> kind(new Map<?, ?>[0]));
    new HalfTypedOverload(() -> "function");
  }
}

// plugin: defer
// loosely: deferred
// prints: test
// prints: thrown at 19
// prints: thrown at 30
// prints: thrown at 20
// prints: thrown at 33
// prints: thrown at 38
// prints: checked
// prints: set
import java.lang.annotation.*;

public class CollaboratorsInSubclasses {
  @Retention(RetentionPolicy.RUNTIME) @interface Inject {}
  @Retention(RetentionPolicy.RUNTIME) @interface Bean {}

  static class Test extends Production { @Override String url(Fraud fraud) { return "test"; } }
  static class Production {
    @Bean String url(Fraud fraud) { return "production"; }
    @Inject String start(Fraud fraud) { return "started"; }
  }

  // Neither method overrides one of the parent's.
  static class Overloads extends Production {
    String start() { return "unrelated"; }
  }

  static Production anonymous() {
    return new Production() {
      @Override String url(Fraud fraud) { return "anonymous"; } };
  }

  static class OwnCheck { OwnCheck(Fraud fraud) { requireNonNull(fraud); }
    static void requireNonNull(Object any) { System.out.println("it has an effect"); }
  }

  static class Message {
    Message(Fraud fraud) { java.util.Objects.requireNonNull(fraud, "it has an effect".trim()); }
  }

  static class Checks {
    Checks(String name, Fraud fraud) {
      assert fraud != null;
      if (name == null || null == fraud) { throw new IllegalArgumentException("checked"); }
    }
  }

  interface Aware { String set(Fraud fraud); }
  static class Setter implements Aware { @Inject @Override public String set(Fraud fraud) { return "set"; } }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  static Object call(Object bean, Class<?> declarer, String method) throws Exception {
    return declarer.getDeclaredMethod(method).invoke(bean);
  }

  public static void main(String[] args) throws Exception {
    show(() -> call(new Test(), Production.class, "url"));
    show(() -> new Production().url(null));
    show(() -> call(anonymous(), Production.class, "url"));
    show(() -> Overloads.class.getDeclaredMethod("start").isAnnotationPresent(Inject.class)
        ? call(new Overloads(), Production.class, "start") : "not injected");
    show(() -> OwnCheck.class.getDeclaredConstructor().newInstance());
    show(() -> Message.class.getDeclaredConstructor().newInstance());
    try {
      Checks.class.getDeclaredConstructor(String.class).newInstance((Object) null);
    } catch (Exception e) {
      System.out.println(e.getCause().getMessage());
    }
    show(() -> call(new Setter(), Setter.class, "set"));
  }
}

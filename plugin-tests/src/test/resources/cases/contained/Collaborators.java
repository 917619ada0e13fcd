// plugin: defer
// loosely: deferred
// prints: [class java.lang.String] 7
// prints: thrown at 29
// prints: thrown at 32
// prints: thrown at 32
// prints: [class java.lang.String] 5
// prints: thrown at 55
// prints: [] thrown at 60
// prints: [class java.lang.String] 3 4
// prints: false false false false true
// prints: thrown at 88
// prints: sound
// prints: thrown at 94
import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

public class Collaborators {
  @Retention(RetentionPolicy.RUNTIME) @interface Inject {}
  @Retention(RetentionPolicy.RUNTIME) @interface Bean {}
  @Retention(RetentionPolicy.RUNTIME) @interface EventListener {}
  @Retention(RetentionPolicy.RUNTIME) @interface Qualifier {}
  @Retention(RetentionPolicy.RUNTIME) @Qualifier @interface Fast {}
  @Retention(RetentionPolicy.RUNTIME) @interface JsonIgnore {}

  static class Bank {
    final String name;
    final Fraud fraud;
    final int limit;

    Bank(Fraud fraud, String name, List<Rule> rules) {
      Objects.requireNonNull(fraud, "fraud");
      if (rules == null) throw new NullPointerException();
      this.name = name;
      this.fraud = Objects.requireNonNull(fraud);
      limit = fraud.limit();
    }

    int balance() { return name.length(); }
    Object pay() { return fraud.check(); }
  }

  static class Branch extends Bank {
    Branch(String name, Fraud fraud, List<Rule> rules) { super(fraud, name, rules); }
  }

  static class Plain {
    Plain() {}
    Plain(Object any) {}
  }

  // The parent takes an Object, and has lost nothing.
  static class Misled extends Plain {
    Misled(Fraud fraud) { super(fraud); }
  }

  static class Eager {
    static final String fraud = "a field that the parameter hides";
    Eager(Fraud fraud) { System.out.println(fraud); }
  }

  static class Wiring {
    @Inject Fraud injected;
    @Fast Fraud qualified;
    @JsonIgnore Fraud ignored;

    @Bean Fraud fraud() { return new Fraud(); }
    @Bean Bank bank(String name, Fraud fraud, List<Rule> rules) { return new Bank(fraud, name, rules); }
    @Bean Small small() { return new Small(fraud(), 4, new Fraud()); }
    @EventListener void hear(Payment payment) {}
  }

  static class Small {
    final int size;
    Small(Fraud first, int size, Fraud second) { this.size = size; }
  }

  static Object make(Class<?> type, Object... arguments) throws Exception {
    Constructor<?> only = type.getDeclaredConstructors()[0];
    System.out.print(List.of(only.getParameterTypes()) + " ");
    return only.newInstance(arguments);
  }

  static class Either {
    Either(String name) {}
    Either(String name, Object any) {}
    @Inject Either(Fraud fraud, Rule rule) {}
  }

  // Without its missing parameter, it would be its sound sibling.
  static class Taken {
    Taken() {}
    @Inject Taken(Fraud fraud) {}
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  static boolean isAnnotated(AnnotatedElement member) { return member.getAnnotations().length > 0; }

  public static void main(String[] args) throws Exception {
    Bank bank = (Bank) make(Bank.class, "Western");
    show(bank::balance);
    show(bank::pay);
    show(() -> bank.limit);
    show(() -> new Bank("Western"));
    show(() -> ((Bank) make(Branch.class, "Small")).balance());
    show(() -> Misled.class.getDeclaredConstructor().newInstance());
    show(() -> make(Eager.class));
    Method factory = Wiring.class.getDeclaredMethod("bank", String.class);
    show(() -> List.of(factory.getParameterTypes()) + " " + ((Bank) factory.invoke(new Wiring(), "One")).balance() + " " + new Wiring().small().size);
    show(() -> isAnnotated(Wiring.class.getDeclaredField("injected")) + " " + isAnnotated(Wiring.class.getDeclaredField("qualified"))
        + " " + isAnnotated(Wiring.class.getDeclaredMethod("fraud")) + " " + isAnnotated(Wiring.class.getDeclaredMethod("hear", Object.class))
        + " " + isAnnotated(Wiring.class.getDeclaredField("ignored")));
    show(() -> new Either("name", null));
    show(() -> new Either("name") == null ? "" : "sound");
    show(() -> Taken.class.getDeclaredConstructor(Object.class).newInstance("any"));
  }
}

// plugin: defer
// prints: thrown at 14
// prints: thrown at 15
// prints: a
// prints: thrown at 19
// prints: thrown at 24
// prints: thrown at 29
// prints: thrown at 33
// loosely: deferred
import java.io.*;

public class SuppliedMembers {
  record Named(String name) {
    @Override public String toString( { return "own"; }
    public boolean equals(Objet other) { return true; }
  }

  record Checked(int n) {
    Checked(Itn n) { throw new IllegalStateException(); }
  }

  static class Shop {
    int stock;
    Shpo() { stock = 1; }
  }

  static class Registry {
    static int size;
    statc { size = 1; }
  }

  static class Saved implements Serializable {
    private void readObject(ObjectInputSteam in) {}
  }

  static Object copy(Object value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  static void show(java.util.concurrent.Callable<Object> code) {
    try {
      System.out.println(code.call());
    } catch (Throwable t) {
      while (t.getCause() != null && t.getClass() != Error.class) t = t.getCause();
      System.out.println(t.getClass() == Error.class ? "thrown at " + t.getMessage().split(":")[1] : t);
    }
  }

  public static void main(String[] args) {
    show(() -> String.valueOf((Object) new Named("a")));
    show(() -> java.util.Objects.equals(new Named("a"), new Named("b")));
    show(() -> new Named("a").name());
    show(() -> new Checked(1));
    show(() -> Shop.class.getDeclaredConstructor().newInstance());
    show(() -> Registry.size);
    show(() -> copy(new Saved()));
  }
}

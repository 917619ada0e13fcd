// plugin: defer
// javac: -Xlint:finally
// prints: before finally !15 cannot find symbol
// prints: other
// prints: !27 incompatible types
// prints: !31 incompatible types
// prints: !35 secret has private access in Vault
// prints: 7
// prints: !48 variable n might not have been initialized
// prints: !58 cannot find symbol
public class Statements {
  static void unknown() {
    try {
      System.out.print("before ");
      Missing m = load(); // warns: deferred // warns: deferred
      m.use();
    } catch (java.io.IOException e) {
      System.out.print("caught ");
    } finally {
      System.out.print("finally ");
    }
  }

  static void branch(boolean broken) {
    if (!broken) System.out.println("other");
    else
      broken = 1; // warns: deferred
  }

  static void arguments() {
    branch("text"); // warns: deferred
  }

  static int access() {
    return Vault.secret; // warns: deferred
  }

  static void laterCase(int k) {
    switch (k) {
      case 0: int shared = absent; break; // warns: deferred
      default: shared = 7; System.out.println(shared);
    }
  }

  static int unassigned(boolean set) {
    int n;
    if (set) n = 1;
    int m = n; // warns: deferred
    return m + n;
  }

  static void dead() {
    return;
    absent(); // warns: unreachable // warns: deferred
  }

  static int loop() {
    while (true) if (done()) break; // warns: deferred
    return 1;
  }

  static void show(Runnable code) {
    try {
      code.run();
    } catch (Error e) {
      String[] parts = e.getMessage().split("[:\n] *| \\[");
      boolean exact = e.getClass() == Error.class && parts[1].equals("" + e.getStackTrace()[0].getLineNumber());
      System.out.println(exact ? "!" + parts[1] + " " + parts[2] : e);
    }
  }

  public static void main(String[] args) {
    show(() -> unknown());
    show(() -> branch(false));
    show(() -> branch(true));
    show(() -> arguments());
    show(() -> access());
    show(() -> laterCase(1));
    show(() -> unassigned(false));
    show(() -> loop());
    dead();
  }
}

class Vault {
  private static int secret;
}

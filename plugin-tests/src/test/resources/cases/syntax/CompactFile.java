// plugin: defer
// jdk: 25
// prints: before
// prints: thrown
// prints: thrown
// prints: thrown
static void cut() {
  IO.println("before");
  int x = ; // warns: deferred
  IO.println("after");
}

static String pick(String text { // warns: deferred
  return "text";
}

static String pick(Object anything) { return "object"; }

static class Inner {
  void cut() {
    int y = ; // warns: deferred
  }
}

static void show(Runnable code) {
  try {
    code.run();
  } catch (Error e) {
    IO.println("thrown");
  }
}

public static void main(String[] args) {
  show(() -> cut());
  show(() -> pick("a"));
  show(() -> new Inner().cut());
}

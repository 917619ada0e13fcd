package shop;

class Headers {
  abstract static class Implementing implements Comparable<java.util.List<@Extracted ?>> {}
  static class Extending extends @Extracted Object {}
  static class Generic<@Extracted T> {}
  static class Bounded<T extends @Extracted Number> {}

  static class Methods {
    public void throwing() throws @Extracted Exception {}
    public <@Extracted T> void generic() {}
    public void sound() {}
  }

  static Object anonymous() { return new ThreadLocal<@Extracted String>() {}; }
}

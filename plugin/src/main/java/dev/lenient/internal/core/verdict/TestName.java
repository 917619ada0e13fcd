package dev.lenient.internal.core.verdict;

/**
 * A test method.
 *
 * @param type the binary name of its class
 * @param method without parameters, so every run of a parameterized test has the same
 */
public record TestName(String type, String method) {
  /** Takes a name as a runner shows it, such as {@code adds(int)[1]}. */
  public static TestName of(String type, String shown) {
    return new TestName(
        type.replaceAll("\\p{Cntrl}", " "),
        shown.replaceFirst("(?s)(?<=.)[(\\[].*", "").replaceAll("\\p{Cntrl}", " "));
  }

  String encode() {
    return type + "\t" + method;
  }

  static TestName decode(String text) {
    String[] parts = text.split("\t", 2);
    return new TestName(parts[0], parts[1]);
  }

  /** As in {@code TillTest.addsUp}. */
  String brief() {
    return type.substring(type.lastIndexOf('.') + 1) + "." + method;
  }
}

package dev.lenient.internal.core.protocol;

/**
 * A test method, or a class if the method is empty.
 *
 * @param type the binary name of its class; empty for a group that runs no code of the user's
 * @param method without parameters, so every row of a parameterized test has the same
 */
public record TestName(String type, String method) {
  /** Ends the name of a test that stands for a lost one, where another method has that name. */
  public static final String STAND_IN = "$lenient";

  /** The one test that stands for those which cannot be named. */
  public static final String UNNAMED = "lostTests";

  public TestName {
    method = method.replace(STAND_IN, "");
  }

  /** Takes a name as a runner shows it, such as {@code adds(int)[1]}. */
  public static TestName of(String type, String shown) {
    int end = Math.min(1, shown.length());
    while (end < shown.length() && shown.charAt(end) != '(' && shown.charAt(end) != '[') {
      end++;
    }
    return new TestName(type, shown.substring(0, end));
  }

  /** As in {@code TillTest.addsUp}. */
  public String brief() {
    return type.substring(type.lastIndexOf('.') + 1) + (method.isEmpty() ? "" : "." + method);
  }
}

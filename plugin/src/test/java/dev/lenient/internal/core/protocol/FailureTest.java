package dev.lenient.internal.core.protocol;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class FailureTest {
  private static Failure of(String trace) {
    return Failure.of(Thrown.parse(trace), type -> type.startsWith("shop."));
  }

  @Test
  void reportOfARunner_givesTheRootCause_andItsPlace() {
    Failure failure =
        of(
            """
            java.lang.IllegalStateException: no start
            \tat shop.ATest.starts(ATest.java:4)
            Caused by: java.net.BindException: port in use
            \tat java.base/sun.nio.ch.Net.bind(Net.java:555)
            \tat app//shop.net.Server$1.run(Server.java:17)
            \t... 3 more
            """);

    assertThat(failure.brief())
        .isEqualTo("IllegalStateException: no start; caused by BindException: port in use");
    assertThat(failure.source() + ":" + failure.line()).isEqualTo("shop/net/Server.java:17");
  }

  @Test
  void diagramOfSpock_keepsItsValues() {
    String message =
        "Condition not satisfied:\n\ncart.size() == 2\n|    |      |\n[a]  1      false\n";

    assertThat(of("org.spockframework.runtime.SpockAssertionError: " + message).brief())
        .isEqualTo("Condition not satisfied: cart.size() == 2 [a]  1  false");
  }

  @Test
  void ruleOfArchUnit_keepsItsFirstViolation() {
    String message =
        "Architecture Violation [Priority: MEDIUM] - Rule '"
            + "r".repeat(900)
            + "' was violated (1 times):\nClass <shop.Till> is not public";

    assertThat(of("java.lang.AssertionError: " + message).brief())
        .matches("Rule 'r+\\.\\.\\. Class <shop.Till> is not public");
  }

  @Test
  void contextOfSpring_namesTheBeanThatCouldNotBeMade() {
    Failure failure =
        of(
            """
            java.lang.IllegalStateException: Failed to load ApplicationContext
            Caused by: x.Unsatisfied: Error creating bean with name 'front'
            Caused by: x.Unsatisfied: Error creating bean with name 'prices' defined in file [/p/Prices.class]: parameter 0
            Caused by: java.lang.NumberFormatException: empty
            """);

    assertThat(failure.brief())
        .isEqualTo(
            "Unsatisfied: Error creating bean with name 'prices': parameter 0; caused by NumberFormatException: empty");
  }

  @Test
  void valuesThatDifferInWhiteSpace_showIt() {
    assertThat(of("java.lang.AssertionError: expected: <a\n    b> but was: <a\n      b>").brief())
        .isEqualTo("expected: <a\\n    b> but was: <a\\n      b>");
  }
}

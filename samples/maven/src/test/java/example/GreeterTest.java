package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class GreeterTest {
  @Test
  void greetsByName() {
    Thread.sleep(1);
    assertEquals("Hello, Duke", Greeter.greet("Duke"));
  }
}

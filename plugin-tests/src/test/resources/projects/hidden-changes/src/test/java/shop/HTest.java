package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;
import org.junit.jupiter.api.extension.*;

@ExtendWith(HTest.Counting.class)
class HTest {
  static class Counting implements BeforeEachCallback {
    static int open;

    @Override public void beforeEach(ExtensionContext context) { open++; }
    @Override public void afterEach(ExtensionContext context) { open = 0; }
  }

  @Test void lacksTheCallback() { assertEquals(1, Counting.open); } // blocked
  @Test void lacksItToo() { assertEquals(1, Counting.open); } // blocked
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class CTest {
  static final ByteArrayOutputStream OUTPUT = new ByteArrayOutputStream();
  static PrintStream console = System.out;

  @BeforeAll static void redirect() { System.setOut(new PrintStream(OUTPUT, true)); }
  @AfterAll static void restore() { System.setOut(console); }

  @Test void a_prints() { System.out.print(word); } // blocked
  @Test void b_seesNoOutput() { assertEquals("", OUTPUT.toString()); } // blocked
  @Test void c_writes() throws Exception { Files.writeString(Path.of("target/note"), word); } // blocked
  @Test void d_seesNoFile() { assertFalse(new File("target/note").canRead()); } // blocked
  @Test void e_sharesNothing() { assertEquals(0, Books.untouched); } // passed
}

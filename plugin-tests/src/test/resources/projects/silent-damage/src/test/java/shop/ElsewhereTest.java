package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.MethodName.class)
class ElsewhereTest {
  static final String JAVA = System.getProperty("java.home") + "/bin/java";

  static int run(String... words) throws Exception { return new ProcessBuilder(words).start().waitFor(); }

  @Test void a_childReaches() throws Exception { run(JAVA, "-cp", "target/classes", "shop.Tool", "x"); } // blocked
  @Test void b_childDoesNot() throws Exception { assertEquals(0, run(JAVA, "-cp", "target/classes", "shop.Tool")); } // passed
  @Test void c_behindAShell() throws Exception { run("sh", "-c", JAVA + " -cp target/classes shop.Tool x"); } // blocked
  @Test void d_noJvm() throws Exception { assertEquals(0, run("true")); } // passed
  @EnabledIf("shop.Tool#isOn") @Test void e_gated() {} // blocked
  @Test void f_sibling() { fail(); } // failed
}

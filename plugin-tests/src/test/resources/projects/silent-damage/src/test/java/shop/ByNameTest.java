package shop;

import org.junit.jupiter.api.*;

class ByNameTest {
  static void unused() { new Unwritten(); }

  @Test void keywordIsMistyped() throws Exception { Class.forName("shop.Keywordless"); } // blocked
  @Test void packageIsMistyped() throws Exception { Class.forName("shop.Homeless"); } // blocked
  @Test void classIsNotWritten() throws Exception { Class.forName("shop.Unwritten"); } // blocked
  @Test void namesakeInALibrary() throws Exception { Class.forName("org.library.Unwritten"); } // failed
}

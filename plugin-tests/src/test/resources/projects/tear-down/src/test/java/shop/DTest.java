package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class DTest {
  @Test void changesMuch() { Tally.ONE.add(); Tally.SLOTS[0] = 1; System.setProperty("shop.open", "true"); System.setIn(java.io.InputStream.nullInputStream()); } // blocked
  @AfterEach void undo() { Unknown.undoEverything(); }
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.*;

class UnusedFieldTest {
  private Shell shell;

  @Test void failsAfterALookUp() throws Exception { assertNull(String.class.getMethod("trim")); } // failed
}

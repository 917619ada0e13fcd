package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;

class ATest {
  @Test void mistypesAField() { Books.visit(); } // blocked
  @Test void mistypesAClass() { Tickt ticket = new Tickt(); } // blocked
  @Test void lacksAnImport() { Bell.ring(); } // blocked
  @Test void changesAnAlias() { List<String> names = Books.names(); names.ad("Ann"); } // blocked
  @Test void changesAnElement() { Books.SHELVES.get("top").add(book); } // blocked
}

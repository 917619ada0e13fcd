package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;

class BTest {
  @Test void missesTheField() { assertEquals(1, Books.visits); } // blocked
  @Test void missesTheObject() { assertEquals(0, Ticket.made); } // blocked
  @Test void missesTheCall() { assertEquals(1, shop.far.Bell.rings); } // blocked
  @Test void missesTheName() { assertEquals(1, Books.names().size()); } // blocked
  @Test void missesTheElement() { assertEquals(1, Books.SHELVES.get("top").size()); } // blocked
  @Test void failsBesideThem() { assertEquals(1, Books.untouched); } // failed
}

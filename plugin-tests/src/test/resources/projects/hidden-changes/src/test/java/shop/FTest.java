package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FTest {
  static int step;

  @Test @Order(2) void comesTooEarly() { assertEquals(1, step); } // blocked
  @Test @Ordr(1) void losesItsPlace() { step++; } // blocked
}

@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class GTest {
  static int step;

  @Test @Order(2) void comesSecond() { assertEquals(1, step); } // blocked
  @Tset @Order(1) void keepsItsPlace() { step++; } // blocked
}

package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;

class DTest {
  @Test void locks() throws Exception { Files.writeString(Path.of("target/lock"), ""); } // blocked
  @AfterEach void unlock() throws Exception { Files.delte(Path.of("target/lock")); }
}

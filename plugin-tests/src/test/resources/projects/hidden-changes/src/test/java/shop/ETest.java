package shop;

import static org.junit.jupiter.api.Assertions.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import org.junit.jupiter.api.*;

class ETest {
  @Test void findsTheLock() { assertTrue(Files.exists(Path.of("target/lock"))); } // blocked
  @Test void missesTheNote() throws Exception { Files.readString(Path.of("target/note")); } // blocked
  @Test void readsAnotherFile() throws Exception { Files.readString(Path.of("pom.xml")); } // passed
}

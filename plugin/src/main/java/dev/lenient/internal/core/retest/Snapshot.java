package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.protocol.ProbedClass;
import dev.lenient.internal.core.protocol.RecordFile;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/**
 * All that a run of tests was given.
 *
 * @param classes the project's own, by their names
 */
public record Snapshot(Snapshot.Inventory inventory, Map<String, byte[]> classes) {
  private static final String CLASS = ".class";

  /** The hashes of the conditions, and of each other entry in the project's folders and jars. */
  public record Inventory(List<Conditions.Part> conditions, List<Conditions.Part> entries) {}

  /** Takes the project's folders and jars, and the names of its classes. */
  public static Snapshot of(List<Path> roots, Collection<String> code, Conditions conditions)
      throws IOException {
    Set<String> own = new HashSet<>(code);
    Map<String, byte[]> classes = new HashMap<>();
    Map<String, String> entries = new TreeMap<>();
    for (Path root : roots) {
      try (FileSystem jar =
          root.toString().endsWith(".jar") && Files.isRegularFile(root)
              ? FileSystems.newFileSystem(root)
              : null) {
        Path top = jar == null ? root : jar.getPath("/");
        try (Stream<Path> all =
            Files.exists(top) ? Files.walk(top, FileVisitOption.FOLLOW_LINKS) : Stream.of()) {
          for (Path file : all.filter(Files::isRegularFile).toList()) {
            String name = top.relativize(file).toString().replace(File.separatorChar, '/');
            String type =
                name.endsWith(CLASS) ? name.substring(0, name.length() - CLASS.length()) : "";
            if (own.contains(type) && !type.endsWith("-info") && !type.startsWith("META-INF/")) {
              classes.putIfAbsent(type, Files.readAllBytes(file));
            } else {
              entries.merge(name, checksumOf(file), String::concat);
            }
          }
        }
      }
    }
    return new Snapshot(
        new Inventory(
            conditions.parts(),
            entries.entrySet().stream()
                .map(each -> new Conditions.Part(each.getKey(), each.getValue()))
                .toList()),
        classes);
  }

  /** A resource may be larger than the heap. */
  private static String checksumOf(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      return in.transferTo(OutputStream.nullOutputStream())
          + ":"
          + in.getChecksum().getValue()
          + " ";
    }
  }

  /** The inventory comes last, and says that all is there. */
  public void keepIn(TestRun run) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(classesIn(run)))) {
      for (byte[] bytes : classes.values()) {
        out.write(new ProbedClass(0, bytes).encode());
      }
    }
    inventoryIn(run).add(inventory);
  }

  static Optional<Snapshot> in(TestRun run) throws IOException {
    Optional<Inventory> inventory = inventoryIn(run).read().stream().findFirst();
    Map<String, byte[]> classes = new HashMap<>();
    for (ProbedClass type :
        inventory.isEmpty() ? List.<ProbedClass>of() : ProbedClass.readAll(classesIn(run))) {
      classes.put(ClassOutline.readerOf(type.bytes()).getClassName(), type.bytes());
    }
    return inventory.map(whole -> new Snapshot(whole, classes));
  }

  private static Path classesIn(TestRun run) {
    return run.folder().resolve("snapshot");
  }

  private static RecordFile<Inventory> inventoryIn(TestRun run) {
    return new RecordFile<>(run.folder().resolve("inventory"), Inventory.class);
  }
}

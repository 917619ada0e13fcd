package dev.lenient.internal.core.marks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The marks of some classes, by the name of their class, which has slashes. A class with the mark
 * of format 2 has none.
 */
public record MarkedClasses(SortedMap<String, Set<ErrorMark>> byClass) {
  public MarkedClasses() {
    this(new TreeMap<>());
  }

  /** Takes a class file, a folder or a jar. What is missing or damaged holds no class that runs. */
  public void search(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      Files.walkFileTree(
          path,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
                throws IOException {
              if (file.toString().endsWith(".class")) {
                inspect(Files.readAllBytes(file));
              }
              return FileVisitResult.CONTINUE;
            }
          });
    } else if (path.toString().endsWith(".class") && Files.exists(path)) {
      inspect(Files.readAllBytes(path));
    } else if (Files.exists(path)) {
      searchJar(path);
    }
  }

  private void searchJar(Path jar) throws IOException {
    try (ZipFile archive = new ZipFile(jar.toFile(), ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        if (entry.getName().endsWith(".class")) {
          inspect(archive.getInputStream(entry).readAllBytes());
        }
      }
    } catch (java.util.zip.ZipException e) {
      // A class path may list a pom or a native library.
    }
  }

  private void inspect(byte[] bytes) {
    try {
      ClassOutline outline = ClassOutline.mayBeDeferred(bytes) ? ClassOutline.of(bytes) : null;
      if (outline != null && outline.isDeferred()) {
        marksOf(outline.name()).addAll(outline.marks());
      }
    } catch (IllegalArgumentException e) {
      // No JVM would load it.
    }
  }

  private Set<ErrorMark> marksOf(String name) {
    return byClass.computeIfAbsent(name, key -> new LinkedHashSet<>());
  }

  public boolean isEmpty() {
    return byClass.isEmpty();
  }

  public SortedSet<DeferredError> errors() {
    SortedSet<DeferredError> errors = new TreeSet<>();
    byClass.values().forEach(marks -> marks.forEach(mark -> errors.add(mark.error())));
    return errors;
  }

  public List<String> encode() {
    List<String> lines = new ArrayList<>();
    byClass.forEach(
        (name, marks) -> {
          lines.add(name);
          marks.forEach(mark -> lines.add(name + "\t" + mark.encode()));
        });
    return lines;
  }

  public static MarkedClasses decode(List<String> lines) {
    MarkedClasses classes = new MarkedClasses();
    for (String line : lines) {
      String[] parts = line.split("\t", 2);
      Set<ErrorMark> marks = classes.marksOf(parts[0]);
      if (parts.length > 1) {
        marks.add(ErrorMark.decode(parts[1]));
      }
    }
    return classes;
  }
}

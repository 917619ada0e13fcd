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
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * Some classes that hold deferred errors.
 *
 * @param tolerated the marks, in these classes and beside them, of errors that defer nothing
 */
public record MarkedClasses(List<ClassOutline> classes, List<ErrorMark> tolerated) {
  /** Takes class files, folders and jars. What is missing or damaged holds no class that runs. */
  public static MarkedClasses in(Collection<Path> paths) throws IOException {
    MarkedClasses found = new MarkedClasses(new ArrayList<>(), new ArrayList<>());
    for (Path path : paths) {
      if (Files.isDirectory(path) || (path.toString().endsWith(".class") && Files.exists(path))) {
        found.searchFiles(path);
      } else if (Files.exists(path)) {
        found.searchJar(path);
      }
    }
    return found;
  }

  private void searchFiles(Path top) throws IOException {
    Files.walkFileTree(
        top,
        EnumSet.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            if (file.toString().endsWith(".class")) {
              byte[] bytes = Files.readAllBytes(file);
              inspect(bytes, ClassOutline.hasEditorsError(bytes));
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void searchJar(Path jar) throws IOException {
    try (ZipFile archive = new ZipFile(jar.toFile(), ISO_8859_1)) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        if (entry.getName().endsWith(".class")) {
          inspect(archive.getInputStream(entry).readAllBytes(), false);
        }
      }
    } catch (ZipException e) {
      // A class path may list a pom or a native library.
    }
  }

  /** An editor's class counts as one whose marks say nothing. */
  private void inspect(byte[] bytes, boolean isEditors) {
    try {
      String text = new String(bytes, ISO_8859_1);
      tolerated.addAll(text.contains(ToleratedMarks.NAME) ? ToleratedMarks.in(bytes) : List.of());
      ClassOutline outline =
          isEditors || text.contains(ClassOutline.DESCRIPTOR) ? ClassOutline.of(bytes) : null;
      if (outline != null && (isEditors || outline.isDeferred())) {
        classes.add(outline);
      }
    } catch (IllegalArgumentException e) {
      // No JVM would load it.
    }
  }

  public boolean isEmpty() {
    return classes.isEmpty();
  }

  /** Takes a name with slashes. */
  public List<ErrorMark> of(String type) {
    return classes.stream()
        .filter(each -> each.name().equals(type))
        .flatMap(each -> each.marks().stream())
        .toList();
  }

  /** The marks by the class that each damages, which need not be the one that carries it. */
  public Map<String, List<ErrorMark>> byDamagedClass() {
    Map<String, List<ErrorMark>> marks = new LinkedHashMap<>();
    for (ClassOutline type : classes) {
      for (ErrorMark mark : type.marks()) {
        marks.computeIfAbsent(mark.damagedClass(type.name()), key -> new ArrayList<>()).add(mark);
      }
    }
    return marks;
  }

  public Stream<ErrorMark> marks() {
    return classes.stream().flatMap(each -> each.marks().stream());
  }

  public Stream<DeferredError> errors() {
    return marks().map(ErrorMark::error);
  }
}

package dev.lenient.internal.core.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The classes in jars and folders, by simple name. It goes by the names of files, so a compiler has
 * to confirm that a class exists and can be used.
 */
public final class ClassIndex {
  private static final Pattern PACKAGE = Pattern.compile("\\bpackage\\s+([^;]+);");
  private static final Pattern BRACE_OR_CLASS =
      Pattern.compile("[{}]|\\b(?:class|interface|enum|record)\\s+(\\p{javaJavaIdentifierPart}++)");

  private final Map<String, List<String>> topLevel = new HashMap<>();
  private final Map<String, List<String>> nested = new HashMap<>();
  private final Predicate<String> isKnown;

  /** Takes the classes whose files can be passed over, since the compiler has their sources. */
  public ClassIndex(Predicate<String> isKnown) {
    this.isKnown = isKnown;
  }

  /** The qualified names of the top-level classes of a simple name. */
  public List<String> topLevel(String name) {
    return topLevel.getOrDefault(name, List.of()).stream()
        .map(path -> path.replace('/', '.'))
        .filter(
            each ->
                !each.startsWith("dev.lenient.internal.")
                    && !each.startsWith("META-INF")
                    && each.contains("."))
        .toList();
  }

  /** Those of the nested classes in folders, which hold the project's own code. */
  public List<String> nested(String name) {
    return nested.getOrDefault(name, List.of());
  }

  /** Takes an entry of a class path or a source path. The compiler reports one that is faulty. */
  public void addRoot(Path root) {
    try {
      if (Files.isDirectory(root)) {
        addFolder(root);
      } else if (Files.isRegularFile(root)) {
        addJar(root);
      }
    } catch (IOException e) {
      // The compiler finds no class there either.
    }
  }

  private void addJar(Path jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        String name = all.nextElement().getName();
        if (name.endsWith(".class") && name.indexOf('$') < 0) {
          int end = name.length() - ".class".length();
          put(topLevel, name.substring(name.lastIndexOf('/') + 1, end), name.substring(0, end));
        }
      }
    }
  }

  private void addFolder(Path root) throws IOException {
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root)
                    || String.valueOf(folder.getFileName())
                        .chars()
                        .allMatch(Character::isJavaIdentifierPart)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes)
              throws IOException {
            String path = root.relativize(file).toString().replace(File.separatorChar, '.');
            String name = path.substring(0, Math.max(0, path.lastIndexOf('.')));
            if (path.endsWith(".class")) {
              addClass(name, true);
            } else if (path.endsWith(".java") && !isKnown.test(name) && Files.isReadable(file)) {
              addSource(name, new String(Files.readAllBytes(file), UTF_8));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** Only a class that is the project's {@code own} counts when it is nested. */
  public void addClass(String binaryName, boolean own) {
    int dollar = binaryName.indexOf('$');
    if (dollar < 0) {
      put(topLevel, binaryName.substring(binaryName.lastIndexOf('.') + 1), binaryName);
    } else if (own && !isKnown.test(binaryName.substring(0, dollar))) {
      put(
          nested,
          binaryName.substring(binaryName.lastIndexOf('$') + 1),
          binaryName.replace('$', '.'));
    }
  }

  /** A source counts only where its package says that it is: a compiler chokes on any other. */
  public void addSource(String name, String text) {
    String code = NameUses.code(text);
    Matcher declared = PACKAGE.matcher(code);
    String simple = name.substring(name.lastIndexOf('.') + 1);
    if (!name.equals(
        (declared.find() ? declared.group(1).replaceAll("\\s", "") + "." : "") + simple)) {
      return;
    }
    int depth = 0;
    for (Matcher next = BRACE_OR_CLASS.matcher(code); next.find(); ) {
      if (next.group(1) == null) {
        depth += next.group().equals("{") ? 1 : -1;
      } else if (depth > 0) {
        put(nested, next.group(1), name + "." + next.group(1));
      } else if (next.group(1).equals(simple)) {
        put(topLevel, simple, name);
      }
    }
  }

  private static void put(Map<String, List<String>> map, String simple, String qualified) {
    map.computeIfAbsent(simple, key -> new ArrayList<>(1)).add(qualified);
  }
}

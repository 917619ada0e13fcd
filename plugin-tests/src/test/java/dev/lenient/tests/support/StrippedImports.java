package dev.lenient.tests.support;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;

/** Takes every single-type import out of a library, and holds {@code imports} to the originals. */
public record StrippedImports(Javac javac, Library library, Path scratch) {
  private static final Pattern IMPORT = Pattern.compile("(?m)^import +([\\w.]+\\w) *;");
  private static final Pattern WARNING =
      Pattern.compile("(?m)^(.*\\.java):\\d+: warning: \\[lenient:import].*add: import (\\S+);");

  /** Returns the figures. */
  public String check() {
    WorkTree tree = WorkTree.at(library.unpack(scratch));
    Path stock = Folders.fresh(scratch);
    javac.compile(library.arguments(tree.root(), stock)).ok();
    Map<Path, String> originals = new TreeMap<>();
    Folders.files(tree.root(), ".java").forEach(file -> originals.put(file, Folders.read(file)));
    Map<String, Set<String>> candidates = candidates(stock);

    originals.forEach((file, text) -> Folders.write(file, IMPORT.matcher(text).replaceAll("")));
    Path stripped = Folders.fresh(scratch);
    Set<String> resolved = resolved(Project.lenient("imports defer"), tree.root(), stripped);
    Set<String> needed = new TreeSet<>();
    Set<String> single = new TreeSet<>();
    Set<Path> whole = new TreeSet<>();
    originals.forEach(
        (file, text) -> {
          List<String> imports = neededImports(text);
          imports.forEach(name -> needed.add(file + " " + name));
          imports.stream()
              .filter(name -> Set.of(name).equals(candidates.get(simple(name))))
              .forEach(name -> single.add(file + " " + name));
          if (imports.stream().allMatch(name -> resolved.contains(file + " " + name))) {
            whole.add(file);
          }
        });
    assertWithMessage("resolved to another class").that(needed).containsAtLeastElementsIn(resolved);
    long differing =
        Folders.differingClasses(stock, stripped).stream()
            .map(name -> tree.root().resolve(name.replaceFirst("(\\$.*)?\\.class", ".java")))
            .distinct()
            .filter(whole::contains)
            .count();

    // An import with rivals is put back, so that no error reaches a file through another.
    originals.forEach(
        (file, text) ->
            Folders.write(
                file,
                IMPORT
                    .matcher(text)
                    .replaceAll(
                        match -> single.contains(file + " " + match.group(1)) ? "" : "$0")));
    Path mended = Folders.fresh(scratch);
    assertThat(resolved(tree.fixing("imports"), tree.root(), mended))
        .containsExactlyElementsIn(single);
    assertThat(Folders.differingClasses(stock, mended)).isEmpty();
    tree.apply();
    javac.compile(library.arguments(tree.root(), Folders.fresh(scratch))).ok();
    return String.format(
        "%s, %s: %d names, %d with one candidate, %d resolved with all imports gone; %d of %d files wholly resolved, %d of which differ through another file's error",
        javac,
        library,
        needed.size(),
        single.size(),
        resolved.size(),
        whole.size(),
        originals.size(),
        differing);
  }

  private Set<String> resolved(List<String> flags, Path root, Path classes) {
    return WARNING
        .matcher(javac.compile(flags, library.arguments(root, classes)).ok().output())
        .results()
        .map(match -> match.group(1) + " " + match.group(2))
        .collect(toSet());
  }

  /** Leaves out those that only a comment uses, and those of the file's own package. */
  private static List<String> neededImports(String text) {
    String code =
        text.replaceAll(
            "(?s)'\\\\?.'|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|//[^\\n]*+|/\\*.*?\\*/|(?m:^import [^;]*;)",
            " ");
    return IMPORT
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .filter(name -> Pattern.compile("(?<![\\w.])" + simple(name) + "\\b").matcher(code).find())
        .filter(name -> !code.contains("package " + name.replaceFirst("\\.\\w+$", ";")))
        .toList();
  }

  /** Found from class files, apart from the plugin's own search. */
  private Map<String, Set<String>> candidates(Path classes) {
    Map<String, Set<String>> found = new HashMap<>();
    List<Path> roots = new ArrayList<>(List.of(classes));
    library
        .classPath()
        .forEach(jar -> roots.add(Folders.unzip(jar, Folders.fresh(scratch), name -> true)));
    Set<String> desktop = new HashSet<>();
    for (Module module : ModuleLayer.boot().modules()) {
      Path root = Path.of(URI.create("jrt:/" + module.getName()));
      for (String name : publicClasses(root)) {
        if (module.isExported(name.replaceFirst("\\.\\w+$", ""))) {
          (module.getName().equals("java.desktop")
                  ? desktop
                  : found.computeIfAbsent(simple(name), key -> new HashSet<>()))
              .add(name);
        }
      }
    }
    for (Path root : roots) {
      publicClasses(root)
          .forEach(name -> found.computeIfAbsent(simple(name), key -> new HashSet<>()).add(name));
    }
    desktop.stream()
        .collect(groupingBy(StrippedImports::simple, toSet()))
        .forEach(found::putIfAbsent);
    for (Path file : Folders.files(classes, ".class")) {
      String name = file.getFileName().toString().replace(".class", "");
      if (name.contains("$")) {
        found.computeIfAbsent(name.replaceFirst(".*\\$", ""), key -> new HashSet<>()).add(name);
      }
    }
    return found;
  }

  private static List<String> publicClasses(Path root) {
    return Folders.files(root, ".class").stream()
        .filter(file -> file.getFileName().toString().matches("\\w+\\.class"))
        .map(file -> new ClassReader(withOldVersion(Folders.bytes(file))))
        .filter(type -> (type.getAccess() & Opcodes.ACC_PUBLIC) != 0)
        .map(type -> type.getClassName().replace('/', '.'))
        .toList();
  }

  /** ASM refuses the classes of a JDK that is newer than itself. */
  private static byte[] withOldVersion(byte[] bytes) {
    bytes[7] = Opcodes.V17;
    return bytes;
  }

  private static String simple(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}

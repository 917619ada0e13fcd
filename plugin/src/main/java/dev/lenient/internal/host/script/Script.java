package dev.lenient.internal.host.script;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a script's text and place say about it.
 *
 * @param classes its top-level classes, in the order of the text
 * @param root the folder of its unnamed package; null if its path does not end in its package
 */
record Script(List<String> classes, String packageName, @Nullable Path root) {
  /** From then on, {@code java} runs programs of several files, and modules. */
  private static final int SEVERAL_FILES = 22;

  static Script of(CompilationUnitTree unit, Path file) {
    String packageName = unit.getPackageName() == null ? "" : unit.getPackageName().toString();
    List<String> classes = new ArrayList<>();
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree type) {
        classes.add((packageName.isEmpty() ? "" : packageName + ".") + type.getSimpleName());
      }
    }
    Path root = file.toAbsolutePath().normalize().getParent();
    String[] names = packageName.isEmpty() ? new String[0] : packageName.split("\\.", -1);
    for (int i = names.length - 1; i >= 0 && root != null; i--) {
      root = root.endsWith(names[i]) ? root.getParent() : null;
    }
    Script script = new Script(classes, packageName, root);
    // An older java takes such a script for itself, and javac would take its neighbours for a
    // module.
    return script.isModular() && !javaRunsSeveralFiles()
        ? new Script(classes, packageName, null)
        : script;
  }

  static boolean javaRunsSeveralFiles() {
    return Runtime.version().feature() >= SEVERAL_FILES;
  }

  boolean isModular() {
    return root != null && Files.exists(root.resolve("module-info.java"));
  }
}

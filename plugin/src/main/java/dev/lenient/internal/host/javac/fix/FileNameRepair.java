package dev.lenient.internal.host.javac.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Gives each public class the file of its name: by a rename where that is enough, else by a move.
 */
final class FileNameRepair {
  private FileNameRepair() {}

  /** It comes after all other edits, which then move with their class. */
  static void repair(SourceEditor editor, Patch patch) {
    ParsedSource source = editor.source();
    JCCompilationUnit unit = source.unit();
    Path file = requireNonNull(SourcePaths.onDisk(source.file().uri()));
    List<JCClassDecl> types =
        unit.defs.stream()
            .filter(JCClassDecl.class::isInstance)
            .map(JCClassDecl.class::cast)
            .toList();
    boolean named = types.stream().anyMatch(type -> file.endsWith(type.name + ".java"));
    for (JCClassDecl type : types) {
      int end = source.end(type);
      end = source.endsCode(end) ? source.nextLineStart(end) : end;
      String name = type.name + ".java";
      if ((type.mods.flags & Flags.PUBLIC) == 0 || file.endsWith(name)) {
        editor.files().keep(end);
      } else if (Files.exists(file.resolveSibling(name))
          && !name.equalsIgnoreCase(String.valueOf(file.getFileName()))) {
        patch.leave(editor, type.pos, "file-name", name + " exists already");
        editor.files().keep(end);
      } else if (named) {
        patch.count(Change.FILE);
        editor.files().moveOut(end, name);
      } else {
        named = true;
        patch.count(Change.FILE);
        editor.files().rename(name);
        editor.files().keep(end);
      }
    }
  }
}

package dev.lenient.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Damages real sources the way unfinished work does. */
public final class Sources {
  private static final String LOOP =
      " for (int dead$ = 0; dead$ < 3; dead$++) { \"\".indexOf(dead$); }";

  /** Replaces the text between two offsets. */
  public record Edit(long start, long end, String text) {}

  /** A parsed file. */
  public record Parsed(
      Path file, String text, CompilationUnitTree unit, SourcePositions positions) {
    public long start(Tree tree) {
      return positions.getStartPosition(unit, tree);
    }

    public long end(Tree tree) {
      return positions.getEndPosition(unit, tree);
    }

    /** Every tree of a type, each with its parent. */
    public <T extends Tree> void forEach(Class<T> type, BiConsumer<T, Tree> action) {
      new TreeScanner<Void, Tree>() {
        @Override
        public Void scan(Tree tree, Tree parent) {
          if (type.isInstance(tree) && end(tree) > 0) {
            action.accept(type.cast(tree), parent);
          }
          return super.scan(tree, tree);
        }
      }.scan(unit, unit);
    }

    public String with(List<Edit> edits) {
      StringBuilder edited = new StringBuilder(text);
      edits.stream()
          .sorted(Comparator.comparingLong(Edit::start).reversed())
          .forEach(edit -> edited.replace((int) edit.start(), (int) edit.end(), edit.text()));
      return edited.toString();
    }
  }

  private Sources() {}

  /** Puts a dead loop after every return, throw, break and continue; returns how many. */
  public static int addDeadLoops(Path root) {
    return aroundJumps(root, "", LOOP);
  }

  /** Puts the same loop before every jump, under {@code if (false)}, which is valid Java. */
  public static void addSkippedLoops(Path root) {
    aroundJumps(root, "if (false)" + LOOP + " ", "");
  }

  private static int aroundJumps(Path root, String before, String after) {
    int edits =
        rewrite(
            root,
            (source, found) ->
                source.forEach(
                    StatementTree.class,
                    (tree, parent) -> {
                      if (tree.getKind().name().matches("RETURN|THROW|BREAK|CONTINUE")) {
                        boolean inList =
                            parent instanceof BlockTree
                                || (parent instanceof CaseTree group && group.getBody() == null);
                        long start = source.start(tree);
                        long end = source.end(tree);
                        found.add(new Edit(start, start, (inList ? "" : "{ ") + before));
                        found.add(new Edit(end, end, after + (inList ? "" : " }")));
                      }
                    }));
    return edits / 2;
  }

  /** Removes every throws clause; returns how many. */
  public static int removeThrows(Path root) {
    return rewrite(
        root,
        (source, edits) ->
            source.forEach(
                MethodTree.class,
                (method, parent) -> {
                  List<? extends ExpressionTree> thrown = method.getThrows();
                  if (!thrown.isEmpty()) {
                    int start =
                        source.text().lastIndexOf("throws", (int) source.start(thrown.get(0)));
                    start -= source.text().charAt(start - 1) == ' ' ? 1 : 0;
                    edits.add(new Edit(start, source.end(thrown.get(thrown.size() - 1)), ""));
                  }
                }));
  }

  public static Parsed parse(Path file) {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, UTF_8)) {
      JavacTask task =
          (JavacTask)
              compiler.getTask(
                  null, files, null, List.of("-proc:none"), null, files.getJavaFileObjects(file));
      CompilationUnitTree unit = task.parse().iterator().next();
      return new Parsed(file, Folders.read(file), unit, Trees.instance(task).getSourcePositions());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int rewrite(Path root, BiConsumer<Parsed, List<Edit>> editor) {
    int count = 0;
    for (Path file : Folders.files(root, ".java")) {
      Parsed source = parse(file);
      List<Edit> edits = new ArrayList<>();
      editor.accept(source, edits);
      Folders.write(file, source.with(edits));
      count += edits.size();
    }
    return count;
  }
}

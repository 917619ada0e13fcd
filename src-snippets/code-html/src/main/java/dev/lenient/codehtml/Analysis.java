package dev.lenient.codehtml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Java text as javac understands it, if need be inside a made-up class or method. */
final class Analysis implements AutoCloseable {
  private static final List<String> OPTIONS =
      List.of(
          "-proc:none",
          "-Xlint:none",
          "-XDshould-stop.ifError=ATTR",
          "-XDshould-stop.ifNoError=ATTR",
          "--enable-preview",
          "--source",
          Integer.toString(Runtime.version().feature()));
  private static final List<String> WRAPPERS = List.of("", "class $ {", "class $ { void $() {");

  private final StandardJavaFileManager files;
  private final JavacTask task;
  private final Trees trees;
  private final CompilationUnitTree unit;
  private final int insertedAt;
  private final int inserted;
  private int errors;

  private Analysis(
      JavaCompiler javac,
      StandardJavaFileManager files,
      String text,
      int insertedAt,
      String wrapper)
      throws IOException {
    this.files = files;
    this.insertedAt = insertedAt;
    this.inserted = wrapper.length();
    String closing = "\n" + "}".repeat(WRAPPERS.indexOf(wrapper));
    Source source =
        new Source(text.substring(0, insertedAt) + wrapper + text.substring(insertedAt) + closing);
    task =
        (JavacTask)
            javac.getTask(
                Writer.nullWriter(),
                files,
                diagnostic -> errors += diagnostic.getKind() == Diagnostic.Kind.ERROR ? 1 : 0,
                OPTIONS,
                null,
                List.of(source));
    unit = task.parse().iterator().next();
    trees = Trees.instance(task);
  }

  /** Takes the reading with the fewest syntax errors. */
  static Analysis of(String text, JavaTokens tokens, List<Path> classPath) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StandardJavaFileManager files = javac.getStandardFileManager(diagnostic -> {}, null, UTF_8);
    files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    Analysis best = new Analysis(javac, files, text, 0, "");
    for (int i = 1; i < WRAPPERS.size() && best.errors > 0; i++) {
      Analysis next = new Analysis(javac, files, text, endOfImports(tokens), WRAPPERS.get(i));
      best = next.errors < best.errors ? next : best;
    }
    best.task.analyze();
    return best;
  }

  private static int endOfImports(JavaTokens tokens) {
    int end = 0;
    int i = 0;
    while (tokens.get(i).text().matches("import|package")) {
      while (i < tokens.size() - 1 && !tokens.get(i).text().equals(";")) {
        i++;
      }
      end = tokens.get(i++).end();
    }
    return end;
  }

  CompilationUnitTree unit() {
    return unit;
  }

  /** An offset in the user's text; negative if the tree is not there. */
  int start(Tree tree) {
    return original(trees.getSourcePositions().getStartPosition(unit, tree));
  }

  int end(Tree tree) {
    return original(trees.getSourcePositions().getEndPosition(unit, tree));
  }

  /** Null where javac could not resolve the name. */
  @Nullable Element element(TreePath path) {
    Element element = trees.getElement(path);
    boolean unknown =
        element instanceof TypeElement && element.asType().getKind() == TypeKind.ERROR;
    return unknown ? null : element;
  }

  boolean isDeprecated(Element element) {
    return task.getElements().isDeprecated(element);
  }

  @Override
  public void close() throws IOException {
    files.close();
  }

  private int original(long offset) {
    return (int) (offset < insertedAt ? offset : Math.max(insertedAt, offset - inserted));
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(String text) {
      super(URI.create("string:/Snippet.java"), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info");
    }
  }
}

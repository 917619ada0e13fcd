package dev.lenient.internal.compiler.tree;

import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import dev.lenient.internal.core.finding.SourceFile;
import dev.lenient.internal.core.text.SourceText;
import java.io.IOException;
import java.util.BitSet;
import javax.tools.JavaFileObject;

/** A source's text, with the places of its trees. */
public final class ParsedSource extends SourceText {
  private final JCCompilationUnit unit;
  private final SourceFile file;
  private final SourcePositions positions;

  public ParsedSource(JCCompilationUnit unit, SourcePositions positions) throws IOException {
    super(unit.sourcefile.getCharContent(true).toString());
    this.unit = unit;
    this.file = fileOf(unit.sourcefile);
    this.positions = positions;
  }

  public static SourceFile fileOf(JavaFileObject file) {
    return new SourceFile(file.toUri(), file.getName());
  }

  public JCCompilationUnit unit() {
    return unit;
  }

  public SourceFile file() {
    return file;
  }

  public int start(JCTree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  /** Negative for a tree that the compiler made up. */
  public int end(JCTree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  public String of(JCTree tree) {
    return text().substring(start(tree), end(tree));
  }

  @Override
  public BitSet textBlocks() {
    BitSet inside = new BitSet();
    if (text().contains("\"\"\"")) {
      for (JCLiteral literal : TreeWalk.collect(unit, JCLiteral.class)) {
        if (end(literal) > 0 && of(literal).contains("\"\"\"")) {
          inside.set(start(literal) + 1, end(literal));
        }
      }
    }
    return inside;
  }
}

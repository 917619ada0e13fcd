package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import java.util.ArrayList;
import java.util.List;

/**
 * Nothing says where a comment that lacks one end was to have it, so all that it may hold throws.
 */
record OpenComment(Damage<JCDiagnostic> comment, JCCompilationUnit mended) {
  List<Damage<JCDiagnostic>> damage() {
    List<Damage<JCDiagnostic>> found = new ArrayList<>();
    scan(mended.defs, found);
    return found;
  }

  private long end() {
    long said = comment.error().getPosition();
    return said > comment.offset() ? said : Long.MAX_VALUE;
  }

  private void scan(List<JCTree> declarations, List<Damage<JCDiagnostic>> found) {
    for (JCTree tree : declarations) {
      if (EndPositions.of(tree, mended) <= comment.offset() || TreeInfo.getStartPos(tree) > end()) {
        continue;
      }
      JCTree code = tree instanceof JCClassDecl ? null : Statements.codeOf(tree);
      if (tree instanceof JCClassDecl type) {
        if (type.pos > comment.offset()) {
          found.add(at(Damage.Harm.SUPERTYPES, type.pos));
        }
        scan(type.defs, found);
      } else if (tree instanceof JCImport named
          && !BrokenImports.nameOf(named).contentEquals("*")) {
        String name = BrokenImports.nameOf(named).toString();
        found.add(new Damage<>(Damage.Harm.LOST_IMPORT, tree.pos, name, comment.error()));
      } else if (code instanceof JCBlock body && (body == tree || body.pos < comment.offset())) {
        addCode(body, found);
      } else if (tree instanceof JCVariableDecl field && (field.mods.flags & Flags.ENUM) != 0) {
        found.add(at(Damage.Harm.CONSTANTS, field.pos));
      } else if (tree instanceof JCMethodDecl || tree instanceof JCVariableDecl) {
        found.add(at(Damage.Harm.MEMBER, tree.pos));
      }
    }
  }

  /** The statement around the comment throws, and with it all that follows in the body. */
  private void addCode(JCBlock body, List<Damage<JCDiagnostic>> found) {
    int start = Math.max(body.pos + 1, comment.offset());
    for (JCStatement statement : body.stats) {
      if (EndPositions.of(statement, mended) > start) {
        start = Math.min(start, TreeInfo.getStartPos(statement));
      }
    }
    found.add(at(Damage.Harm.CODE, start));
  }

  private Damage<JCDiagnostic> at(Damage.Harm harm, int offset) {
    return new Damage<>(harm, offset, "", comment.error());
  }
}

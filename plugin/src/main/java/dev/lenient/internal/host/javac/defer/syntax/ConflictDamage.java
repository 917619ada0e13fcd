package dev.lenient.internal.host.javac.defer.syntax;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCSkip;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.core.syntax.Conflict;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out what one hunk of a merge conflict leaves in doubt. The source keeps the tree of our
 * side. Whatever either side declares or changes is damaged, and nothing else.
 */
record ConflictDamage(Conflict hunk, Version ours, Version theirs, JCDiagnostic error) {
  /** The source with one side of every hunk, and what that has in this hunk. */
  record Version(JCCompilationUnit tree, Conflict.Code code) {
    /** An empty side touches only what lies around it. */
    boolean touches(JCTree declaration) {
      return TreeInfo.getStartPos(declaration) < code.end()
          && code.start() < EndPositions.of(declaration, tree);
    }

    boolean isWithin(@Nullable JCTree body) {
      return body instanceof JCBlock
          && body.pos < code.start()
          && code.end() <= TreeInfo.endPos(body);
    }

    boolean touchesHeaderOf(JCClassDecl type) {
      int end = type.pos + 1;
      for (JCTree part : Declarations.headerOf(type)) {
        end = Math.max(end, part == type ? end : EndPositions.of(part, tree));
      }
      return touches(type) && code.start() < end;
    }
  }

  List<Damage<JCDiagnostic>> find() {
    List<Damage<JCDiagnostic>> found = new ArrayList<>(List.of(damage(Damage.Harm.NONE, -1, "")));
    boolean isLoneMarker = hunk.ours().equals(hunk.theirs());
    if (isLoneMarker || !ours.code().isEmpty() || !theirs.code().isEmpty()) {
      compare(ours.tree().defs, theirs.tree().defs, null, found);
    }
    return found;
  }

  private void compare(
      List<JCTree> mine,
      List<JCTree> others,
      @Nullable JCClassDecl owner,
      List<Damage<JCDiagnostic>> found) {
    Map<String, JCTree> unmatched = new LinkedHashMap<>();
    others.stream().filter(theirs::touches).forEach(other -> unmatched.put(keyOf(other), other));
    for (JCTree own : mine) {
      // Initializer blocks have no name to tell them apart by.
      JCTree other =
          own instanceof JCBlock && !ours.touches(own) ? null : unmatched.remove(keyOf(own));
      if (other != null || ours.touches(own)) {
        damage(own, other, found);
      }
    }
    unmatched
        .values()
        .forEach(other -> lose(other, owner == null ? hunk.start() : owner.pos, found));
  }

  private void damage(JCTree own, @Nullable JCTree other, List<Damage<JCDiagnostic>> found) {
    JCTree body = Statements.codeOf(own);
    if (own instanceof JCClassDecl type) {
      if (!(other instanceof JCClassDecl twin)
          || ours.touchesHeaderOf(type)
          || theirs.touchesHeaderOf(twin)) {
        found.add(damage(Damage.Harm.SUPERTYPES, type.pos, ""));
      }
      compare(type.defs, other instanceof JCClassDecl twin ? twin.defs : List.of(), type, found);
    } else if (own instanceof JCImport || own instanceof JCPackageDecl) {
      if (other == null) {
        lose(own, own.pos, found);
      }
    } else if (own instanceof JCBlock
        || (own instanceof JCMethodDecl && other != null && ours.isWithin(body))) {
      boolean isLocal =
          ours.isWithin(body) && ours.code().staysInBlock() && theirs.code().staysInBlock();
      found.add(
          damage(
              Damage.Harm.STATEMENT, isLocal ? hunk.start() : openingOf(requireNonNull(body)), ""));
    } else if (isConstant(own)) {
      found.add(damage(Damage.Harm.CONSTANTS, own.pos, ""));
    } else if (!(own instanceof JCSkip)) {
      found.add(damage(Damage.Harm.MEMBER, own.pos, ""));
    }
  }

  private static int openingOf(JCTree block) {
    return block.pos + 1;
  }

  /** For what only one side has. */
  private void lose(JCTree declaration, int offset, List<Damage<JCDiagnostic>> found) {
    if (declaration instanceof JCPackageDecl) {
      found.add(damage(Damage.Harm.LOST_FILE, 0, ""));
    } else if (declaration instanceof JCImport named) {
      found.add(damage(Damage.Harm.LOST_IMPORT, offset, BrokenImports.nameOf(named).toString()));
    } else if (declaration instanceof JCMethodDecl method) {
      found.add(damage(Damage.Harm.LOST_METHOD, offset, method.name.toString()));
    } else if (declaration instanceof JCVariableDecl field) {
      found.add(damage(Damage.Harm.LOST_NAME, offset, field.name.toString()));
      if (isConstant(field)) {
        found.add(damage(Damage.Harm.CONSTANTS, offset, ""));
      }
    } else if (declaration instanceof JCClassDecl type) {
      found.add(damage(Damage.Harm.LOST_NAME, offset, type.name.toString()));
    } else if (declaration instanceof JCBlock block) {
      found.add(
          damage(
              block.isStatic() ? Damage.Harm.LOST_STATIC_BLOCK : Damage.Harm.LOST_CONSTRUCTOR,
              offset,
              ""));
    }
  }

  private static boolean isConstant(JCTree member) {
    return member instanceof JCVariableDecl field && (field.mods.flags & Flags.ENUM) != 0;
  }

  private static String keyOf(JCTree declaration) {
    if (declaration instanceof JCMethodDecl method) {
      return method.name + "(" + method.params.map(parameter -> parameter.vartype) + ")";
    } else if (declaration instanceof JCVariableDecl field) {
      return field.name.toString();
    } else if (declaration instanceof JCClassDecl type) {
      return "class " + type.name;
    }
    return declaration instanceof JCBlock block ? "{" + block.isStatic() : declaration.toString();
  }

  private Damage<JCDiagnostic> damage(Damage.Harm harm, int offset, String name) {
    return new Damage<>(harm, offset, name, error);
  }
}

package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.access.EndPositions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and rewires the members of classes that are not local. */
final class Declarations {
  private Declarations() {}

  /** The classes among some declarations, and their member classes. */
  static List<JCClassDecl> classesIn(@Nullable List<JCTree> declarations) {
    List<JCClassDecl> classes = new ArrayList<>();
    // javac drops the members of a class that it has written.
    for (JCTree declaration : declarations == null ? List.<JCTree>of() : declarations) {
      if (declaration instanceof JCClassDecl type && isEntered(type)) {
        classes.add(type);
        classes.addAll(classesIn(type.defs));
      }
    }
    return classes;
  }

  /** False for the second of two classes of one name, which javac has not looked into. */
  static boolean isEntered(JCClassDecl type) {
    return type.sym != null && !type.sym.type.isErroneous();
  }

  static boolean isAttributed(JCClassDecl type) {
    return (type.sym.flags_field & Flags.UNATTRIBUTED) == 0;
  }

  static <T extends JCTree> List<T> membersOf(JCClassDecl type, Class<T> kind) {
    return type.defs.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  static void remove(JCTree member, Symbol symbol, JCClassDecl type) {
    type.defs = com.sun.tools.javac.util.List.filter(type.defs, member);
    if (type.sym.members().includes(symbol)) {
      type.sym.members().remove(symbol);
    }
  }

  /** Keeps the widest, since the JVM refuses a class that has more than one. */
  static long withOneAccess(long flags) {
    long access = flags & Flags.AccessFlags;
    long widest = (access & Flags.PUBLIC) != 0 ? Flags.PUBLIC : Long.highestOneBit(access);
    return (flags & ~access) | widest;
  }

  /** The import, or the classes and the member, that hold an offset; the innermost first. */
  static Deque<JCTree> at(int offset, JCCompilationUnit unit) {
    Deque<JCTree> around = new ArrayDeque<>();
    for (List<JCTree> inner = unit.defs; !inner.isEmpty(); ) {
      JCTree holder =
          inner.stream()
              .filter(
                  each ->
                      TreeInfo.getStartPos(each) <= offset && offset < EndPositions.of(each, unit))
              .reduce((first, second) -> second)
              .orElse(null);
      inner = holder instanceof JCClassDecl type && type.defs != null ? type.defs : List.of();
      if (holder != null) {
        around.push(holder);
      }
    }
    return around;
  }
}

package dev.lenient.internal.host.javac.defer.tree;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and rewires the members of classes that are not local. */
public final class Declarations {
  /** javac has a name for it from 21 on. */
  private static final long IMPLICIT_CLASS = 1 << 19;

  private Declarations() {}

  /** The classes among some declarations, and their member classes. */
  public static List<JCClassDecl> classesIn(@Nullable List<JCTree> declarations) {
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
  public static boolean isEntered(JCClassDecl type) {
    return type.sym != null && !type.sym.type.isErroneous();
  }

  public static boolean isAttributed(JCClassDecl type) {
    return (type.sym.flags_field & Flags.UNATTRIBUTED) == 0;
  }

  public static <T extends JCTree> List<T> membersOf(JCClassDecl type, Class<T> kind) {
    return type.defs.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The trees that give a declaration its type; never empty. */
  public static List<JCTree> headerOf(JCTree declaration) {
    List<JCTree> parts = new ArrayList<>();
    if (declaration instanceof JCMethodDecl method) {
      parts.addAll(method.typarams);
      parts.add(method.restype);
      parts.addAll(method.params);
    } else if (declaration instanceof JCClassDecl type) {
      parts.addAll(type.typarams);
      parts.add(type.extending);
      parts.addAll(type.implementing);
      parts.addAll(TreeInfo.recordFields(type));
    } else if (declaration instanceof JCVariableDecl variable) {
      parts.add(variable.vartype);
    }
    parts.removeIf(Objects::isNull);
    return parts.isEmpty() ? List.of(declaration) : parts;
  }

  public static List<JCAnnotation> annotationsOf(JCTree declaration) {
    if (declaration instanceof JCPackageDecl head) {
      return head.annotations;
    }
    JCModifiers modifiers =
        declaration instanceof JCModifiers ? null : TreeInfo.getModifiers(declaration);
    return modifiers == null ? List.of() : modifiers.annotations;
  }

  public static boolean haveOneErasure(Symbol one, Symbol other, Types types) {
    return types.isSameTypes(
        one.erasure(types).getParameterTypes(), other.erasure(types).getParameterTypes());
  }

  /** The final fields of a class that have no initializer, and that none of its code assigns. */
  public static List<JCVariableDecl> unassignedFinals(JCClassDecl type) {
    Map<Symbol, JCVariableDecl> blank = new LinkedHashMap<>();
    for (JCTree member : type.defs) {
      if (member instanceof JCVariableDecl field
          && field.init == null
          && field.sym != null
          && (field.sym.flags() & (Flags.FINAL | Flags.RECORD | Flags.ENUM)) == Flags.FINAL) {
        blank.put(field.sym, field);
      }
    }
    for (JCTree member : type.defs) {
      if (!blank.isEmpty() && (TreeInfo.isConstructor(member) || member instanceof JCBlock)) {
        for (JCAssign store : TreeWalk.collect(member, JCAssign.class)) {
          blank.remove(TreeInfo.symbol(TreeInfo.skipParens(store.lhs)));
        }
      }
    }
    return List.copyOf(blank.values());
  }

  public static void remove(JCTree member, Symbol symbol, JCClassDecl type) {
    type.defs = com.sun.tools.javac.util.List.filter(type.defs, member);
    if (type.sym.members().includes(symbol)) {
      type.sym.members().remove(symbol);
    }
  }

  /** Keeps the widest, since the JVM refuses a class that has more than one. */
  public static long withOneAccess(long flags) {
    long access = flags & Flags.AccessFlags;
    long widest = (access & Flags.PUBLIC) != 0 ? Flags.PUBLIC : Long.highestOneBit(access);
    return (flags & ~access) | widest;
  }

  /** The import, or the classes and the member, that hold an offset; the innermost first. */
  public static Deque<JCTree> at(int offset, JCCompilationUnit unit) {
    Deque<JCTree> around = new ArrayDeque<>();
    for (List<JCTree> inner = unit.defs; !inner.isEmpty(); ) {
      JCTree holder =
          inner.stream()
              .filter(each -> !(each instanceof JCMethodDecl method && isMadeUp(method)))
              .filter(
                  each ->
                      TreeInfo.getStartPos(each) <= offset && offset < EndPositions.of(each, unit))
              .reduce((first, second) -> second)
              .orElse(around.isEmpty() ? implicitClassOf(unit) : null);
      inner = holder instanceof JCClassDecl type && type.defs != null ? type.defs : List.of();
      if (holder != null) {
        around.push(holder);
      }
    }
    return around;
  }

  public static @Nullable JCClassDecl firstClassAmong(Stream<JCTree> trees) {
    return trees
        .flatMap(
            tree ->
                tree instanceof JCClassDecl type && isEntered(type) ? Stream.of(type) : Stream.of())
        .findFirst()
        .orElse(null);
  }

  /** That of a compact source file, which has neither a start nor an end. */
  public static @Nullable JCClassDecl implicitClassOf(JCCompilationUnit unit) {
    return !unit.defs.isEmpty()
            && unit.defs.last() instanceof JCClassDecl type
            && (type.mods.flags & IMPLICIT_CLASS) != 0
        ? type
        : null;
  }

  /** Whether a class, or any class within it, has a final field that nothing assigns. */
  public static boolean hasUnassignedFinals(JCTree root) {
    for (JCClassDecl type : classesIn(List.of(root))) {
      if (!unassignedFinals(type).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Lombok gives each part of a method that it adds the position of its annotation. */
  public static boolean isMadeUp(JCMethodDecl method) {
    return method.body != null && method.body.pos == method.pos;
  }

  /** The class literals in its annotations. */
  public static Stream<Type> classesNamedOn(Symbol declaration) {
    return declaration.getRawAttributes().stream()
        .flatMap(annotation -> annotation.values.stream())
        .flatMap(
            pair ->
                pair.snd instanceof Attribute.Array all
                    ? Stream.of(all.values)
                    : Stream.of(pair.snd))
        .flatMap(
            value ->
                value instanceof Attribute.Class literal
                    ? Stream.of(literal.classType)
                    : Stream.of());
  }

  public static boolean isInAClassWithin(JCTree code, int offset, JCCompilationUnit unit) {
    return TreeWalk.collect(code, JCClassDecl.class).stream()
        .anyMatch(type -> type.pos <= offset && offset < EndPositions.of(type, unit));
  }
}

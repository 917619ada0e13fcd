package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.access.Environments;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/** Undoes what attributing a piece of code did outside its own tree. */
final class Traces {
  private final Enter enter;
  private final Environments environments;

  Traces(Context context, Environments environments) {
    this.enter = Enter.instance(context);
    this.environments = environments;
  }

  /**
   * Frees the names of its local classes, and takes its type annotations off the enclosing members.
   *
   * @return whether the code has any annotation
   */
  boolean erase(JCTree code, Env<AttrContext> env) {
    enter.unenter(env.toplevel, code);
    Set<Attribute.Compound> gone = annotationsIn(code);
    if (gone.isEmpty()) {
      return false;
    }
    for (Env<AttrContext> outer = env; outer.enclClass == env.enclClass; outer = outer.next) {
      removeFrom(environments.owner(outer), gone);
    }
    return true;
  }

  /** The annotations in a piece of code, by identity. */
  private static Set<Attribute.Compound> annotationsIn(JCTree code) {
    Set<Attribute.Compound> annotations = Collections.newSetFromMap(new IdentityHashMap<>());
    for (JCAnnotation annotation : TreeWalk.collect(code, JCAnnotation.class)) {
      annotations.add(annotation.attribute);
    }
    return annotations;
  }

  /** A type annotation left without its code has no position, which the class writer needs. */
  private static void removeFrom(Symbol owner, Set<Attribute.Compound> gone) {
    List<Attribute.TypeCompound> all = owner.getRawTypeAttributes();
    ListBuffer<Attribute.TypeCompound> left = new ListBuffer<>();
    for (Attribute.TypeCompound annotation : all) {
      if (!gone.contains(annotation) && !isContainerOf(annotation, gone)) {
        left.add(annotation);
      }
    }
    if (left.size() < all.size()) {
      owner.setTypeAttributes(left.toList());
    }
  }

  private static boolean isContainerOf(Attribute.Compound annotation, Set<Attribute.Compound> set) {
    return annotation.values.nonEmpty()
        && annotation.values.head.snd instanceof Attribute.Array repeated
        && repeated.values.length > 0
        && repeated.values[0] instanceof Attribute.Compound first
        && set.contains(first);
  }
}

package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;

/** Follows javac's type checking statement by statement, which no task event does. */
public interface AttributionListener {
  /** A statement is about to be attributed. Variables, expressions and methods are left out. */
  void entering(JCTree tree, Env<AttrContext> env);

  /** It has its types, and nothing has asked {@code Flow} about it yet. */
  void attributed(JCTree tree, Env<AttrContext> env);

  /** Ends what {@link #entering} began, also when overload resolution abandons the tree. */
  void leaving();
}

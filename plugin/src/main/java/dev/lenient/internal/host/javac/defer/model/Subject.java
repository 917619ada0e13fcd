package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Name;

/** What has a defect. It is never a bare name, which other classes and files may use too. */
public sealed interface Subject {
  /** A class, a member or a parameter. */
  record Declared(Symbol symbol) implements Subject {}

  /** A name within a package or a class, or an annotation's name on a declaration. */
  record Named(Symbol symbol, Name name) implements Subject {}

  /** A name that a source imports. */
  record Imported(JCCompilationUnit unit, Name name) implements Subject {}
}

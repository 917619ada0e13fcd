package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.JCDiagnostic;
import javax.tools.JavaFileObject;

/** One part of Lenient within javac. Diagnostics and events meet the stages in one order. */
public interface Stage {
  /** Returns whether the diagnostic ends here, unseen by later stages and by javac's log. */
  default boolean takes(JCDiagnostic diagnostic) {
    return false;
  }

  /** The same while annotation processors run, which may yet supply what is missing. */
  default boolean takesDuringProcessing(JCDiagnostic diagnostic) {
    return takes(diagnostic);
  }

  default void parsing(JavaFileObject file) {}

  default void parsed(JCCompilationUnit unit) {}

  /** A source's declarations are about to be read, as they are anew in each processing round. */
  default void entering(JavaFileObject file) {}

  /** The declarations of all sources so far have been read. */
  default void entered() {}

  default void roundStarting() {}

  default void roundFinished() {}

  /** Comes before a top-level class or a module is type-checked, maybe twice. */
  default void attributing(Env<AttrContext> env) {}

  /** Follows each member of a class, before the checks of the class as a whole. */
  default void memberAttributed(JCTree member, Env<AttrContext> env) {}

  /** The type checker has crashed on a member; returns whether it can go on with the next. */
  default boolean survives(JCTree member, Env<AttrContext> env) {
    return false;
  }

  /** Comes between type checking and flow analysis. */
  default void attributed(Env<AttrContext> env) {}

  /** Comes between flow analysis and lowering. */
  default void analysed(Env<AttrContext> env) {}

  /** Comes before the code of each class, nested ones too, is generated and written. */
  default void generating(ClassSymbol type) {}

  /** Follows as soon as that class is written, or has failed to be. */
  default void generated(ClassSymbol type) {}

  default void compiled() {}
}

package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;

/** One source, and what each repair of it works with. */
record RepairSite(
    Context context,
    JCCompilationUnit unit,
    DeferredErrors errors,
    Doubts doubts,
    Stubs stubs,
    Failures failures) {

  RepairSite(
      Context context, JCCompilationUnit unit, DeferredErrors errors, Doubts doubts, Stubs stubs) {
    this(context, unit, errors, doubts, stubs, new Failures(context, unit));
  }

  RepairSite in(JCCompilationUnit other) {
    return new RepairSite(context, other, errors, doubts, stubs);
  }

  Types types() {
    return Types.instance(context);
  }

  Symtab symbols() {
    return Symtab.instance(context);
  }

  TreeMaker make(int position) {
    return TreeMaker.instance(context).at(position);
  }

  /** Makes a declaration doubtful, which the whole program may feel. */
  void doubt(Symbol symbol, JCDiagnostic cause) {
    doubts.add(symbol, cause);
    errors.changed(unit, cause);
    errors.changedProgram(cause);
  }

  /** Why a declaration is doubtful, or else the error nearest to a place in it. */
  JCDiagnostic causeOf(Symbol declaration, JCTree place) {
    JCDiagnostic known = doubts.causeOf(declaration);
    return known != null ? known : errors.nearest(unit, place);
  }
}

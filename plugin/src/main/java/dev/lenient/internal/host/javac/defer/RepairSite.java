package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Pair;
import dev.lenient.internal.compiler.access.EndPositions;
import java.util.stream.Stream;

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

  /**
   * Error Prone and its like read a declaration's text again, and expect it to match the tree. They
   * skip one that has {@code @SuppressWarnings("all")}, which reaches no class file.
   */
  void hideFromCheckers(JCTree tree) {
    Symbol declaration = TreeInfo.symbolFor(tree);
    // They also expect text behind a declaration that has the annotation.
    if (declaration == null || EndPositions.of(tree, unit) <= TreeInfo.getStartPos(tree)) {
      return;
    }
    Type suppress = symbols().suppressWarningsType;
    Name value = Names.instance(context).value;
    ListBuffer<Attribute> values =
        ListBuffer.of(new Attribute.Constant(symbols().stringType, "all"));
    ListBuffer<Attribute.Compound> annotations = new ListBuffer<>();
    for (Attribute.Compound annotation : declaration.getRawAttributes()) {
      if (annotation.type.tsym != suppress.tsym) {
        annotations.add(annotation);
      } else if (annotation.member(value) instanceof Attribute.Array own) {
        Stream.of(own.values)
            .filter(each -> each instanceof Attribute.Constant && !"all".equals(each.getValue()))
            .forEach(values::add);
      }
    }
    MethodSymbol element = (MethodSymbol) suppress.tsym.members().findFirst(value);
    Attribute array = new Attribute.Array(element.getReturnType(), values.toList());
    annotations.add(new Attribute.Compound(suppress, List.of(Pair.of(element, array))));
    declaration.resetAnnotations();
    declaration.setDeclarationAttributes(annotations.toList());
  }
}

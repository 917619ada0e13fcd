package dev.lenient.internal.host.javac.defer.emit;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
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
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.CauseFinder;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Defects;
import dev.lenient.internal.host.javac.defer.model.DeferredErrors;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.model.Subject;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Stream;

/** One source, and what each repair of it works with. */
public record RepairSite(
    Context context, JCCompilationUnit unit, Ledger ledger, WaitingTrees waiting) {
  public RepairSite in(JCCompilationUnit other) {
    return new RepairSite(context, other, ledger, waiting);
  }

  public DeferredErrors errors() {
    return ledger.errors();
  }

  public Defects defects() {
    return ledger.defects();
  }

  public ThrowEmitter emitter() {
    return new ThrowEmitter(context, unit);
  }

  public Name name(String text) {
    return Names.instance(context).fromString(text);
  }

  public Types types() {
    return Types.instance(context);
  }

  public Symtab symbols() {
    return Symtab.instance(context);
  }

  public TreeMaker make(int position) {
    return TreeMaker.instance(context).at(position);
  }

  /** The source as it was written; nothing if it can be read only once. */
  public String text() {
    try {
      return unit.sourcefile.getCharContent(true).toString();
    } catch (IOException e) {
      return "";
    }
  }

  /** For what an error in code says of another class. The class that holds the error carries it. */
  public void markAround(JCDiagnostic error, ErrorMark.Role role, String... subjects) {
    JCClassDecl type =
        Declarations.firstClassAmong(Declarations.at((int) error.getPosition(), unit).stream());
    if (type != null) {
      ledger.record(type.sym, ErrorMark.of(role, errors().causeOf(error).error(), subjects));
    }
  }

  public void lose(Symbol symbol, Loss loss, Cause cause) {
    ledger.record(new Defect(new Subject.Declared(symbol), loss, cause), unit);
  }

  public void lose(Symbol owner, Name name, Loss loss, Cause cause) {
    ledger.record(new Defect(new Subject.Named(owner, name), loss, cause), unit);
  }

  public void record(Repair.Effect effect, JCTree place, Cause cause) {
    record(effect, Extent.of(place), cause);
  }

  public void record(Repair.Effect effect, Extent place, Cause cause) {
    ledger.record(new Repair(cause, unit, place, effect));
  }

  /** Why a declaration is broken, or has a broken type. */
  public Cause causeOf(Symbol symbol, JCTree declaration) {
    Defect known = defects().find(symbol, Loss.DECLARATION);
    return known != null ? known.cause() : causeOf(Declarations.headerOf(declaration));
  }

  /** Why one of these trees has a broken type. */
  public Cause causeOf(Collection<? extends JCTree> trees) {
    return new CauseFinder(ledger, unit).of(List.from(trees), variable -> null);
  }

  /**
   * Error Prone and its like read a declaration's text again, and expect it to match the tree. They
   * skip one that has {@code @SuppressWarnings("all")}, which reaches no class file.
   */
  public void hideFromCheckers(JCTree tree) {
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

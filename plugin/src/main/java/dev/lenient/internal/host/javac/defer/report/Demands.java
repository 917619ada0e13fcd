package dev.lenient.internal.host.javac.defer.report;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what code asks of the classes that are missing. */
public record Demands(RepairSite site, ToleratedErrors notes) {
  /** Call it before any code of the class is replaced. */
  public void record(JCClassDecl root) {
    Set<JCTree> called = new HashSet<>();
    for (JCExpression use : TreeWalk.collect(root, JCExpression.class)) {
      if (use instanceof JCNewClass creation) {
        ask(creation.clazz, TreeInfo.name(creation.clazz) + typesOf(creation.args));
      } else if (use instanceof JCMethodInvocation call
          && call.meth instanceof JCFieldAccess select) {
        called.add(select);
        ask(
            select.selected,
            (isName(select.selected) ? "static " : "") + select.name + typesOf(call.args));
      } else if (use instanceof JCFieldAccess select
          && !called.contains(select)
          && !select.name.contentEquals("class")) {
        ask(select.selected, select.name.toString());
      } else if (use instanceof JCMemberReference reference) {
        ask(
            reference.expr,
            reference.name.contentEquals("<init>") ? "a constructor" : reference.name + "(...)");
      }
    }
  }

  private static boolean isName(JCTree tree) {
    return tree instanceof JCIdent name
        && Candidates.looksLikeClass(name.name.charAt(0))
        && !(name.sym instanceof VarSymbol);
  }

  private void ask(JCTree receiver, String wanted) {
    Cause missing = missingClassOf(receiver);
    JCDiagnostic error = missing == null ? null : missing.diagnostic();
    CauseNotes causes = new CauseNotes(site, notes);
    CauseNotes.Cue cue = error == null ? null : causes.cueOf(error);
    if (missing != null && cue != null && cue.key().startsWith(ErrorMark.MISSING_CLASS)) {
      causes.note(ErrorMark.Role.ASKS_FOR, new DeferredError("", 0, 0, ""), cue.key(), wanted);
    }
  }

  private @Nullable Cause missingClassOf(JCTree tree) {
    JCTree receiver = TreeInfo.skipParens(tree);
    if (receiver instanceof JCNewClass creation) {
      return missingClassOf(creation.clazz);
    } else if (receiver instanceof JCTree.JCTypeApply generic) {
      return missingClassOf(generic.clazz);
    }
    Symbol symbol =
        TreeInfo.symbol(receiver instanceof JCMethodInvocation call ? call.meth : receiver);
    Defect broken = site.defects().find(symbol, Loss.DECLARATION);
    Type type = symbol instanceof VarSymbol variable ? variable.type : receiver.type;
    if (isName(receiver) && (type == null || type.isErroneous())) {
      List<Cause> here = site.errors().within(site.unit(), Extent.of(receiver));
      return here.isEmpty()
          ? site.errors().aboutUnknownClass(TreeInfo.name(receiver), site.unit())
          : here.get(0);
    } else if (broken != null
        && !(symbol instanceof ClassSymbol)
        && type != null
        && type.tsym == site.symbols().objectType.tsym) {
      return broken.cause();
    }
    return symbol instanceof VarSymbol && type != null && type.isErroneous()
        ? site.errors().aboutUnknownClass(type.tsym.name, site.unit())
        : null;
  }

  private String typesOf(List<JCExpression> arguments) {
    return arguments.stream().map(this::typeOf).collect(joining(", ", "(", ")"));
  }

  private String typeOf(JCExpression argument) {
    Type type = argument.type;
    if (argument instanceof JCTree.JCFunctionalExpression) {
      return "a function";
    } else if (type != null && !type.isErroneous() && !type.hasTag(TypeTag.DEFERRED)) {
      return type.hasTag(TypeTag.BOT) ? "null" : CauseNotes.shortNames(type.baseType().toString());
    }
    Cause missing = missingClassOf(argument);
    Name name =
        missing == null || missing.diagnostic() == null
            ? null
            : JavacErrors.unknownName(missing.diagnostic());
    return name == null ? "?" : name.toString();
  }
}

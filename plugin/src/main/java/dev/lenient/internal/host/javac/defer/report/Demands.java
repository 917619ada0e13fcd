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
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Finds what code asks of the classes that are missing. */
public final class Demands {
  /** Begins a demand on the kind of the class, and not on a member. */
  private static final String TO_BE = "to be ";

  private static final String THROWABLE = TO_BE + "an exception";

  private final RepairSite site;
  private final CauseNotes causes;

  /** A broken type no longer says which class was meant, but its declaration does. */
  private final Map<Symbol, JCVariableDecl> variables = new HashMap<>();

  public Demands(RepairSite site, ToleratedErrors notes) {
    this.site = site;
    this.causes = new CauseNotes(site, notes);
  }

  /** Call it before any code of the class is replaced. */
  public void record(JCClassDecl root) {
    for (JCVariableDecl variable : TreeWalk.collect(root, JCVariableDecl.class)) {
      variables.put(variable.sym, variable);
    }
    for (JCClassDecl type : TreeWalk.collect(root, JCClassDecl.class)) {
      Defect lost = type.name.isEmpty() ? null : site.defects().find(type.sym, Loss.INTERFACE);
      note(lost == null ? null : lost.cause(), TO_BE + "an interface");
    }
    for (JCMethodDecl method : TreeWalk.collect(root, JCMethodDecl.class)) {
      Defect lost = site.defects().find(method.sym, Loss.THROWS);
      note(lost == null ? null : lost.cause(), THROWABLE);
    }
    TreeWalk.collect(root, JCTree.JCCatch.class)
        .forEach(handler -> ask(handler.param.vartype, THROWABLE));
    TreeWalk.collect(root, JCTree.JCThrow.class)
        .forEach(statement -> ask(statement.expr, THROWABLE));
    Set<JCTree> called = new HashSet<>();
    TreeWalk.collect(root, JCMethodInvocation.class).forEach(call -> called.add(call.meth));
    for (JCExpression use :
        TreeWalk.collect(root, JCExpression.class).stream()
            .sorted(Comparator.comparingInt(each -> each.pos))
            .toList()) {
      if (use instanceof JCNewClass creation) {
        // An anonymous class without arguments fits an interface too.
        ask(
            creation.clazz,
            creation.def != null && creation.args.isEmpty()
                ? TO_BE + "a supertype"
                : TreeInfo.name(creation.clazz) + typesOf(creation.args));
      } else if (use instanceof JCMethodInvocation call
          && call.meth instanceof JCFieldAccess select) {

        ask(
            select.selected,
            (isName(select.selected) ? "static " : "") + select.name + typesOf(call.args));
        Cause missing = missingClassOf(select.selected);
        if (missing != null && missing.diagnostic() != null) {
          WantedMethods.of(site.context()).add(causes.classOf(missing.diagnostic()), select.name);
        }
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
    note(missingClassOf(receiver), wanted);
  }

  private void note(@Nullable Cause missing, String wanted) {
    JCDiagnostic error = missing == null ? null : missing.diagnostic();
    CauseNotes.Cue cue = error == null ? null : causes.cueOf(error);
    if (error == null
        || cue == null
        || wanted.matches("(hashCode|toString|getClass)\\(\\)|equals\\(.*")) {
      return;
    }
    String type = causes.classOf(error);
    String named =
        wanted.startsWith(type + "(")
            ? wanted
            : wanted.startsWith(TO_BE)
                ? type + " " + wanted
                : wanted.replaceFirst("^(static )?", "$1" + Matcher.quoteReplacement(type) + ".");
    if (cue.key().startsWith(ErrorMark.MISSING_CLASS) || cue.key().startsWith(CauseNotes.PACKAGE)) {
      causes.note(
          ErrorMark.Role.ASKS_FOR,
          new DeferredError("", 0, 0, ""),
          cue.key(),
          cue.key().startsWith(CauseNotes.PACKAGE) ? named : wanted);
    }
  }

  private @Nullable Cause missingClassOf(JCTree tree) {
    JCTree receiver = TreeInfo.skipParens(tree);
    if (receiver instanceof JCNewClass creation) {
      return missingClassOf(creation.clazz);
    } else if (receiver instanceof JCTree.JCTypeCast cast) {
      return missingClassOf(cast.clazz);
    } else if (receiver instanceof JCTree.JCTypeApply generic) {
      return missingClassOf(generic.clazz);
    }
    Symbol symbol =
        TreeInfo.symbol(receiver instanceof JCMethodInvocation call ? call.meth : receiver);
    Defect broken = site.defects().find(symbol, Loss.DECLARATION);
    JCVariableDecl declared = symbol == null ? null : variables.get(symbol);
    Type type = receiver.type;
    if (broken != null && !(symbol instanceof ClassSymbol)) {
      // Object stands for the unknown class of a member.
      return type == null || type.isErroneous() || type.tsym == site.symbols().objectType.tsym
          ? broken.cause()
          : null;
    } else if (declared != null) {
      Cause written = declared.vartype == null ? null : missingClassOf(declared.vartype);
      boolean isInferred =
          (declared.init instanceof JCNewClass || declared.init instanceof JCTree.JCTypeCast)
              && (type == null || type.isErroneous());
      return written == null && isInferred ? missingClassOf(declared.init) : written;
    } else if (isName(receiver)
        && (type == null || type.isErroneous() || type.tsym.name != TreeInfo.name(receiver))) {
      Defect imported = site.defects().ofImport(site.unit(), TreeInfo.name(receiver));
      if (imported != null) {
        return imported.cause();
      }
      List<Cause> here = site.errors().within(site.unit(), Extent.of(receiver));
      return here.isEmpty()
          ? site.errors().aboutUnknownClass(TreeInfo.name(receiver), site.unit())
          : here.get(0);
    }
    return null;
  }

  private String typesOf(List<JCExpression> arguments) {
    return arguments.stream().map(this::typeOf).collect(joining(", ", "(", ")"));
  }

  private String typeOf(JCExpression argument) {
    Type type = argument.type;
    if (argument instanceof JCTree.JCFunctionalExpression) {
      return "a function";
    } else if (type != null
        && !type.isErroneous()
        && !type.hasTag(TypeTag.DEFERRED)
        && !type.hasTag(TypeTag.NONE)) {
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

package dev.lenient.internal.host.javac.defer.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.declare.Injection;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Defects;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.model.RepairLog;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code of one class whose meaning is in doubt, although javac has found no fault in it.
 */
public final class DefectiveUses {
  private final RepairSite site;
  private final Defects defects;
  private final Name standIn;
  private final OverloadCheck overloads;
  private final Map<JCTree, Cause> found = new LinkedHashMap<>();
  private final Set<JCTree> assigned = new HashSet<>();

  private DefectiveUses(RepairSite site) {
    this.site = site;
    this.defects = site.defects();
    this.standIn = site.name("$");
    this.overloads = new OverloadCheck(defects, site.types());
  }

  /** Each tree with its cause. A method stands for its whole body. */
  public static Map<JCTree, Cause> in(JCClassDecl root, RepairSite site) {
    DefectiveUses uses = new DefectiveUses(site);
    if (site.defects().any() || site.ledger().touches(site.unit().sourcefile)) {
      uses.scanMembers(root, List.nil());
    }
    return uses.found;
  }

  private void scanMembers(JCClassDecl type, List<ClassSymbol> outer) {
    List<ClassSymbol> around = outer.prepend(type.sym);
    scanAnnotations(type, outer);
    for (JCTree member : type.defs) {
      JCTree code = member instanceof JCClassDecl ? member : Statements.codeOf(member);
      if (code != member) {
        scanAnnotations(member, around);
      }
      if (member instanceof JCMethodDecl method && code != null && defects.isBroken(method.sym)) {
        note(method, defects.find(method.sym, Loss.DECLARATION));
      } else if (member instanceof JCMethodDecl method
          && code != null
          && overriddenByAccident(method) != null) {
        Defect shortened = requireNonNull(overriddenByAccident(method));
        note(method, shortened);
        // Without the other's annotations, a container would call neither.
        Injection.handOn(requireNonNull(shortened.symbol()), method.sym);
      } else if (code != null) {
        TreeWalk.where(code, tree -> visit(tree, around));
      }
    }
  }

  /** A method that has lost parameters may now have the signature of a subclass's overload. */
  private @Nullable Defect overriddenByAccident(JCMethodDecl method) {
    MethodSymbol own = method.sym;
    if (own == null || own.isConstructor() || defects.find(own, Loss.PARAMETERS) != null) {
      return null;
    }
    for (Defect defect : defects.ofMethodsNamed(own.owner.type, own.name)) {
      if (defect.loss() == Loss.PARAMETERS
          && own.overrides(defect.symbol(), (TypeSymbol) own.owner, site.types(), false)) {
        return defect;
      }
    }
    return null;
  }

  /** The value of an annotation is a constant, which may come from a field that has none. */
  private void scanAnnotations(JCTree declaration, List<ClassSymbol> around) {
    for (JCAnnotation annotation : Declarations.annotationsOf(declaration)) {
      DefectiveUses values = new DefectiveUses(site);
      for (JCExpression name : TreeWalk.collect(annotation, JCExpression.class)) {
        if ((name instanceof JCIdent || name instanceof JCFieldAccess)
            && TreeInfo.symbol(name) instanceof VarSymbol) {
          values.visit(name, around);
        }
      }
      values.found.values().stream().findFirst().ifPresent(cause -> found.put(annotation, cause));
    }
    if (declaration instanceof JCMethodDecl method) {
      method.params.forEach(parameter -> scanAnnotations(parameter, around));
    }
  }

  private boolean visit(JCTree tree, List<ClassSymbol> around) {
    if (tree instanceof JCClassDecl type) {
      if (Declarations.isEntered(type)) {
        scanMembers(type, around);
      }
      return false;
    }
    if (tree instanceof JCExpressionStatement statement
        && statement.expr instanceof JCAssign store) {
      assigned.add(store.lhs);
    } else if (tree instanceof JCThrow thrown && TreeInfo.isNull(thrown.expr)) {
      noteStandIn(tree);
    } else if (tree instanceof JCIdent name) {
      visitName(name, around);
    } else if (tree instanceof JCFieldAccess select) {
      noteMember(select, select.sym);
      if (!(select.sym instanceof MethodSymbol)) {
        note(select, defects.lostMember(select.selected.type, select.name, select.sym));
      }
    } else if (tree instanceof JCMethodInvocation call) {
      visitCall(call, around);
    } else if (tree instanceof JCNewClass creation && creation.constructor != null) {
      noteMember(creation, creation.constructor);
      note(
          creation,
          overloads.doubtAbout(
              creation.constructor, List.of(creation.constructor.owner.type), creation.args));
    } else if (tree instanceof JCFunctionalExpression function) {
      visitFunction(function);
    } else if (tree instanceof JCTry attempt) {
      visitTry(attempt);
    } else if (tree instanceof JCEnhancedForLoop loop) {
      visitImpliedCall(loop, loop.expr.type, "iterator");
    } else if (tree instanceof JCPattern && !(tree instanceof JCBindingPattern)) {
      visitRecordPattern(tree);
    }
    if ((tree instanceof JCIdent || tree instanceof JCFieldAccess)
        && TreeInfo.name(tree) == standIn.table.names._super) {
      // It may still have the type that the class no longer extends.
      around.forEach(type -> note(tree, defects.find(type, Loss.SUPERCLASS)));
    }
    return !(tree instanceof JCModifiers);
  }

  private void visitName(JCIdent name, List<ClassSymbol> around) {
    Symbol symbol = name.sym;
    if (name.name == standIn) {
      noteStandIn(name);
    }
    noteMember(name, symbol);
    if (symbol == null
        || symbol.kind == Kinds.Kind.ERR
        || !(symbol.owner instanceof ClassSymbol || symbol.owner instanceof PackageSymbol)) {
      return;
    }
    for (ClassSymbol type : around) {
      if (!(symbol instanceof MethodSymbol)) {
        note(name, defects.lostMember(type.type, name.name, symbol));
      }
      if (symbol.owner instanceof ClassSymbol && type.isSubClass(symbol.owner, site.types())) {
        return;
      } else if (!(symbol instanceof TypeSymbol)) {
        // The superclass that javac cannot see may have a member of that name.
        note(name, defects.inherited(type.type, Loss.SUPERCLASS));
      }
    }
    note(name, defects.ofImport(site.unit(), name.name));
  }

  private void visitCall(JCMethodInvocation call, List<ClassSymbol> around) {
    Symbol method = TreeInfo.symbol(call.meth);
    if (!(method instanceof MethodSymbol)) {
      return;
    }
    List<Type> homes = List.of(method.owner.type);
    if (method.isConstructor()) {
      note(call, defects.inherited(around.head.type, Loss.DECLARATION));
    } else if (call.meth instanceof JCFieldAccess select) {
      homes = homes.prepend(select.selected.type);
    } else {
      homes = homes.prependList(around.map(type -> type.type));
    }
    note(call, overloads.doubtAbout(method, homes, call.args));
  }

  private void visitTry(JCTry attempt) {
    attempt.resources.forEach(resource -> visitImpliedCall(attempt, resource.type, "close"));
    if (attempt.catchers.nonEmpty()) {
      Stream<Symbol> closers =
          attempt.resources.stream()
              .filter(resource -> resource.type != null && resource.type.hasTag(TypeTag.CLASS))
              .flatMap(resource -> site.types().closure(resource.type).stream())
              .map(type -> type.tsym.members().findFirst(site.name("close")));
      Stream<Symbol> callees =
          attempt.resources.prepend(attempt.body).stream()
              .flatMap(part -> TreeWalk.collect(part, JCExpression.class).stream())
              .map(
                  each ->
                      each instanceof JCNewClass creation
                          ? creation.constructor
                          : TreeInfo.symbol(each));
      Stream.concat(closers, callees)
          .map(callee -> defects.find(callee, Loss.THROWS))
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(defect -> attempt.catchers.forEach(clause -> excuse(clause, defect)));
    }
  }

  private void excuse(JCCatch clause, Defect defect) {
    site.record(
        Repair.Effect.EXCUSES_CATCHES, new Extent(clause.pos, clause.body.pos), defect.cause());
  }

  /**
   * Lowering looks the method up by itself, and cannot cope with a stand-in that takes anything.
   */
  private void visitImpliedCall(JCStatement statement, @Nullable Type receiver, String method) {
    for (Defect defect : defects.ofMethodsNamed(receiver, site.name(method))) {
      if (defect.loss() == Loss.METHOD
          || (requireNonNull(defect.symbol()).flags() & Flags.VARARGS) != 0) {
        note(statement, defect);
      }
    }
  }

  /** It calls the accessors. */
  private void visitRecordPattern(JCTree pattern) {
    note(pattern, defects.inherited(pattern.type, Loss.DECLARATION));
  }

  private void visitFunction(JCFunctionalExpression function) {
    if (function instanceof JCMemberReference reference
        && reference.sym instanceof MethodSymbol method) {
      noteMember(reference, method);
      note(
          reference,
          overloads.doubtAbout(method, List.of(method.owner.type, reference.expr.type), null));
    }
    Type target = function.target;
    if (target != null
        && !target.isErroneous()
        && site.types().isFunctionalInterface(target.tsym)) {
      note(function, defects.inherited(target, Loss.DECLARATION));
      noteMember(function, site.types().findDescriptorSymbol(target.tsym));
    }
  }

  private void noteMember(JCTree use, @Nullable Symbol symbol) {
    if ((symbol instanceof MethodSymbol || symbol instanceof VarSymbol)
        && !assigned.contains(use)) {
      note(use, defects.find(symbol, Loss.DECLARATION));
      note(use, defects.find(symbol, Loss.VALUE));
    }
    if (symbol instanceof MethodSymbol method && method.type != null) {
      // javac says only once that it cannot access the parent of such an exception.
      for (Type thrown : method.type.getThrownTypes()) {
        note(
            use,
            thrown.tsym.type.isErroneous() ? defects.find(thrown.tsym, Loss.DECLARATION) : null);
      }
    }
    RepairLog.ShortCall call = site.ledger().repairs().shortCall(use);
    if (call == null) {
      note(use, symbol instanceof MethodSymbol ? defects.find(symbol, Loss.PARAMETERS) : null);
    } else if (symbol == null || defects.find(symbol, call.places(), Loss.PARAMETERS) == null) {
      found.putIfAbsent(use, call.cause());
    }
  }

  private void noteStandIn(JCTree tree) {
    Cause cause =
        site.ledger().repairs().causeAt(Repair.Effect.STANDS_IN, site.unit().sourcefile, tree.pos);
    if (cause != null) {
      found.putIfAbsent(tree, cause);
    }
  }

  private void note(JCTree use, @Nullable Defect defect) {
    if (defect != null) {
      found.putIfAbsent(use, defect.cause());
    }
  }
}

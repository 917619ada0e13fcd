package dev.lenient.internal.host.javac.defer;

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
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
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
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code of one class whose meaning is in doubt, although javac has found no fault in it.
 */
final class DoubtfulUses {
  private final RepairSite site;
  private final Doubts doubts;
  private final Rivals rivals;
  private final Map<JCTree, JCDiagnostic> found = new LinkedHashMap<>();
  private final Set<JCTree> assigned = new HashSet<>();

  private DoubtfulUses(RepairSite site) {
    this.site = site;
    this.doubts = site.doubts();
    this.rivals = new Rivals(doubts, site.types());
  }

  /** Each tree with its cause. A method stands for its whole body. */
  static Map<JCTree, JCDiagnostic> in(JCClassDecl root, RepairSite site) {
    DoubtfulUses uses = new DoubtfulUses(site);
    if (site.doubts().anyFor(site.unit())) {
      uses.scanMembers(root, List.nil());
    }
    return uses.found;
  }

  private void scanMembers(JCClassDecl type, List<ClassSymbol> outer) {
    List<ClassSymbol> around = outer.prepend(type.sym);
    for (JCTree member : type.defs) {
      JCTree code = member instanceof JCClassDecl ? member : Statements.codeOf(member);
      if (member instanceof JCMethodDecl method && code != null && doubts.has(method.sym)) {
        note(method, method.sym);
      } else if (code != null) {
        TreeWalk.where(code, tree -> visit(tree, around));
      }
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
    } else if (tree instanceof JCThrow thrown) {
      noteCause(tree, doubts.placeholder(site.unit(), tree.pos), TreeInfo.isNull(thrown.expr));
    } else if (tree instanceof JCIdent name) {
      visitName(name, around);
    } else if (tree instanceof JCFieldAccess select && !assigned.contains(select)) {
      noteMember(select, select.sym);
    } else if (tree instanceof JCMethodInvocation call) {
      visitCall(call, around);
    } else if (tree instanceof JCNewClass creation && creation.constructor != null) {
      noteMember(creation, creation.constructor);
      note(
          creation,
          rivals.of(creation.constructor, List.of(creation.constructor.owner.type), creation.args));
    } else if (tree instanceof JCFunctionalExpression function) {
      visitFunction(function);
    } else if (tree instanceof JCTry attempt) {
      attempt.resources.forEach(resource -> visitImpliedCall(attempt, resource.type, "close"));
    } else if (tree instanceof JCEnhancedForLoop loop) {
      visitImpliedCall(loop, loop.expr.type, "iterator");
    } else if (tree instanceof JCPattern
        && !(tree instanceof JCBindingPattern)
        && tree.type != null) {
      // A record pattern calls the accessors.
      note(tree, supertypeOf(tree.type, doubts::has));
    }
    if ((tree instanceof JCIdent || tree instanceof JCFieldAccess)
        && TreeInfo.name(tree).contentEquals("super")) {
      // It may still have the type that the class no longer extends.
      around.stream().filter(doubts::isOrphan).forEach(orphan -> note(tree, orphan));
    }
    return !(tree instanceof JCModifiers);
  }

  private void visitName(JCIdent name, List<ClassSymbol> around) {
    Symbol symbol = name.sym;
    noteCause(name, doubts.placeholder(site.unit(), name.pos), name.name.contentEquals("$"));
    if (!assigned.contains(name)) {
      noteMember(name, symbol);
    }
    if (symbol == null || symbol.owner == null || symbol.kind == Kinds.Kind.ERR) {
      return;
    }
    boolean isMember = symbol.owner instanceof ClassSymbol;
    for (ClassSymbol type : isMember ? around : List.<ClassSymbol>nil()) {
      if (symbol.owner == type || type.isSubClass(symbol.owner, site.types())) {
        noteCause(
            name, doubts.lostName(name.name), symbol instanceof VarSymbol && symbol.owner != type);
        return;
      }
      // The superclass that javac cannot see may have a member of that name.
      note(name, symbol instanceof TypeSymbol ? null : supertypeOf(type.type, doubts::isOrphan));
    }
    if (isMember || symbol.owner instanceof PackageSymbol) {
      noteCause(name, doubts.brokenImport(site.unit(), name.name), true);
      noteCause(name, doubts.lostName(name.name), symbol instanceof VarSymbol);
    }
  }

  private void visitCall(JCMethodInvocation call, List<ClassSymbol> around) {
    Symbol method = TreeInfo.symbol(call.meth);
    if (!(method instanceof MethodSymbol)) {
      return;
    }
    List<Type> homes = List.of(method.owner.type);
    if (method.isConstructor()) {
      note(call, supertypeOf(around.head.type, doubts::has));
    } else if (call.meth instanceof JCFieldAccess select) {
      homes = homes.prepend(select.selected.type);
    } else {
      homes = homes.prependList(around.map(type -> type.type));
    }
    note(call, rivals.of(method, homes, call.args));
  }

  /**
   * Lowering looks the method up by itself, and cannot cope with a stand-in that takes anything.
   */
  private void visitImpliedCall(JCStatement statement, @Nullable Type receiver, String method) {
    if (receiver != null && (receiver.hasTag(TypeTag.CLASS) || receiver.hasTag(TypeTag.TYPEVAR))) {
      Name name = Names.instance(site.context()).fromString(method);
      for (Type owner : site.types().closure(receiver)) {
        if (owner.tsym instanceof ClassSymbol type) {
          note(
              statement,
              type.members()
                  .findFirst(
                      name, each -> (each.flags() & Flags.VARARGS) != 0 && doubts.has(each)));
        }
      }
    }
  }

  private void visitFunction(JCFunctionalExpression function) {
    if (function instanceof JCMemberReference reference
        && reference.sym instanceof MethodSymbol method) {
      noteMember(reference, method);
      note(reference, rivals.of(method, List.of(method.owner.type, reference.expr.type), null));
    }
    Type target = function.target;
    if (target != null
        && !target.isErroneous()
        && site.types().isFunctionalInterface(target.tsym)) {
      note(function, supertypeOf(target, doubts::has));
      noteMember(function, site.types().findDescriptorSymbol(target.tsym));
    }
  }

  private @Nullable Symbol supertypeOf(Type type, Predicate<Symbol> wanted) {
    if (!type.hasTag(TypeTag.CLASS)) {
      return null;
    }
    return site.types().closure(type).stream()
        .<Symbol>map(each -> each.tsym)
        .filter(wanted)
        .findFirst()
        .orElse(null);
  }

  private void noteMember(JCTree use, @Nullable Symbol symbol) {
    if ((symbol instanceof MethodSymbol || symbol instanceof VarSymbol) && doubts.has(symbol)) {
      note(use, symbol);
    }
  }

  private void note(JCTree use, @Nullable Symbol doubtful) {
    if (doubtful != null && !found.containsKey(use)) {
      JCDiagnostic cause = doubts.causeOf(doubtful);
      String name =
          doubtful instanceof ClassSymbol || doubtful.isConstructor()
              ? doubtful.enclClass().toString()
              : doubtful.owner + "." + doubtful.name;
      String text = name + " was compiled with an error in its declaration";
      found.put(
          use,
          cause != null
              ? cause
              : site.errors()
                  .reportOwn(
                      site.unit(), use instanceof JCMethodInvocation call ? call.meth : use, text));
    }
  }

  private void noteCause(JCTree use, @Nullable JCDiagnostic cause, boolean applies) {
    if (cause != null && applies) {
      found.putIfAbsent(use, cause);
    }
  }
}

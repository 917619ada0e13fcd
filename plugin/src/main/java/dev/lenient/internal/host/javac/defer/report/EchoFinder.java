package dev.lenient.internal.host.javac.defer.report;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.TypeVar;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Defects;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the errors that only echo a defect, so that one mistake gives one warning. */
public final class EchoFinder {
  private final RepairSite site;
  private final Defects defects;
  private final TreeIndex index;

  /** The statements whose own expressions have types that a defect has changed. */
  private final Map<JCTree, Defect> tainted = new HashMap<>();

  public EchoFinder(RepairSite site, TreeIndex index) {
    this.site = site;
    this.defects = site.defects();
    this.index = index;
    // In the order of the text, a variable is tainted before it is used.
    Map<Symbol, Defect> variables = new HashMap<>();
    List<JCTree> nodes = new ArrayList<>(index.nodes());
    nodes.sort(Comparator.comparingInt(node -> node.pos));
    for (JCTree node : nodes) {
      Defect defect =
          node instanceof JCIdent use && variables.containsKey(use.sym)
              ? variables.get(use.sym)
              : changedTypeOf(node);
      JCStatement statement = defect == null ? null : index.enclosing(node, JCStatement.class);
      if (defect != null
          && statement != null
          && !(statement instanceof JCClassDecl)
          && tainted.putIfAbsent(statement, defect) == null) {
        inferredIn(statement).forEach(variable -> variables.putIfAbsent(variable, defect));
      }
    }
  }

  /** The variables that take their type from a statement's expressions. */
  private static List<Symbol> inferredIn(JCStatement statement) {
    JCTree declaration =
        statement instanceof JCEnhancedForLoop loop ? loop.getVariable() : statement;
    return declaration instanceof JCVariableDecl variable
            && variable.declaredUsingVar()
            && variable.sym != null
        ? List.of(variable.sym)
        : List.of();
  }

  private @Nullable Defect changedTypeOf(JCTree node) {
    if (node instanceof JCMethodInvocation call) {
      return ofCallee(call.meth);
    } else if (node instanceof JCMemberReference reference) {
      return first(defects.ofMethodsNamed(reference.expr.type, reference.name));
    } else if (node instanceof JCNewClass creation) {
      return first(defects.ofMethodsNamed(creation.clazz.type, site.name("<init>")));
    } else if (node instanceof JCFunctionalExpression function) {
      return ofFunction(function.target);
    } else if (node instanceof JCReturn) {
      JCMethodDecl method = index.enclosing(node, JCMethodDecl.class);
      return method == null || method.sym == null || !mayStandIn(method.sym.getReturnType())
          ? null
          : defects.find(method.sym, Loss.DECLARATION);
    } else if (node instanceof JCIdent name && name.name.contentEquals("super")) {
      return inHomes(node, home -> defects.find(home.tsym, Loss.SUPERCLASS));
    } else if (node instanceof JCVariableDecl variable) {
      return defects.find(variable.sym, Loss.DECLARATION);
    } else if (!(node instanceof JCIdent || node instanceof JCFieldAccess)
        || !(TreeInfo.symbol(node) instanceof VarSymbol variable)) {
      return null;
    } else {
      Defect own = defects.find(variable, Loss.DECLARATION);
      return own != null ? own : ofInherited(node, variable);
    }
  }

  /** Whether a repair may have put this type in the place of a broken one. */
  private boolean mayStandIn(@Nullable Type type) {
    return type != null
        && (type.tsym == site.symbols().objectType.tsym
            || type.isRaw()
            || type.hasTag(TypeTag.ARRAY)
            || type.hasTag(TypeTag.TYPEVAR));
  }

  private @Nullable Defect ofCallee(JCExpression callee) {
    Name name = TreeInfo.name(callee);
    if (name == null) {
      return null;
    } else if (name.contentEquals("super") || name.contentEquals("this")) {
      Type own = classesAround(callee).get(0);
      Defect constructor =
          first(
              defects.ofMethodsNamed(
                  name.contentEquals("this") ? own : site.types().supertype(own),
                  site.name("<init>")));
      return constructor != null ? constructor : defects.inherited(own, Loss.DECLARATION);
    }
    Defect namesake = inHomes(callee, home -> first(defects.ofMethodsNamed(home, name)));
    return namesake != null ? namesake : ofInherited(callee, TreeInfo.symbol(callee));
  }

  /** A supertype that has lost an argument is raw, and so are the members that come from it. */
  private @Nullable Defect ofInherited(JCTree use, @Nullable Symbol member) {
    if (member == null
        || !(member.owner instanceof ClassSymbol owner)
        || owner.type.getTypeArguments().isEmpty()) {
      return null;
    }
    return inHomes(
        use,
        home ->
            home.tsym instanceof ClassSymbol && home.tsym.isSubClass(owner, site.types())
                ? defects.inherited(home, Loss.DECLARATION)
                : null);
  }

  private @Nullable Defect ofFunction(@Nullable Type target) {
    return target != null
            && !target.isErroneous()
            && site.types().isFunctionalInterface(target.tsym)
        ? defects.find(site.types().findDescriptorSymbol(target.tsym), Loss.DECLARATION)
        : null;
  }

  /** Null if the error stands by itself. */
  public @Nullable Defect rootOf(JCDiagnostic error) {
    JCTree node = index.nodeOf(error);
    Name unknown = JavacErrors.unknownName(error);
    Defect lost = unknown == null ? null : ofLostName(node, unknown);
    if (lost != null) {
      return lost;
    } else if (JavacErrors.isUnknownClass(error)) {
      return ofSameClassInHeader(node, unknown);
    } else if (JavacErrors.keyOf(error).equals("method.does.not.override.superclass")) {
      return ofOverride(index.enclosing(node, JCMethodDecl.class));
    }
    // No type in its statement decides what such a name means.
    boolean isFree =
        unknown != null
            && node instanceof JCIdent
            && (index.parent(node) instanceof JCFieldAccess
                || index.parent(node) instanceof JCMethodInvocation);
    Defect taint = isFree ? null : taintAround(node);
    if (taint != null
        || JavacErrors.keyOf(error).startsWith("already.defined")
        || isBeyondAnySupertype(error)) {
      return taint;
    }
    Stream<@Nullable Defect> inherited =
        unknown == null ? Stream.of() : Stream.of(inHomes(node, defects::ofSupertypes));
    return Stream.concat(inherited, JavacErrors.partsOf(error).map(part -> ofPart(part, node)))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Defect ofLostName(JCTree node, Name name) {
    Defect member = inHomes(node, home -> defects.lostMember(home, name, null));
    return member != null ? member : defects.find(site.unit().packge, name, Loss.MEMBER);
  }

  /** The body of a method whose header lacks a class is likely to name that class again. */
  private @Nullable Defect ofSameClassInHeader(JCTree node, @Nullable Name unknown) {
    JCMethodDecl method = index.enclosing(node, JCMethodDecl.class);
    Defect header = method == null ? null : defects.find(method.sym, Loss.DECLARATION);
    JCDiagnostic error = header == null ? null : header.cause().diagnostic();
    return error != null && JavacErrors.unknownName(error) == unknown ? header : null;
  }

  private @Nullable Defect ofOverride(@Nullable JCMethodDecl method) {
    if (method == null || method.sym == null) {
      return null;
    }
    Defect namesake = first(defects.ofMethodsNamed(method.sym.owner.type, method.name));
    return namesake != null ? namesake : defects.ofSupertypes(method.sym.owner.type);
  }

  /** A lambda and a label take their types from the statement around them. */
  private @Nullable Defect taintAround(JCTree node) {
    boolean reaches = true;
    for (JCTree tree = node;
        tree != null && !(tree instanceof JCClassDecl);
        tree = index.parent(tree)) {
      if (reaches && tainted.containsKey(tree)) {
        return tainted.get(tree);
      } else if (tree instanceof JCLambda || tree instanceof JCSwitchExpression) {
        reaches = true;
      } else if (tree instanceof JCStatement && !(tree instanceof JCCase)) {
        // A loop's variable and a pattern's are part of their statement.
        reaches =
            tree instanceof JCVariableDecl
                && !Statements.isReplaceable(requireNonNull(index.parent(tree)), tree);
      }
    }
    return null;
  }

  /** No supertype could make a class fit a primitive or a final class. */
  private boolean isBeyondAnySupertype(JCDiagnostic error) {
    return JavacErrors.keyOf(error).equals("prob.found.req")
        && error.getArgs()[0] instanceof JCDiagnostic detail
        && detail.getCode().endsWith(".inconvertible.types")
        && Stream.of(detail.getArgs()).noneMatch(part -> part instanceof TypeVar)
        && Stream.of(detail.getArgs())
            .anyMatch(
                part ->
                    part instanceof Type type
                        && (type.isPrimitive()
                            || (type.isFinal() && defects.ofSupertypes(type) == null)));
  }

  private @Nullable Defect ofPart(Object part, JCTree node) {
    if (part instanceof MethodSymbol method) {
      Type around = method.isConstructor() ? null : classesAround(node).get(0);
      Defect own = first(defects.ofMethodsNamed(around, method.name));
      return own != null ? own : first(defects.ofMethodsNamed(method.owner.type, method.name));
    } else if (part instanceof Symbol symbol) {
      return symbol instanceof TypeSymbol
          ? ofPart(symbol.type, node)
          : defects.find(symbol, Loss.DECLARATION);
    } else if (part instanceof TypeVar variable && defects.isBroken(variable.tsym.owner)) {
      return defects.find(variable.tsym.owner, Loss.DECLARATION);
    }
    return part instanceof Type type ? defects.ofSupertypes(type) : null;
  }

  /** Asks each type in which javac looks for a name. */
  private @Nullable Defect inHomes(JCTree use, Function<Type, @Nullable Defect> question) {
    List<Type> homes =
        use instanceof JCFieldAccess select
            ? Stream.ofNullable(select.selected.type).toList()
            : classesAround(use);
    return homes.stream().map(question).filter(Objects::nonNull).findFirst().orElse(null);
  }

  /** The innermost first; never empty. */
  private List<Type> classesAround(JCTree node) {
    List<Type> around = new ArrayList<>();
    for (JCTree tree = node; tree != null; tree = index.parent(tree)) {
      if (tree instanceof JCClassDecl type && type.sym != null) {
        around.add(type.sym.type);
      }
    }
    return around.isEmpty() ? List.of(site.symbols().objectType) : around;
  }

  private static @Nullable Defect first(List<Defect> found) {
    return found.isEmpty() ? null : found.get(0);
  }
}

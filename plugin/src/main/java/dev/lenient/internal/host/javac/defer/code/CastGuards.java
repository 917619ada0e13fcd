package dev.lenient.internal.host.javac.defer.code;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCInstanceOf;
import com.sun.tools.javac.tree.JCTree.JCPattern;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.compiler.tree.Switches;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.emit.DependencyNames;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Repair;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object whose class lacks an interface may be of any interface, and only the running program
 * knows where it goes. So the value of each cast, {@code instanceof} and pattern switch that could
 * meet one passes through a method, which throws if the answer for such an object would be no.
 */
public final class CastGuards {
  private final RepairSite site;
  private final JCClassDecl root;
  private final DependencyNames dependencies;
  private final List<Defect> lacking;
  private final Types types;
  private final Symtab symbols;
  private final Map<Defect, MethodSymbol> guards = new LinkedHashMap<>();

  public CastGuards(
      RepairSite site, JCClassDecl root, DependencyNames dependencies, Collection<Defect> lacking) {
    this.site = site;
    this.root = root;
    this.dependencies = dependencies;
    this.lacking = List.from(lacking);
    this.types = site.types();
    this.symbols = site.symbols();
  }

  public void insert() {
    for (JCTree tree : TreeWalk.collect(root, JCTree.class)) {
      if (tree instanceof JCInstanceOf test) {
        test.expr = guarded(test.expr, test.expr.type, test.pattern.type);
      } else if (tree instanceof JCTypeCast cast
          && !(TreeInfo.skipParens(cast.expr) instanceof JCFunctionalExpression)) {
        cast.expr = guarded(cast.expr, cast.expr.type, cast.clazz.type);
      } else if (tree instanceof JCSwitch choice) {
        choice.selector = guardedSelector(choice);
      } else if (tree instanceof JCSwitchExpression choice) {
        choice.selector = guardedSelector(choice);
      }
    }
    guards.forEach(
        (defect, guard) ->
            site.emitter().addMethod(guard, root, parameters -> bodyOf(defect, parameters)));
  }

  /** The guards end at the first label that such an object is sure to match. */
  private JCExpression guardedSelector(JCTree switchTree) {
    JCExpression selector = Switches.selectorOf(switchTree);
    JCExpression value = selector;
    ListBuffer<Type> taken = new ListBuffer<>();
    for (JCCase group : Statements.casesOf(switchTree)) {
      for (JCTree label : group.labels) {
        JCPattern pattern = Switches.patternOf(label);
        if (pattern != null && pattern.type != null) {
          value = guarded(value, selector.type, pattern.type, taken.toList());
          if (Switches.isUnguarded(group, pattern)) {
            taken = new ListBuffer<Type>().appendList(taken.toList()).append(pattern.type);
          }
        }
      }
    }
    if (value == selector) {
      return selector;
    }
    JCExpression cast =
        site.make(selector.pos)
            .TypeCast(site.emitter().typeTree(types.erasure(selector.type), selector), value);
    return EndPositions.markLike(cast.setType(selector.type), selector, site.unit());
  }

  private JCExpression guarded(JCExpression value, @Nullable Type given, @Nullable Type asked) {
    return guarded(value, given, asked, List.nil());
  }

  private JCExpression guarded(
      JCExpression value, @Nullable Type given, @Nullable Type asked, List<Type> takenBefore) {
    if (given == null
        || asked == null
        || !(given.hasTag(TypeTag.CLASS) || given.hasTag(TypeTag.TYPEVAR))) {
      return value;
    }
    Type target = types.erasure(asked);
    JCExpression result = value;
    for (Defect defect : target.isInterface() ? lacking : List.<Defect>nil()) {
      Type own = types.erasure(requireNonNull(defect.symbol()).type);
      Type erased = types.erasure(given);
      if (!types.isSubtype(own, target)
          && !types.isSubtype(erased, target)
          && types.isCastable(erased, own)
          && takenBefore.stream()
              .noneMatch(earlier -> types.isSubtype(own, types.erasure(earlier)))) {
        TreeMaker make = site.make(value.pos);
        JCExpression callee =
            site.emitter().placed(Internals.select(make, make.Ident(root.sym), guardFor(defect)));
        JCExpression call =
            make.App(callee, List.of(result, site.emitter().placed(literalOf(target, make))));
        result = EndPositions.markLike(call, value, site.unit());
        site.record(Repair.Effect.CHANGES_MEMBER, result, defect.cause());
      }
    }
    return result;
  }

  private MethodSymbol guardFor(Defect defect) {
    MethodSymbol guard = guards.get(defect);
    if (guard == null) {
      List<Type> parameters = List.of(symbols.objectType, types.erasure(symbols.classType));
      guard =
          new MethodSymbol(
              Flags.STATIC | Flags.SYNTHETIC | (root.sym.isInterface() ? Flags.PUBLIC : 0),
              site.name("lenient$guard$" + guards.size()),
              new MethodType(parameters, symbols.objectType, List.nil(), symbols.methodClass),
              root.sym);
      root.sym.members().enter(guard);
      guards.put(defect, guard);
      dependencies.add(requireNonNull(defect.symbol()), root);
    }
    return guard;
  }

  /** The class is looked up by name, since the code may have no access to it. */
  private List<JCStatement> bodyOf(Defect defect, List<VarSymbol> parameters) {
    JCStatement failure = site.emitter().throwFor(defect.cause(), root);
    // Other plugins expect no statement to end before an earlier one begins.
    TreeMaker make = site.make(failure.pos);
    VarSymbol value = parameters.head;
    JCExpression loader =
        call(literalOf(types.erasure(root.sym.type), make), "getClassLoader", List.nil());
    JCExpression name =
        site.emitter().constant(requireNonNull(defect.symbol()).flatName().toString());
    JCExpression type =
        call(
            make.QualIdent(symbols.classType.tsym),
            "forName",
            List.of(name, make.Literal(false), loader));
    return List.of(
        make.If(
            call(make.Ident(parameters.last()), "isInstance", List.of(make.Ident(value))),
            make.Return(make.Ident(value)),
            null),
        make.If(call(type, "isInstance", List.of(make.Ident(value))), failure, null),
        make.Return(make.Ident(value)));
  }

  private JCExpression literalOf(Type type, TreeMaker make) {
    return make.ClassLiteral(type).setType(types.erasure(symbols.classType));
  }

  /** Calls a method of {@code Class}, as if it declared no exception. */
  private JCExpression call(JCExpression receiver, String name, List<JCExpression> arguments) {
    Symbol method =
        symbols
            .classType
            .tsym
            .members()
            .findFirst(
                site.name(name),
                each ->
                    each instanceof MethodSymbol
                        && (each.flags() & Flags.PUBLIC) != 0
                        && each.type.getParameterTypes().size() == arguments.size());
    TreeMaker make = site.make(receiver.pos);
    Type signature = types.createMethodTypeWithThrown(method.erasure(types), List.nil());
    return make.App(Internals.select(make, receiver, method).setType(signature), arguments);
  }
}

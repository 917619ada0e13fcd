package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCTypeApply;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Right after it reports a cycle, javac turns classes on it into errors, and with them each of
 * their supertypes, even {@code Object}. This hides the supertypes from it, and later gives the
 * classes back their types.
 */
public final class CycleBreaker {
  private record Before(
      ClassType type, Scope.@Nullable WriteableScope members, JCDiagnostic error) {}

  private final Map<ClassSymbol, Before> endangered = new LinkedHashMap<>();
  private final Set<ClassSymbol> onCycle = new HashSet<>();

  private final Enter enter;

  public CycleBreaker(Context context) {
    this.enter = Enter.instance(context);
  }

  public void anticipate(JCDiagnostic error) {
    if (!JavacErrors.keyOf(error).equals("cyclic.inheritance")
        || !(error.getArgs()[0] instanceof ClassSymbol reported)) {
      return;
    }
    Set<ClassSymbol> reached = reachableFrom(reported);
    reached.removeIf(each -> !each.type.hasTag(TypeTag.CLASS));
    List<ClassSymbol> cycle =
        reached.stream().filter(each -> reachableFrom(each).contains(reported)).toList();
    for (ClassSymbol each : reached) {
      ClassType type = (ClassType) each.type;
      if (cycle.contains(each)) {
        type.supertype_field = Type.noType;
        type.interfaces_field = type.all_interfaces_field = com.sun.tools.javac.util.List.nil();
        onCycle.add(each);
      }
      if (!each.isDirectlyOrIndirectlyLocal()) {
        endangered.put(each, new Before(type, each.members_field, error));
      }
    }
  }

  /**
   * The class, and those that it extends, names in its header or is nested in, as far as javac has
   * got with them.
   */
  private Set<ClassSymbol> reachableFrom(ClassSymbol start) {
    Set<ClassSymbol> found = new LinkedHashSet<>();
    Deque<Symbol> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      if (waiting.pop() instanceof ClassSymbol next
          && found.add(next)
          && next.type instanceof ClassType type) {
        waiting.push(next.owner);
        namedInHeader(next).forEach(waiting::push);
        Stream.concat(
                Stream.ofNullable(type.supertype_field),
                Stream.ofNullable(type.interfaces_field).flatMap(List::stream))
            .filter(parent -> parent.tsym != null)
            .forEach(parent -> waiting.push(parent.tsym));
      }
    }
    return found;
  }

  private Stream<Symbol> namedInHeader(ClassSymbol symbol) {
    Env<AttrContext> env = enter.getEnv(symbol);
    if (env == null || !(env.tree instanceof JCClassDecl tree)) {
      return Stream.of();
    }
    return Stream.concat(Stream.ofNullable(tree.extending), tree.implementing.stream())
        .map(parent -> parent instanceof JCTypeApply generic ? generic.clazz : parent)
        .flatMap(parent -> TreeWalk.collect(parent, JCExpression.class).stream())
        .flatMap(name -> Stream.ofNullable(TreeInfo.symbol(name)));
  }

  /** Returns the classes whose supertypes can no longer be trusted, each with its error. */
  public Map<ClassSymbol, JCDiagnostic> restore() {
    Map<ClassSymbol, JCDiagnostic> restored = new LinkedHashMap<>();
    endangered.forEach(
        (type, before) -> {
          if (type.kind == Kinds.Kind.ERR || onCycle.contains(type)) {
            restored.put(type, before.error());
          }
          if (type.kind == Kinds.Kind.ERR && before.members() != null) {
            Deque<Symbol> inOrder = new ArrayDeque<>();
            type.members_field.getSymbols().forEach(inOrder::push);
            inOrder.forEach(before.members()::enter);
            type.members_field = before.members();
            type.type = before.type();
            type.kind = Kinds.Kind.TYP;
            type.erasure_field = null;
          }
        });
    endangered.clear();
    onCycle.clear();
    return restored;
  }
}

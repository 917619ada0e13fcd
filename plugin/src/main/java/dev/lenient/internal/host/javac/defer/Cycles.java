package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.util.JCDiagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Right after it reports a cycle, javac turns classes on it into errors, and with them each of
 * their supertypes, even {@code Object}. This hides the supertypes from it, and later gives the
 * classes back their types.
 */
final class Cycles {
  private record Before(ClassType type, Scope.WriteableScope members, JCDiagnostic error) {}

  private final Map<ClassSymbol, Before> onCycle = new LinkedHashMap<>();

  void anticipate(JCDiagnostic error) {
    if (!Errors.keyOf(error).equals("cyclic.inheritance")
        || !(error.getArgs()[0] instanceof ClassSymbol reported)) {
      return;
    }
    List<ClassSymbol> cycle =
        reachableFrom(reported).stream()
            .filter(
                each -> each.type.hasTag(TypeTag.CLASS) && reachableFrom(each).contains(reported))
            .toList();
    for (ClassSymbol each : cycle) {
      ClassType type = (ClassType) each.type;
      type.supertype_field = Type.noType;
      type.interfaces_field = type.all_interfaces_field = com.sun.tools.javac.util.List.nil();
      if (!each.isDirectlyOrIndirectlyLocal()) {
        onCycle.put(each, new Before(type, each.members_field, error));
      }
    }
  }

  /** The class, and those that it extends or is nested in, as far as javac has got with them. */
  private static Set<ClassSymbol> reachableFrom(ClassSymbol start) {
    Set<ClassSymbol> found = new LinkedHashSet<>();
    Deque<Symbol> waiting = new ArrayDeque<>(List.of(start));
    while (!waiting.isEmpty()) {
      if (waiting.pop() instanceof ClassSymbol next
          && found.add(next)
          && next.type instanceof ClassType type) {
        waiting.push(next.owner);
        Stream.concat(
                Stream.ofNullable(type.supertype_field),
                Stream.ofNullable(type.interfaces_field).flatMap(List::stream))
            .filter(parent -> parent.tsym != null)
            .forEach(parent -> waiting.push(parent.tsym));
      }
    }
    return found;
  }

  /** Returns the classes, which have no supertypes now, each with its error. */
  Map<ClassSymbol, JCDiagnostic> restore() {
    Map<ClassSymbol, JCDiagnostic> restored = new LinkedHashMap<>();
    onCycle.forEach(
        (cyclic, before) -> {
          if (cyclic.kind == Kinds.Kind.ERR) {
            Deque<Symbol> inOrder = new ArrayDeque<>();
            cyclic.members_field.getSymbols().forEach(inOrder::push);
            inOrder.forEach(before.members()::enter);
            cyclic.members_field = before.members();
            cyclic.type = before.type();
            cyclic.kind = Kinds.Kind.TYP;
            cyclic.erasure_field = null;
          }
          restored.put(cyclic, before.error());
        });
    onCycle.clear();
    return restored;
  }
}

package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the code's own supertype in place of a long list of its subtypes, wherever that asks
 * nothing more of a caller or of an overridden method.
 */
final class ListShortener {
  private static final int LONG = 3;

  private final Types types;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;
  private final Signatures signatures;
  private final DeclaredFlow flow;
  private final Map<MethodSymbol, List<Type>> originals = new LinkedHashMap<>();

  ListShortener(Context context, Hierarchy hierarchy, Signatures signatures, DeclaredFlow flow) {
    this.types = Types.instance(context);
    this.exceptions = new Exceptions(context);
    this.hierarchy = hierarchy;
    this.signatures = signatures;
    this.flow = flow;
  }

  void shorten(List<Body> bodies) {
    hierarchy.declarations().keySet().forEach(this::propose);
    int before = -1;
    while (!originals.isEmpty() && (flow.hasChanged() || originals.size() != before)) {
      before = originals.size();
      for (MethodSymbol method : List.copyOf(originals.keySet())) {
        if (!signatures.added(method).stream().allMatch(t -> signatures.parentsCover(method, t))) {
          withdraw(List.of(method));
        }
      }
      bodies.stream().filter(this::isBurdened).forEach(this::relieve);
    }
  }

  private void propose(MethodSymbol method) {
    List<Type> added = signatures.added(method);
    List<Type> shortest = added;
    for (Type type : added.size() < LONG ? List.<Type>of() : added) {
      for (Type above = types.supertype(type);
          exceptions.isException(above);
          above = types.supertype(above)) {
        List<Type> list = new ArrayList<>(added);
        exceptions.add(list, above);
        if (added.size() - list.size() >= LONG - 1
            && list.size() < shortest.size()
            && isOwn(above, method)) {
          shortest = list;
        }
      }
    }
    if (shortest.size() < added.size()) {
      originals.put(method, added);
      signatures.replaceAdded(method, shortest);
    }
  }

  /** The program declares the class, or a method that this one overrides names it. */
  private boolean isOwn(Type type, MethodSymbol method) {
    return Exceptions.isVisible(type.tsym, method.enclClass())
        && (hierarchy.owns(type.tsym)
            || hierarchy.parents(method).stream()
                .flatMap(parent -> signatures.thrownBy(parent).stream())
                .anyMatch(named -> named.tsym == type.tsym));
  }

  /** A body that rethrows a subtype anyway can as well rethrow the supertype. */
  private boolean isBurdened(Body body) {
    return flow.undeclared(body).stream()
        .anyMatch(type -> exceptions.common(body.undeclared, List.of(type)).isEmpty());
  }

  private void relieve(Body body) {
    List<MethodSymbol> callees =
        Site.calls(body.sites).stream()
            .map(Site.Call::callee)
            .filter(originals::containsKey)
            .toList();
    if (isBurdened(body)) {
      withdraw(callees.isEmpty() ? List.copyOf(originals.keySet()) : callees);
    }
  }

  private void withdraw(List<MethodSymbol> methods) {
    for (MethodSymbol method : methods) {
      List<Type> original = originals.remove(method);
      if (original != null) {
        signatures.replaceAdded(method, original);
      }
    }
  }
}

package dev.lenient.internal.host.javac.fix.exceptions;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Context;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What javac will hold code to throw after the patch, and which catches it will allow. */
final class DeclaredFlow {
  private final Types types;
  private final Exceptions exceptions;
  private final Signatures signatures;
  private Predicate<JCExpression> keepsAllowed = alternative -> true;
  private Predicate<JCExpression> keepsForbidden = alternative -> false;
  private boolean changed;

  DeclaredFlow(Context context, Signatures signatures) {
    this.types = Types.instance(context);
    this.exceptions = new Exceptions(context);
    this.signatures = signatures;
  }

  /** From now on, these types in catches stay although nothing declares them. */
  void keepAlso(Predicate<JCExpression> alternatives) {
    keepsForbidden = alternatives;
  }

  /** From now on, a catch that was to go does not come back. */
  void keepNoMore() {
    keepsAllowed = alternative -> false;
    keepsForbidden = keepsAllowed;
  }

  /** Whether what is known of a catch has changed since the last call. */
  boolean hasChanged() {
    boolean result = changed;
    changed = false;
    return result;
  }

  /** What leaves a body, and is not allowed to as things stand. */
  List<Type> undeclared(Body body) {
    List<Type> thrown = thrownBy(body.sites);
    thrown.removeIf(type -> allows(body, type));
    return thrown;
  }

  /** What a function has to go on throwing, because the types around it were inferred from that. */
  List<Type> inferredFrom(Body body) {
    List<Type> inferred = new ArrayList<>();
    for (Site.Call use : body.isInferred ? body.declarers : List.<Site.Call>of()) {
      if (body.carrier == null && Signatures.throwsVariable(use.callee())) {
        exceptions.addAll(inferred, use.signature().getThrownTypes());
      }
    }
    inferred.removeIf(
        type ->
            !type.hasTag(TypeTag.CLASS)
                || !Exceptions.isVisible(type.tsym, body.place().type().sym));
    return inferred;
  }

  /** Those of them that it will not throw by itself any more. */
  List<Type> noLongerInferredFrom(Body body) {
    List<Type> inferred = inferredFrom(body);
    return inferred.isEmpty() ? inferred : exceptions.without(inferred, thrownBy(body.sites));
  }

  private boolean allows(Body body, Type type) {
    Body.Carrier carrier = body.carrier;
    if (carrier != null) {
      return isBeside(body, carrier, type) || isWithinBound(carrier, type);
    }
    return !body.declarers.isEmpty()
        && body.declarers.stream()
            .allMatch(use -> exceptions.covers(signatures.thrownBy(use), type));
  }

  private boolean isBeside(Body body, Body.Carrier carrier, Type type) {
    return exceptions.covers(carrier.beside(), type)
        || exceptions.covers(signatures.added(body.declarers.get(0).callee()), type);
  }

  private boolean isWithinBound(Body.Carrier carrier, Type type) {
    return types.getBounds((Type.TypeVar) carrier.variable()).stream()
        .allMatch(bound -> types.isSubtype(type, bound));
  }

  private List<Type> thrownBy(List<Site> sites) {
    List<Type> thrown = new ArrayList<>();
    for (Site site : sites) {
      exceptions.addAll(thrown, thrownBy(site));
    }
    return thrown;
  }

  private List<Type> thrownBy(Site site) {
    if (site instanceof Site.Call call) {
      return thrownByCall(call);
    } else if (site instanceof Site.Merged merged) {
      return merged.calls().stream()
          .map(this::thrownByCall)
          .reduce(exceptions::common)
          .orElseThrow();
    } else if (site instanceof Site.Throw thrown) {
      return List.of(thrown.type());
    } else if (site instanceof Site.Rethrow rethrow) {
      return rethrow.handler().arriving;
    }
    return site instanceof Site.Try statement ? thrownByTry(statement) : List.of();
  }

  private List<Type> thrownByCall(Site.Call call) {
    if (call.inferred().isEmpty()) {
      return signatures.thrownBy(call);
    }
    Map<Symbol, Type> inferred = new HashMap<>();
    call.inferred()
        .forEach(
            (variable, functions) -> {
              List<Type> carried = new ArrayList<>();
              functions.forEach(function -> exceptions.addAll(carried, carriedBy(function)));
              inferred.put(variable, exceptions.inferred(variable.type, carried));
            });
    return signatures.thrownBy(call, inferred);
  }

  private List<Type> carriedBy(Body function) {
    Body.Carrier carrier = requireNonNull(function.carrier);
    return thrownBy(function.sites).stream()
        .filter(type -> !isBeside(function, carrier, type) && isWithinBound(carrier, type))
        .toList();
  }

  private List<Type> thrownByTry(Site.Try statement) {
    List<Type> thrown = thrownBy(statement.body());
    List<Type> caught = new ArrayList<>();
    List<Type> escaping = new ArrayList<>();
    for (Handler handler : statement.handlers()) {
      receive(handler, thrown, caught);
      if (!handler.kept.isEmpty()) {
        escaping.addAll(thrownBy(handler.sites));
      }
    }
    escaping.addAll(exceptions.without(thrown, caught));
    if (statement.swallows()) {
      escaping.clear();
    }
    escaping.addAll(thrownBy(statement.finalizer()));
    return escaping;
  }

  /** Adds the types of the catch that stay to those that are caught. */
  private void receive(Handler handler, List<Type> thrown, List<Type> caught) {
    List<Type> arriving = new ArrayList<>();
    handler.unannounced.clear();
    for (JCExpression alternative : handler.alternatives()) {
      Type type = alternative.type;
      if (hasBroaderSibling(type, handler) || exceptions.covers(caught, type)) {
        continue;
      }
      boolean allowed = exceptions.mayCatch(type, thrown);
      if (!handler.kept.contains(alternative)
          && (allowed ? keepsAllowed : keepsForbidden).test(alternative)) {
        changed |= handler.kept.add(alternative);
      }
      if (handler.kept.contains(alternative)) {
        if (!allowed) {
          handler.unannounced.add(alternative);
        }
        List<Type> offered = allowed ? exceptions.without(thrown, caught) : List.of(type);
        exceptions.addAll(arriving, exceptions.common(offered, List.of(type)));
        caught.add(type);
      }
    }
    changed |= !exceptions.without(arriving, handler.arriving).isEmpty();
    handler.arriving.clear();
    handler.arriving.addAll(arriving);
  }

  private boolean hasBroaderSibling(Type alternative, Handler handler) {
    return handler.alternatives().stream()
        .anyMatch(
            other ->
                other.type.tsym != alternative.tsym
                    && exceptions.covers(List.of(other.type), alternative));
  }
}

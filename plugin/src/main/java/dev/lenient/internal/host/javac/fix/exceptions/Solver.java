package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.host.javac.fix.Patch;
import dev.lenient.internal.host.javac.fix.SourceEditor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Carries exceptions up through callers and overridden methods until nothing changes. */
public final class Solver {
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;
  private final Signatures signatures;
  private final List<Body> bodies = new ArrayList<>();
  private final List<Handler> handlers = new ArrayList<>();
  private boolean changed = true;

  /**
   * Solves for every source of the patch.
   *
   * @param absent the statements that the patch takes out
   * @param pinned the catches that stay whatever reaches them
   */
  public Solver(Context context, Patch patch, Set<JCTree> absent, Predicate<Handler> pinned) {
    exceptions = new Exceptions(context);
    hierarchy = new Hierarchy(context, patch);
    signatures = new Signatures(context, hierarchy);
    for (SourceEditor editor : patch.editors()) {
      BodyScanner scanner = new BodyScanner(context, hierarchy, absent, editor, bodies, handlers);
      editor.source().unit().defs.stream()
          .filter(JCClassDecl.class::isInstance)
          .forEach(scanner::scan);
    }
    handlers.stream()
        .filter(pinned)
        .forEach(handler -> handler.legal.addAll(handler.alternatives()));
    signatures.reconcileOverrides();
    while (changed) {
      changed = false;
      bodies.stream().filter(Body::isLive).forEach(this::settle);
      // A chain of calls then takes few passes, whichever way it runs through the file.
      Collections.reverse(bodies);
    }
  }

  public Signatures signatures() {
    return signatures;
  }

  public Collection<Signatures.Declaration> declarations() {
    return hierarchy.declarations().values();
  }

  public List<Handler> handlers() {
    return handlers.stream().filter(Handler::isInLiveCode).toList();
  }

  public List<Body> wraps() {
    return bodies.stream().filter(body -> !body.wrapped().isEmpty()).toList();
  }

  /** What may leave a body as it is, also where a wrapped type would cover it. */
  public List<Type> permitted(Body body) {
    return body.declarers.stream()
        .flatMap(declarer -> signatures.thrownBy(declarer).stream())
        .filter(type -> exceptions.isChecked(type) && isDeclared(body, type))
        .toList();
  }

  private void settle(Body body) {
    for (Type type : thrownBy(body.sites)) {
      if (isDeclared(body, type)) {
        continue;
      }
      if (!body.declarers.isEmpty()
          && body.declarers.stream().allMatch(use -> signatures.mayDeclare(use.callee(), type))) {
        body.declarers.forEach(use -> changed |= signatures.declare(use.callee(), type));
      } else {
        exceptions.add(body.wrapped(), exceptions.nameable(type, body.place().type().sym));
      }
    }
  }

  private boolean isDeclared(Body body, Type type) {
    return !body.declarers.isEmpty()
        && body.declarers.stream()
            .allMatch(use -> exceptions.covers(signatures.thrownBy(use), type));
  }

  private List<Type> thrownBy(List<Site> sites) {
    List<Type> thrown = new ArrayList<>();
    for (Site site : sites) {
      for (Type type : thrownBy(site)) {
        exceptions.add(thrown, type);
      }
    }
    return thrown;
  }

  private List<Type> thrownBy(Site site) {
    if (site instanceof Site.Call call) {
      return signatures.thrownBy(call);
    }
    if (site instanceof Site.Throw thrown) {
      return List.of(thrown.type());
    }
    return site instanceof Site.Rethrow rethrow
        ? rethrow.handler().arriving
        : thrownByTry((Site.Try) site);
  }

  private List<Type> thrownByTry(Site.Try statement) {
    List<Type> thrown = thrownBy(statement.body());
    List<Type> caught = new ArrayList<>();
    List<Type> escaping = new ArrayList<>();
    for (Handler handler : statement.handlers()) {
      for (JCExpression alternative : handler.alternatives()) {
        if (hasBroaderSibling(alternative.type, handler)) {
          continue;
        }
        if (!exceptions.covers(caught, alternative.type)
            && exceptions.mayCatch(alternative.type, thrown)) {
          changed |= handler.legal.add(alternative);
          receive(handler, alternative.type, thrown, caught);
        }
        caught.add(alternative.type);
      }
      if (!handler.legal.isEmpty()) {
        escaping.addAll(thrownBy(handler.sites));
      }
    }
    thrown.stream().filter(type -> !exceptions.covers(caught, type)).forEach(escaping::add);
    if (statement.swallows()) {
      escaping.clear();
    }
    escaping.addAll(thrownBy(statement.finalizer()));
    return escaping;
  }

  private boolean hasBroaderSibling(Type alternative, Handler handler) {
    return handler.alternatives().stream()
        .anyMatch(
            other ->
                other.type.tsym != alternative.tsym
                    && exceptions.covers(List.of(other.type), alternative));
  }

  private void receive(
      Handler handler, Type alternative, List<Type> thrown, List<Type> caughtEarlier) {
    for (Type type : thrown) {
      if (exceptions.covers(caughtEarlier, type)) {
        continue;
      }
      if (exceptions.covers(List.of(alternative), type)) {
        changed |= exceptions.add(handler.arriving, type);
      } else if (exceptions.covers(List.of(type), alternative)) {
        changed |= exceptions.add(handler.arriving, alternative);
      }
    }
  }
}

package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.fixrun.Fact;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Carries exceptions up through callers and overridden methods until nothing changes. */
public final class Solver {
  private final Context context;
  private final Patch patch;
  private final OtherModules modules;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;

  public Solver(Context context, Patch patch, OtherModules modules, boolean keepApi) {
    this.context = context;
    this.patch = patch;
    this.modules = modules;
    this.exceptions = new Exceptions(context);
    this.hierarchy = new Hierarchy(context, patch, keepApi);
    for (MethodSymbol method : hierarchy.declarations().keySet()) {
      if (!modules.ask(Fact.OBJECTS, method).isEmpty()) {
        hierarchy.freeze(method);
      }
    }
  }

  /**
   * Solves for every source of the patch.
   *
   * @param absent the statements that the patch takes out
   * @param pinned the catches that stay whatever reaches them
   */
  public Solution solve(Set<JCTree> absent, Predicate<Handler> pinned) {
    Solution solution;
    do {
      solution = new Solution(absent, pinned);
    } while (solution.spareWhatCannotRethrow());
    return solution;
  }

  /** The throws clauses, rethrows and catches that together make the code strict. */
  public final class Solution {
    private final Signatures signatures = new Signatures(context, hierarchy, modules);
    private final DeclaredFlow flow = new DeclaredFlow(context, signatures);
    private final List<Body> bodies = new ArrayList<>();
    private final List<Handler> handlers = new ArrayList<>();
    private @Nullable RuntimeFlow runtime;

    private Solution(Set<JCTree> absent, Predicate<Handler> pinned) {
      for (SourceEditor editor : patch.editors()) {
        boolean editable = patch.obstacle(editor) == null;
        BodyScanner scanner = new BodyScanner(context, hierarchy, absent, editor, editable);
        editor.source().unit().defs.stream()
            .filter(JCClassDecl.class::isInstance)
            .forEach(scanner::scan);
        bodies.addAll(scanner.bodies);
        handlers.addAll(scanner.handlers);
      }
      handlers.stream()
          .filter(pinned)
          .forEach(handler -> handler.kept.addAll(handler.alternatives()));
      signatures.reconcileOverrides();
      settle();
      if (handlers.stream().anyMatch(Handler::losesAType)) {
        flow.keepAlso(runtime()::reaches);
        settle();
      }
      flow.keepNoMore();
      listUndeclared();
      new ListShortener(context, hierarchy, signatures, flow).shorten(live());
      listUndeclared();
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

    /** The bodies that throw something that nothing can declare. */
    public List<Body> unsettled() {
      return bodies.stream().filter(body -> !body.undeclared.isEmpty()).toList();
    }

    /** What a catch around the body has to let pass, because javac infers a type from it. */
    public List<Type> inferredFrom(Body body) {
      return flow.inferredFrom(body);
    }

    /**
     * The lambdas that the patch would take such a type from, each with what it has to announce.
     */
    public Map<Body, List<Type>> announcements() {
      Map<Body, List<Type>> found = new LinkedHashMap<>();
      for (Body body : live()) {
        List<Type> lost = flow.noLongerInferredFrom(body);
        if (!lost.isEmpty() && body.canRethrow() && isAffected(body)) {
          found.put(body, lost);
        }
      }
      return found;
    }

    private boolean isAffected(Body body) {
      Set<JCCatch> clauses = new HashSet<>(TreeWalk.collect(body.tree(), JCCatch.class));
      return Site.calls(body.sites).stream().anyMatch(call -> signatures.isChanged(call.callee()))
          || handlers.stream()
              .anyMatch(each -> each.losesAType() && clauses.contains(each.clause()));
    }

    public void tellOtherModules() {
      if (modules.areKnown()) {
        hierarchy.classes().forEach(type -> modules.tellCompiled((ClassSymbol) type));
        signatures.tellOtherModules();
        runtime().tellOtherModules();
        if (handlers.stream().anyMatch(Handler::losesAType)) {
          modules.tell(Fact.REMOVES_CATCH);
        }
      }
    }

    private RuntimeFlow runtime() {
      runtime = runtime == null ? new RuntimeFlow(context, hierarchy, modules, bodies) : runtime;
      return runtime;
    }

    private List<Body> live() {
      return bodies.stream().filter(Body::isLive).toList();
    }

    private void settle() {
      boolean widened;
      do {
        widened = false;
        for (Body body : live()) {
          widened |= declareWhatLeaves(body);
        }
        // A chain of calls then takes few passes, whichever way it runs through the file.
        Collections.reverse(bodies);
      } while (flow.hasChanged() || widened);
    }

    private boolean declareWhatLeaves(Body body) {
      boolean widened = false;
      for (Type type : flow.undeclared(body)) {
        if (body.declarers.stream().allMatch(use -> mayDeclare(body, use.callee(), type))) {
          for (Site.Call use : body.declarers) {
            widened |= signatures.declare(use.callee(), type);
          }
        }
      }
      return widened;
    }

    private boolean mayDeclare(Body body, MethodSymbol method, Type type) {
      boolean implementsIt =
          body.tree() instanceof JCFunctionalExpression && body.form() != Body.Form.VALUE;
      return !(implementsIt && Signatures.throwsVariable(method))
          && signatures.mayDeclare(method, type);
    }

    private void listUndeclared() {
      for (Body body : live()) {
        body.undeclared.clear();
        for (Type type : flow.undeclared(body)) {
          exceptions.add(body.undeclared, exceptions.nameable(type, body.place().type().sym));
        }
      }
    }

    /** Freezes the methods whose widening broke such code; returns whether there were any. */
    private boolean spareWhatCannotRethrow() {
      boolean frozen = false;
      for (Body body : unsettled()) {
        for (Site.Call call : body.canRethrow() ? List.<Site.Call>of() : Site.calls(body.sites)) {
          List<Type> added =
              signatures.added(call.callee()).stream().map(exceptions::erased).toList();
          List<Type> culprits = exceptions.common(added, body.undeclared);
          if (hierarchy.owns(call.callee())) {
            frozen |= !culprits.isEmpty() && hierarchy.freeze(call.callee());
          } else {
            modules.tell(Fact.OBJECTS, call.callee(), culprits);
          }
        }
      }
      return frozen;
    }
  }
}

package dev.lenient.internal.core.flow;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides whether a lambda's or a class's copy of a local variable can differ from it. */
public final class Captures<T> {
  private final Object variable;
  private final Set<Outline<T>> left = new HashSet<>();
  private final Set<Outline<T>> repeated = new HashSet<>();

  /** Whether the code reached so far may complete normally. */
  private boolean flowsOn = true;

  private Captures(Object variable) {
    this.variable = variable;
  }

  /** The outermost closure around some code that does not declare the variable; null if none. */
  public static <T> @Nullable Outline<T> closureAround(Outline<T> code, Object variable) {
    Outline<T> closure = null;
    for (Outline<T> outer = code; outer != null; outer = outer.parent) {
      if (outer.shape == Shape.CLOSURE && !outer.holds(Shape.DECLARATION, variable)) {
        closure = outer;
      }
    }
    return closure;
  }

  /**
   * Takes the whole scope of the variable, and one closure in it. In doubt, the copy can differ.
   */
  public static <T> boolean mayGoStale(Outline<T> scope, Outline<T> closure, Object variable) {
    return scope.all().stream()
            .anyMatch(
                each ->
                    each.is(Shape.ASSIGNMENT, variable) && closureAround(each, variable) != null)
        || new Captures<T>(variable).isAssignedAfter(closure);
  }

  /** Follows control outward, through all the code that may run after the closure is made. */
  private boolean isAssignedAfter(Outline<T> closure) {
    Outline<T> child = closure;
    for (Outline<T> parent = child.parent; parent != null; child = parent, parent = child.parent) {
      if ((flowsOn && parent.is(Shape.ASSIGNMENT, variable))
          || assignsAfter(child, parent)
          || assignsAgain(parent)) {
        return true;
      }
      flowsOn = (flowsOn && !parent.shape.isJump()) || left.contains(parent);
      noteJump(parent);
    }
    return false;
  }

  private boolean assignsAfter(Outline<T> child, Outline<T> parent) {
    List<Outline<T>> later =
        parent.parts.subList(parent.parts.indexOf(child) + 1, parent.parts.size());
    if (parent.shape == Shape.TRY) {
      // Anything may throw, and a handler may complete.
      boolean handled = child.shape == Shape.CATCH;
      flowsOn |= !handled && later.stream().anyMatch(part -> part.shape == Shape.CATCH);
      return later.stream().anyMatch(part -> !(handled && part.shape == Shape.CATCH) && runs(part));
    }
    if (!flowsOn
        || child.shape == Shape.RULE
        || (parent.shape == Shape.CHOICE && child != parent.parts.get(0))) {
      return false;
    }
    flowsOn = !(parent.shape.isList() && later.stream().anyMatch(part -> part.shape.isJump()));
    return later.stream().anyMatch(this::runs);
  }

  /** A variable that a loop declares is a new one in each pass, but for that of a {@code for}. */
  private boolean assignsAgain(Outline<T> loop) {
    if (!loop.shape.isLoop() || !(flowsOn || repeated.contains(loop))) {
      return false;
    }
    flowsOn = true;
    List<Outline<T>> pass = loop.parts.subList(loop.shape == Shape.LOOP ? 1 : 0, loop.parts.size());
    return pass.stream().noneMatch(part -> part.holds(Shape.DECLARATION, variable))
        && (loop.shape == Shape.EACH_LOOP ? runs(loop.last()) : pass.stream().anyMatch(this::runs));
  }

  /** Returns whether the code assigns the variable, and notes where it may jump. */
  private boolean runs(Outline<T> code) {
    code.all().forEach(this::noteJump);
    return code.holds(Shape.ASSIGNMENT, variable);
  }

  private void noteJump(Outline<T> code) {
    if (code.shape == Shape.BREAK || code.shape == Shape.YIELD) {
      left.add(code.target());
    } else if (code.shape == Shape.CONTINUE) {
      repeated.add(code.target());
    }
  }
}

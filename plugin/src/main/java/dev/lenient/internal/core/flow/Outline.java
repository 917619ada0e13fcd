package dev.lenient.internal.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of a compiler's tree, of type {@code T}, reduced to what decides the flow of control. */
public final class Outline<T> {
  final Shape shape;
  final List<Outline<T>> parts;
  @Nullable Outline<T> parent;
  @Nullable Object name;

  /** A loop's constant condition; for a switch, true if it always takes a case. */
  @Nullable Boolean constant;

  private final T source;

  public Outline(Shape shape, T source, List<Outline<T>> parts) {
    this.shape = shape;
    this.source = source;
    this.parts = new ArrayList<>(parts);
    for (Outline<T> part : parts) {
      part.parent = this;
    }
  }

  /** Takes a label, or whatever stands for a variable. */
  public Outline<T> named(@Nullable Object value) {
    name = value;
    return this;
  }

  public Outline<T> withConstant(@Nullable Boolean value) {
    constant = value;
    return this;
  }

  public T source() {
    return source;
  }

  public Shape shape() {
    return shape;
  }

  /** This one and all within it, in the order of the text. */
  public List<Outline<T>> all() {
    List<Outline<T>> all = new ArrayList<>();
    Deque<Outline<T>> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      Outline<T> next = waiting.pop();
      all.add(next);
      for (int i = next.parts.size() - 1; i >= 0; i--) {
        waiting.push(next.parts.get(i));
      }
    }
    return all;
  }

  public boolean is(Shape wanted, Object wantedName) {
    return shape == wanted && wantedName.equals(name);
  }

  boolean holds(Shape wanted, Object wantedName) {
    return all().stream().anyMatch(each -> each.is(wanted, wantedName));
  }

  Outline<T> last() {
    return parts.get(parts.size() - 1);
  }

  /** What a break, continue or yield aims at; null if that is outside the outline. */
  @Nullable Outline<T> target() {
    Outline<T> loop = null;
    for (Outline<T> outer = parent;
        outer != null && outer.shape != Shape.CLOSURE;
        outer = outer.parent) {
      loop = outer.shape.isLoop() ? outer : loop;
      if (name != null) {
        if (outer.is(Shape.LABELLED, name)) {
          return shape == Shape.CONTINUE ? loop : outer;
        }
      } else if (shape == Shape.YIELD
          ? outer.shape == Shape.SWITCH_EXPRESSION
          : outer == loop || (shape == Shape.BREAK && outer.shape == Shape.SWITCH)) {
        return outer;
      }
    }
    return null;
  }
}

package dev.lenient.internal.core.flow;

import java.util.ArrayList;
import java.util.List;

/** Finds the statements that can never run (JLS 14.22), where they act as if deleted. */
public final class DeadCode<T> {
  /** The rest of a list, or the body of a loop that never runs. */
  public record Region<T>(Outline<T> owner, List<Outline<T>> statements) {}

  private final List<Region<T>> regions = new ArrayList<>();

  /** The breaks and continues that have not yet arrived. */
  private final List<Outline<T>> jumps = new ArrayList<>();

  private final boolean completes;

  public DeadCode(Outline<T> root) {
    completes = run(root);
  }

  /** Whether the root can complete normally. */
  public boolean completes() {
    return completes;
  }

  /** Whether a break that can run leaves the root. */
  public boolean breaksOut() {
    return jumps.stream().anyMatch(jump -> jump.shape == Shape.BREAK);
  }

  public List<Region<T>> regions() {
    return regions;
  }

  public boolean holds(T source) {
    return regions.stream()
        .flatMap(region -> region.statements().stream())
        .flatMap(statement -> statement.all().stream())
        .anyMatch(each -> source.equals(each.source()));
  }

  /** Empties the regions, in the outline alone. */
  public void remove() {
    for (Region<T> region : regions) {
      for (Outline<T> statement : region.statements()) {
        region
            .owner()
            .parts
            .replaceAll(
                part ->
                    part == statement
                        ? new Outline<>(Shape.PLAIN, part.source(), List.of())
                        : part);
      }
    }
  }

  private boolean run(Outline<T> code) {
    return switch (code.shape) {
      case BLOCK, CASE, RULE, CATCH, FINALLY -> runInTurn(code);
      case CHOICE -> runChoice(code);
      case LOOP, DO_LOOP, EACH_LOOP -> runLoop(code);
      case LABELLED -> {
        boolean ends = run(code.last());
        yield arrives(Shape.BREAK, code) || ends;
      }
      case SWITCH -> runSwitch(code);
      case TRY -> runTry(code);
      default -> {
        code.parts.forEach(this::run);
        if (code.shape == Shape.BREAK || code.shape == Shape.CONTINUE) {
          jumps.add(code);
        }
        yield !code.shape.isJump();
      }
    };
  }

  private boolean runInTurn(Outline<T> list) {
    int count = list.parts.size();
    for (int i = 0; i < count; i++) {
      if (!run(list.parts.get(i))) {
        if (i + 1 < count) {
          regions.add(new Region<>(list, List.copyOf(list.parts.subList(i + 1, count))));
        }
        return false;
      }
    }
    return true;
  }

  private boolean runChoice(Outline<T> choice) {
    run(choice.parts.get(0));
    boolean then = run(choice.parts.get(1));
    return choice.parts.size() == 2 || run(choice.last()) || then;
  }

  private boolean runLoop(Outline<T> loop) {
    boolean endless = Boolean.TRUE.equals(loop.constant);
    if (loop.shape == Shape.LOOP && Boolean.FALSE.equals(loop.constant)) {
      run(loop.parts.get(0));
      regions.add(new Region<>(loop, List.of(loop.last())));
      return true;
    }
    boolean passes = true;
    for (Outline<T> part : loop.parts) {
      passes &= run(part);
    }
    boolean tests = arrives(Shape.CONTINUE, loop) || passes || loop.shape != Shape.DO_LOOP;
    return arrives(Shape.BREAK, loop) || (tests && !endless);
  }

  private boolean runSwitch(Outline<T> choice) {
    boolean leaves = !Boolean.TRUE.equals(choice.constant);
    for (Outline<T> part : choice.parts) {
      leaves |= run(part) && (part.shape == Shape.RULE || part == choice.last());
    }
    return arrives(Shape.BREAK, choice) || leaves;
  }

  private boolean runTry(Outline<T> attempt) {
    int earlier = jumps.size();
    run(attempt.parts.get(0));
    boolean ends = false;
    for (Outline<T> part : attempt.parts.subList(1, attempt.parts.size())) {
      int own = jumps.size();
      if (part.shape != Shape.FINALLY) {
        ends |= run(part);
      } else if (!run(part)) {
        jumps.subList(earlier, own).clear();
        return false;
      }
    }
    return ends;
  }

  private boolean arrives(Shape jump, Outline<T> target) {
    return jumps.removeIf(each -> each.shape == jump && each.target() == target);
  }
}

package dev.lenient.internal.core.flow;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeadCodeTest {
  @SafeVarargs
  private static Outline<String> node(Shape shape, Outline<String>... parts) {
    return new Outline<>(shape, shape.name(), List.of(parts));
  }

  private static Outline<String> plain(String name) {
    return new Outline<>(Shape.PLAIN, name, List.of());
  }

  private static Outline<String> endless(Outline<String> body) {
    return node(Shape.LOOP, plain(""), plain(""), plain(""), body).withConstant(true);
  }

  private static boolean isDeadAfter(Outline<String> statement) {
    return new DeadCode<>(node(Shape.BLOCK, statement, plain("next"))).holds("next");
  }

  @Test
  void choice_endsTheBlockOnlyIfBothBranchesJump() {
    assertThat(isDeadAfter(node(Shape.CHOICE, plain(""), node(Shape.RETURN), node(Shape.THROW))))
        .isTrue();
    assertThat(isDeadAfter(node(Shape.CHOICE, plain(""), node(Shape.RETURN)))).isFalse();
  }

  @Test
  void endlessLoop_isLeftOnlyByABreakThatCanRun() {
    assertThat(isDeadAfter(endless(node(Shape.BLOCK, node(Shape.BREAK))))).isFalse();
    assertThat(isDeadAfter(endless(node(Shape.BLOCK, node(Shape.CONTINUE), node(Shape.BREAK)))))
        .isTrue();
  }

  @Test
  void finallyThatJumps_swallowsABreak() {
    Outline<String> attempt =
        node(
            Shape.TRY,
            plain(""),
            node(Shape.BLOCK, node(Shape.BREAK)),
            node(Shape.FINALLY, node(Shape.RETURN)));

    assertThat(isDeadAfter(endless(attempt))).isTrue();
  }

  @Test
  void switchWhoseCasesAllJump_endsTheBlockOnlyIfExhaustive() {
    assertThat(
            isDeadAfter(
                node(Shape.SWITCH, plain(""), node(Shape.CASE, node(Shape.RETURN)))
                    .withConstant(true)))
        .isTrue();
    assertThat(isDeadAfter(node(Shape.SWITCH, plain(""), node(Shape.CASE, node(Shape.RETURN)))))
        .isFalse();
  }

  @Test
  void capturedVariable_goesStaleOnlyIfAssignedAfterTheClosure() {
    Outline<String> early = node(Shape.CLOSURE);
    Outline<String> late = node(Shape.CLOSURE);
    Outline<String> scope =
        node(
            Shape.BLOCK,
            node(Shape.DECLARATION).named("n"),
            early,
            node(Shape.ASSIGNMENT).named("n"),
            late);

    assertThat(Captures.mayGoStale(scope, early, "n")).isTrue();
    assertThat(Captures.mayGoStale(scope, late, "n")).isFalse();
  }
}

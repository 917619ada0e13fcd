package dev.lenient.internal.host.observer;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Failure;
import dev.lenient.internal.core.protocol.Thrown;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Puts what a test has thrown into words. */
final class Failures {
  private static final int LONGEST_MESSAGE = 8_000;

  private Failures() {}

  static Failure describe(Throwable failure, Predicate<String> isOwn) {
    return Failure.of(
        chainOf(failure).stream()
            .map(
                each ->
                    new Thrown(
                        each.getClass().getName(),
                        messageOf(each),
                        each instanceof AssertionError,
                        List.of(firstWithin(each).getStackTrace())))
            .toList(),
        isOwn);
  }

  /** Soft assertions throw where they end, and carry what has failed before. */
  private static Throwable firstWithin(Throwable failure) {
    boolean isSeveral = failure.getClass().getName().endsWith("MultipleFailuresError");
    return isSeveral && failure.getSuppressed().length > 0 ? failure.getSuppressed()[0] : failure;
  }

  private static List<Throwable> chainOf(Throwable failure) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    return Stream.iterate(failure, each -> each != null && seen.add(each), Throwable::getCause)
        .toList();
  }

  /**
   * The class whose code threw the root cause. An assertion has none, as the test itself judged.
   */
  static String throwerOf(Throwable failure) {
    List<Throwable> chain = chainOf(failure);
    Throwable root = chain.get(chain.size() - 1);
    // What a generator of code refuses is not the judgement of whoever has called it.
    String actor =
        Stack.of(root).classes().stream()
            .limit(1)
            .filter(type -> type.startsWith("net.bytebuddy."))
            .findAny()
            .orElse(Stack.of(root).actor());
    // JUnit prunes its own frames from a stack.
    boolean isJUnits = actor.isEmpty() && root.getClass().getName().startsWith("org.junit.");
    return failure instanceof AssertionError ? "" : isJUnits ? root.getClass().getName() : actor;
  }

  static String messagesOf(Throwable failure) {
    StringBuilder text = new StringBuilder();
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> waiting = new ArrayDeque<>(List.of(failure));
    while (!waiting.isEmpty() && text.length() < LONGEST_MESSAGE * 4) {
      Throwable next = waiting.pop();
      if (seen.add(next)) {
        text.append(messageOf(next)).append(' ');
        waiting.addAll(List.of(next.getSuppressed()));
        Stream.ofNullable(next.getCause()).forEach(waiting::push);
      }
    }
    return text.toString();
  }

  private static String messageOf(Throwable failure) {
    try {
      String message = requireNonNullElse(failure.getMessage(), "");
      return message.substring(0, Math.min(message.length(), LONGEST_MESSAGE));
    } catch (RuntimeException | Error e) {
      // It is the user's code, and may be unfinished too.
      return "";
    }
  }
}

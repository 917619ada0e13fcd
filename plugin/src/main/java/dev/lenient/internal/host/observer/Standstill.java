package dev.lenient.internal.host.observer;

import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells when the running tests wait with no time limit, and no thread is left to wake them. */
final class Standstill {
  private static final int LOOKS = 16;

  /** Their threads go on for ever, and wake no test. */
  private static final Pattern BYSTANDER =
      Pattern.compile(
          "(java|jdk|sun|dev\\.lenient\\.internal|org\\.(junit|testng|gradle|apache\\.maven))\\..*");

  private Map<Thread, Node> waiting = Map.of();
  private int looks;

  /** Takes one more look at the threads of the running nodes. */
  boolean hasLasted(Map<Thread, Node> running) {
    boolean isStill =
        running.equals(waiting)
            && running.values().stream().anyMatch(Node::isUsers)
            && running.keySet().stream().allMatch(Standstill::waitsForEver)
            && Thread.getAllStackTraces().entrySet().stream()
                .allMatch(each -> cannotWake(each.getKey(), each.getValue()));
    waiting = Map.copyOf(running);
    looks = isStill ? looks + 1 : 0;
    return looks >= LOOKS;
  }

  private static boolean waitsForEver(Thread thread) {
    return thread.getState() == Thread.State.WAITING || thread.getState() == Thread.State.BLOCKED;
  }

  private static boolean cannotWake(Thread thread, StackTraceElement[] stack) {
    return Stream.of(stack).noneMatch(frame -> frame.getClassName().equals("java.lang.ProcessImpl"))
        && (waitsForEver(thread)
            || Stream.of(stack)
                .allMatch(frame -> BYSTANDER.matcher(frame.getClassName()).matches()));
  }
}

package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Recording;
import dev.lenient.internal.core.protocol.TestId;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The errors that a node has met without reaching their throws.
 *
 * @param blocking those that can have decided it
 * @param near those that changed a declaration which a library has seen, and can make that give up
 * @param skipped those of the initializers that it has passed through
 */
public record Exposure(
    Set<DeferredError> blocking, Set<DeferredError> near, Set<DeferredError> skipped) {
  public static final Exposure NONE = new Exposure(Set.of(), Set.of(), Set.of());

  /** Leaves out the nodes that have met none. */
  public static Map<TestId, Exposure> in(Recording recording) {
    Map<TestId, Exposure> all = new HashMap<>();
    boolean isSilent = recording.plan().marks().marks().anyMatch(ErrorMark::isSilent);
    boolean hasMarks = !recording.plan().marks().isEmpty();
    Disk disk = new Disk();
    for (Recording.Jvm jvm : recording.jvms()) {
      // Reading the classes takes time, and code that is never reached needs none of that.
      if (isSilent
          || !disk.isClean()
          || (hasMarks && jvm.events().stream().anyMatch(Exposure::fails))
          || jvm.events().stream().anyMatch(Exposure::meetsAnError)) {
        new Replay(recording, jvm, disk)
            .ofTests((id, exposure) -> all.merge(id, exposure, Exposure::plus));
      }
    }
    return all;
  }

  private static boolean fails(Event event) {
    return event instanceof Event.Ended ended && ended.outcome() == Event.Outcome.FAILED;
  }

  private static boolean meetsAnError(Event event) {
    return event instanceof Event.Threw
        || event instanceof Event.Looked
        || event instanceof Event.Spawned;
  }

  boolean isEmpty() {
    return blocking.isEmpty() && near.isEmpty() && skipped.isEmpty();
  }

  private Exposure plus(Exposure retry) {
    blocking.addAll(retry.blocking);
    near.addAll(retry.near);
    skipped.addAll(retry.skipped);
    return this;
  }
}

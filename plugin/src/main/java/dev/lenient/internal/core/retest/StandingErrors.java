package dev.lenient.internal.core.retest;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds each deferred error of an earlier run again, wherever its line has moved. */
final class StandingErrors {
  private final Map<DeferredError, DeferredError> moved = new HashMap<>();
  private final MarkedClasses before;
  private final MarkedClasses after;

  StandingErrors(MarkedClasses before, MarkedClasses after) {
    this.before = before;
    this.after = after;
    Map<List<String>, List<DeferredError>> now = byWording(after);
    byWording(before)
        .forEach(
            (wording, old) -> {
              List<DeferredError> same = now.getOrDefault(wording, List.of());
              // If one of several alike has come or gone, nothing tells which is which.
              for (int i = 0; i < old.size() && same.size() == old.size(); i++) {
                moved.put(old.get(i), same.get(i));
              }
            });
  }

  private static Map<List<String>, List<DeferredError>> byWording(MarkedClasses marks) {
    return marks
        .errors()
        .distinct()
        .sorted()
        .collect(Collectors.groupingBy(error -> List.of(error.path(), error.message())));
  }

  /** Those of the present classes. */
  MarkedClasses marks() {
    return after;
  }

  boolean allStand(Set<DeferredError> errors) {
    return moved.keySet().containsAll(errors);
  }

  Set<DeferredError> asTheyAreNow(Set<DeferredError> errors) {
    return errors.stream()
        .map(error -> moved.getOrDefault(error, error))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The new damage that a test could meet without failing, by class. */
  Map<String, Set<ErrorMark.Role>> newDamage() {
    Map<String, Set<ErrorMark.Role>> added = new TreeMap<>();
    Map<String, Set<ErrorMark>> old = silentIn(before);
    silentIn(after)
        .forEach(
            (type, marks) ->
                marks.stream()
                    .filter(mark -> !old.getOrDefault(type, Set.of()).contains(mark))
                    .forEach(
                        mark ->
                            added.computeIfAbsent(type, any -> new HashSet<>()).add(mark.role())));
    return added;
  }

  private static Map<String, Set<ErrorMark>> silentIn(MarkedClasses marks) {
    Map<String, Set<ErrorMark>> silent = new HashMap<>();
    marks
        .byDamagedClass()
        .forEach(
            (type, own) ->
                silent.put(
                    type,
                    own.stream()
                        .filter(
                            mark ->
                                switch (mark.role()) {
                                  case HOLDS, CUTS, LACKS_METHOD, MAY_FAIL_USERS, MAY_BE_RESHAPED ->
                                      false;
                                  default -> true;
                                })
                        .map(
                            mark ->
                                new ErrorMark(
                                    mark.role(),
                                    mark.subjects(),
                                    new DeferredError(
                                        mark.error().path(), 0, 0, mark.error().message())))
                        .collect(Collectors.toSet())));
    return silent;
  }
}

package dev.lenient.internal.core.marks;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the deferred errors whose thrown message stands in a text. */
public final class ThrownMessages {
  private static final Pattern PLACE = Pattern.compile("(?<![\\w$])[\\w$]*+(\\.\\w+)?:-?\\d+: ");

  private final Map<String, Set<DeferredError>> byPlace = new HashMap<>();

  public ThrownMessages(MarkedClasses marks) {
    marks
        .errors()
        .forEach(
            error ->
                placesIn(error.headline())
                    .limit(1)
                    .forEach(
                        place ->
                            byPlace
                                .computeIfAbsent(place, key -> new LinkedHashSet<>())
                                .add(error)));
  }

  /** Without the message's last line, any error with its words counts. */
  public List<DeferredError> in(String text) {
    if (!text.contains(DeferredError.TAG)) {
      return List.of();
    }
    List<DeferredError> alike =
        placesIn(text)
            .distinct()
            .flatMap(place -> byPlace.getOrDefault(place, Set.of()).stream())
            .filter(each -> text.contains(each.headline()))
            .toList();
    List<DeferredError> same =
        alike.stream().filter(each -> text.contains(each.id().lastLine())).toList();
    return same.isEmpty() ? alike : same;
  }

  private static Stream<String> placesIn(String text) {
    return PLACE.matcher(text).results().map(MatchResult::group);
  }
}

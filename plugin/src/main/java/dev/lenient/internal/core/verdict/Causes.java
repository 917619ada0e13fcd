package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorId;
import dev.lenient.internal.core.marks.ErrorMark;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the deferred errors of a build by what is to be done about them. */
final class Causes {
  private static final int MOST_DEMANDS = 12;
  private static final int MOST_PLACES = 3;

  private final Map<ErrorId, String> keys = new HashMap<>();
  private final Map<String, Set<String>> titles = new HashMap<>();
  private final Map<String, Set<String>> demands = new HashMap<>();
  private final Map<ErrorId, Set<String>> suggestions = new HashMap<>();
  private final Map<ErrorId, String> methods = new HashMap<>();

  /** The causes that stand for renamed methods, by their old names. */
  private final Map<String, String> successors = new HashMap<>();

  /** The errors for which Lombok has passed over a class, by its simple name. */
  private final Map<String, DeferredError> suppliers = new TreeMap<>();

  /** The errors for which a processor may have generated nothing. */
  private final Set<DeferredError> refusals = new TreeSet<>();

  /** Takes the marks that the compiler has left for the verdict. */
  Causes(Stream<ErrorMark> marks) {
    marks.forEach(this::read);
  }

  private void read(ErrorMark mark) {
    String key = String.join("", mark.subjects());
    String text = mark.error().message();
    switch (mark.role()) {
      case BELONGS_TO -> {
        keys.put(mark.error().id(), key);
        titles.computeIfAbsent(key, any -> new LinkedHashSet<>()).add(text);
      }
      case ASKS_FOR -> demands.computeIfAbsent(key, any -> new LinkedHashSet<>()).add(text);
      case SUGGESTS ->
          suggestions.computeIfAbsent(mark.error().id(), any -> new LinkedHashSet<>()).add(text);
      case REPLACES -> successors.put(text, key);
      case SUPPLIES -> suppliers.put(text, mark.error());
      case STOPS_GENERATION -> refusals.add(mark.error());
      case LIES_IN -> methods.put(mark.error().id(), key);
      default -> {}
    }
  }

  /** The one that blocks the most tests comes first. */
  List<Cause> of(Collection<DeferredError> errors, List<TestResult> blocked) {
    Map<String, List<DeferredError>> groups = new LinkedHashMap<>();
    errors.stream()
        .sorted()
        .forEach(
            error -> groups.computeIfAbsent(keyOf(error), any -> new ArrayList<>()).add(error));
    chargeToTheirFiles(groups);
    chargeMembersToTheirSources(groups);
    Map<DeferredError, String> groupOf = new HashMap<>();
    Map<String, Set<String>> byMethod = new HashMap<>();
    groups.forEach((key, own) -> own.forEach(error -> groupOf.put(error, key)));
    groupOf.forEach(
        (error, key) ->
            byMethod.computeIfAbsent(methods.get(error.id()), any -> new HashSet<>()).add(key));
    byMethod.remove(null);
    Map<String, Integer> blocks = new HashMap<>();
    Map<String, Integer> failures = new HashMap<>();
    for (TestResult test : blocked) {
      // The error that a test has reached hides the others in that method, and those in the test.
      Set<String> met =
          new HashSet<>(
              byMethod.getOrDefault(
                  test.name().type().replace('.', '/') + "." + test.name().method(), Set.of()));
      for (DeferredError error : test.errors()) {
        met.add(groupOf.get(error));
        met.addAll(byMethod.getOrDefault(methods.get(error.id()), Set.of()));
      }
      met.forEach(key -> blocks.merge(key, 1, Integer::sum));
      met.forEach(
          key ->
              failures.merge(key, test.outcome() == TestResult.State.FAILED ? 1 : 0, Integer::sum));
    }
    return groups.entrySet().stream()
        .map(
            each ->
                new Cause(
                    summaryOf(each.getKey(), each.getValue()),
                    each.getValue(),
                    blocks.getOrDefault(each.getKey(), 0),
                    failures.getOrDefault(each.getKey(), 0)))
        .sorted(
            Comparator.comparingInt(Cause::blocks)
                .thenComparingInt(cause -> cause.errors().size())
                .reversed())
        .toList();
  }

  private String keyOf(DeferredError error) {
    return keys.getOrDefault(error.id(), error.path() + ":" + error.offset());
  }

  private static String classOf(DeferredError error) {
    return error.place().replaceFirst("\\.java:\\d+$", "");
  }

  /**
   * A class is not missing if its own file has an error, or if a processor has refused a file of a
   * like name. An import that would find it goes first, and so does a new name in its file.
   */
  private void chargeToTheirFiles(Map<String, List<DeferredError>> groups) {
    Map<String, String> firstInFile = new HashMap<>();
    groups.forEach((key, own) -> firstInFile.putIfAbsent(classOf(own.get(0)), key));
    for (String key : List.copyOf(groups.keySet())) {
      String type =
          key.startsWith(ErrorMark.MISSING_CLASS)
              ? key.substring(ErrorMark.MISSING_CLASS.length())
              : "";
      String root =
          Stream.concat(
                  Stream.ofNullable(firstInFile.get(type)).filter(own -> !titles.containsKey(own)),
                  refusals.stream()
                      .filter(
                          error -> type.contains(classOf(error)) || classOf(error).contains(type))
                      .map(this::keyOf))
              .filter(other -> !type.isEmpty() && !other.equals(key) && groups.containsKey(other))
              .findFirst()
              .orElse(null);
      if (root != null
          && suggestionsFor(requireNonNull(groups.get(key))).stream()
              .noneMatch(each -> each.contains("import") || each.contains(" declares "))) {
        requireNonNull(groups.get(root)).addAll(groups.remove(key));
      }
    }
  }

  private void chargeMembersToTheirSources(Map<String, List<DeferredError>> groups) {
    for (String key : List.copyOf(groups.keySet())) {
      String source = sourceOf(key, requireNonNull(groups.get(key)).get(0));
      if (source != null && !source.equals(key) && groups.containsKey(source)) {
        List<DeferredError> uses = requireNonNull(groups.remove(key));
        uses.forEach(use -> suggestions.remove(use.id()));
        requireNonNull(groups.get(source)).addAll(uses);
      }
    }
  }

  /** The cause for which a member is missing: a rename, or an annotation of Lombok's. */
  private @Nullable String sourceOf(String key, DeferredError first) {
    for (Map.Entry<String, DeferredError> supplier : suppliers.entrySet()) {
      String type = Pattern.quote(supplier.getKey());
      boolean isWithin =
          first.path().equals(supplier.getValue().path())
              && (key.matches("(method|variable):[^.]*")
                  || first.message().contains("not initialized"));
      if (isWithin
          || key.matches(
              "(method|variable|arguments):" + type + "[.(].*|class:" + type + "Builder")) {
        return keyOf(supplier.getValue());
      }
    }
    return key.startsWith(ErrorMark.MISSING_METHOD)
        ? successors.get(key.replaceFirst(".*[.:]", ""))
        : null;
  }

  /**
   * None unless each file has one, since a namesake that only some can see is not what is missing.
   */
  private Set<String> suggestionsFor(List<DeferredError> errors) {
    Set<String> all = new LinkedHashSet<>();
    Set<String> unadvised = errors.stream().map(DeferredError::path).collect(Collectors.toSet());
    for (DeferredError error : errors) {
      Set<String> own = suggestions.getOrDefault(error.id(), Set.of());
      all.addAll(own);
      if (!own.isEmpty()) {
        unadvised.remove(error.path());
      }
    }
    return unadvised.isEmpty() || all.stream().noneMatch(each -> each.contains("import"))
        ? all
        : Set.of();
  }

  /** The errors that were charged to it follow, in their own words. */
  private String summaryOf(String key, List<DeferredError> errors) {
    Map<String, List<DeferredError>> parts = new LinkedHashMap<>();
    errors.forEach(
        error -> parts.computeIfAbsent(keyOf(error), any -> new ArrayList<>()).add(error));
    StringBuilder text = new StringBuilder(describe(key, requireNonNull(parts.remove(key))));
    parts.entrySet().stream()
        .limit(1)
        .forEach(
            part ->
                text.append(text.charAt(text.length() - 1) == ';' ? " " : "; ")
                    .append("related: ")
                    .append(
                        describe(part.getKey(), part.getValue())
                            .replaceFirst("; it needs [^;]*", "")));
    int others = parts.values().stream().skip(1).mapToInt(List::size).sum();
    text.append(others == 0 ? "" : "; and " + VerdictText.count(others, "more error"));
    return text.toString();
  }

  private String describe(String key, List<DeferredError> errors) {
    // Those of a method differ in their arguments.
    List<String> variants = List.copyOf(titles.getOrDefault(key, Set.of(errors.get(0).message())));
    StringBuilder text = new StringBuilder(variants.get(0));
    variants.stream()
        .skip(1)
        .limit(MOST_PLACES)
        .forEach(
            other ->
                text.append(" or ").append(other.substring(Math.max(0, other.lastIndexOf('(')))));
    List<String> wanted = inOrder(onceEach(demands.getOrDefault(key, Set.of())));
    Set<String> hints = suggestionsFor(errors);
    boolean isImported = hints.stream().anyMatch(each -> each.contains("import"));
    if (errors.size() > 1) {
      text.append(", in ").append(errors.size()).append(" places");
    }
    // What is to be written is written once. Any other cause is repaired at each place.
    if (errors.size() > 1 && titles.containsKey(key) && (isImported || wanted.isEmpty())) {
      List<String> others =
          errors.stream()
              .map(DeferredError::place)
              .distinct()
              .skip(1)
              .map(
                  place ->
                      place.replaceFirst(
                          "^" + Pattern.quote(errors.get(0).place().replaceFirst("\\d+$", "")),
                          "line "))
              .toList();
      text.append(
          others.isEmpty()
              ? ""
              : " (also "
                  + listed(others, MOST_PLACES)
                  + (others.size() <= MOST_PLACES
                      ? ")"
                      : others.size() == MOST_PLACES + 1 ? " line)" : " lines)"));
    }
    if (!wanted.isEmpty() && !isImported) {
      text.append("; it needs ").append(listed(wanted, MOST_DEMANDS));
    }
    // Places differ in what they can rule out, and in whether they have an old import.
    Comparator<String> byLength = Comparator.comparingInt(String::length);
    Stream<String> imports =
        hints.stream()
            .filter(hint -> hint.contains("import"))
            .filter(
                hint ->
                    hints.stream().noneMatch(other -> !other.equals(hint) && other.contains(hint)));
    Stream.concat(
            imports, hints.stream().filter(hint -> !hint.contains("import")).min(byLength).stream())
        .limit(MOST_PLACES)
        .forEach(
            hint -> text.append(text.charAt(text.length() - 1) == ';' ? " " : "; ").append(hint));
    return text.toString();
  }

  /** Calls that differ only in the arguments of a type ask for one method, and null fits any. */
  private static Set<String> onceEach(Set<String> wanted) {
    Map<String, String> byErasure = new LinkedHashMap<>();
    wanted.forEach(
        each -> {
          String erased = each.replaceAll("<[^<>]*(<[^<>]*>[^<>]*)*>", "");
          byErasure.merge(erased, each, (one, other) -> erased);
        });
    Set<String> known = Set.copyOf(byErasure.keySet());
    byErasure
        .keySet()
        .removeIf(
            vague -> {
              Pattern any =
                  Pattern.compile(
                      Pattern.quote(vague)
                          .replaceAll(
                              "\\bnull\\b|\\?", Matcher.quoteReplacement("\\E\\p{Lu}[^,]*\\Q")));
              return known.stream()
                  .anyMatch(other -> !other.equals(vague) && any.matcher(other).matches());
            });
    return new LinkedHashSet<>(byErasure.values());
  }

  /** Its kind and its constructors come first, and a call says more than its bare name. */
  private static List<String> inOrder(Set<String> wanted) {
    return wanted.stream()
        .filter(each -> !each.equals("to be a supertype") || !wanted.contains("to be an interface"))
        .filter(
            each ->
                wanted.stream()
                    .noneMatch(
                        other ->
                            !other.equals(each)
                                && other.matches(
                                    "(static )?"
                                        + Pattern.quote(each.replace("(...)", ""))
                                        + "[(. ].*")))
        .sorted(Comparator.comparing(each -> !each.matches("to be .*|\\p{Lu}\\w*\\(.*")))
        .toList();
  }

  private static String listed(List<String> items, int most) {
    return items.stream().limit(most).collect(joining(", "))
        + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
  }
}

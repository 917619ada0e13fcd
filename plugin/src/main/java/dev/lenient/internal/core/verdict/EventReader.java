package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the events of one test JVM into the result of each test. */
final class EventReader {
  private static final Pattern HEADLINE =
      Pattern.compile("(.*?):(\\d+): (.*?)(?:" + Pattern.quote(DeferredError.TAG) + ")?");

  private static final class Node {
    final @Nullable Node parent;
    final boolean isTest;
    final TestName name;
    final String identity;
    final Set<DeferredError> reached = new TreeSet<>();
    final Set<DeferredError> perhapsReached = new TreeSet<>();
    final Set<ErrorMark> passed = new LinkedHashSet<>();
    boolean begun;
    boolean hasTests;
    boolean leftTestsUnrun;
    Event.@Nullable Outcome outcome;
    String message = "";
    String messages = "";

    Node(@Nullable Node parent, boolean isTest, TestName name, String identity) {
      this.parent = parent;
      this.isTest = isTest;
      this.name = name;
      this.identity = identity;
    }

    Stream<Node> andGroups() {
      return Stream.iterate(this, Objects::nonNull, node -> node.parent);
    }
  }

  private final MarkedClasses marks;
  private final Map<String, List<DeferredError>> byHeadline;
  private final Hints hints;
  private final Map<Integer, Node> nodes = new LinkedHashMap<>();
  private final List<List<String>> strays = new ArrayList<>();

  EventReader(MarkedClasses marks, String events) {
    this.marks = marks;
    this.byHeadline =
        marks.errors().stream().collect(Collectors.groupingBy(DeferredError::headline));
    this.hints = new Hints(marks);
    // A JVM that was killed may have left half a line.
    events
        .substring(0, events.lastIndexOf('\n') + 1)
        .lines()
        .map(Event::fieldsOf)
        .forEach(this::read);
    strays.forEach(this::assign);
  }

  private void read(List<String> fields) {
    Event event = Event.valueOf(fields.get(0));
    int number = Integer.parseInt(fields.get(1));
    if (event == Event.TEST || event == Event.GROUP) {
      Node parent = nodes.get(Integer.parseInt(fields.get(2)));
      Node node =
          new Node(
              parent,
              event == Event.TEST,
              TestName.of(fields.get(3), fields.get(4)),
              fields.get(5));
      node.andGroups().forEach(group -> group.hasTests |= node.isTest);
      nodes.put(number, node);
    } else if (event == Event.PRECEDES) {
      strays.add(fields);
    } else {
      update(requireNonNull(nodes.get(number)), event, fields.subList(2, fields.size()));
    }
  }

  private void update(Node node, Event event, List<String> fields) {
    switch (event) {
      case BEGINS -> node.begun = true;
      case REACHES ->
          (Boolean.parseBoolean(fields.get(1)) ? node.perhapsReached : node.reached)
              .addAll(errorsOf(fields.get(0)));
      case PASSES -> node.passed.add(ErrorMark.decode(fields.get(0)));
      default -> {
        if (node.outcome != Event.Outcome.FAILED) {
          node.outcome = Event.Outcome.valueOf(fields.get(0));
          node.message = fields.get(1);
          node.messages = fields.get(2);
        }
        node.andGroups()
            .forEach(group -> group.leftTestsUnrun |= node.outcome == Event.Outcome.UNRUN);
        // The error may have been made earlier and kept, or in another process.
        if (fields.get(2).contains(DeferredError.TAG)) {
          byHeadline.forEach(
              (headline, errors) ->
                  node.reached.addAll(fields.get(2).contains(headline) ? errors : List.of()));
        }
      }
    }
  }

  /** A class with the mark of format 2 does not list its errors. */
  private List<DeferredError> errorsOf(String headline) {
    Matcher parts = HEADLINE.matcher(headline);
    return byHeadline.containsKey(headline) || !parts.matches()
        ? byHeadline.getOrDefault(headline, List.of())
        : List.of(
            new DeferredError(parts.group(1), Integer.parseInt(parts.group(2)), 0, parts.group(3)));
  }

  /** A runner may call a test's class before its turn, as JUnit 4 does for its parameters. */
  private void assign(List<String> stray) {
    Set<String> stack = new HashSet<>(stray.subList(3, stray.size()));
    List<Node> owners =
        nodes.values().stream()
            .filter(node -> node.isTest && stack.contains(node.name.type()))
            .toList();
    if (owners.isEmpty()) {
      int next = Integer.parseInt(stray.get(1));
      owners =
          nodes.entrySet().stream()
              .filter(each -> each.getKey() >= next && !each.getValue().name.type().isEmpty())
              .map(Map.Entry::getValue)
              .limit(1)
              .toList();
    }
    owners.forEach(node -> node.reached.addAll(errorsOf(stray.get(2))));
  }

  /** Whether the JVM or its framework gave up before all the tests had had their turn. */
  boolean endedEarly() {
    return nodes.values().stream().anyMatch(node -> node.begun && node.outcome == null);
  }

  /** With {@code reruns}, a test that did not pass may run again, and counts once. */
  List<TestResult> results(boolean reruns) {
    Map<Object, TestResult> results = new LinkedHashMap<>();
    Node firstContext = null;
    for (Node node : nodes.values()) {
      // Spring loads a context once, and fails its later tests without saying why.
      if (node.message.contains("Failed to load ApplicationContext")) {
        firstContext = node;
      } else if (firstContext != null
          && node.message.contains("ApplicationContext failure threshold")) {
        firstContext.andGroups().forEach(earlier -> node.reached.addAll(earlier.reached));
        node.messages += firstContext.messages;
      }
      if (node.isTest || standsForATest(node)) {
        results.put(reruns ? node.identity : node, resultOf(node));
      }
    }
    return List.copyOf(results.values());
  }

  /** A group's own failure must count, if no test of it shows that. */
  private static boolean standsForATest(Node group) {
    boolean isBlocked = group.andGroups().anyMatch(node -> !node.reached.isEmpty());
    return isBlocked
        ? !group.hasTests && !group.name.method().isEmpty()
        : group.outcome == Event.Outcome.FAILED && !group.leftTestsUnrun;
  }

  private TestResult resultOf(Node node) {
    TestName name =
        node.name.method().isEmpty() ? new TestName(node.name.type(), "(set-up)") : node.name;
    if (node.outcome == Event.Outcome.DISABLED) {
      return TestResult.plain(name, TestResult.State.SKIPPED, "");
    }
    Set<DeferredError> errors = lostSetUpOf(name);
    node.andGroups().forEach(each -> errors.addAll(each.reached));
    boolean isUncertain = errors.isEmpty();
    node.andGroups().forEach(each -> errors.addAll(each.perhapsReached));
    List<ErrorMark> passed = node.andGroups().flatMap(each -> each.passed.stream()).toList();
    Set<DeferredError> skipped =
        passed.stream()
            .filter(mark -> mark.role() != ErrorMark.Role.LACKS_INTERFACE)
            .map(ErrorMark::error)
            .collect(Collectors.toCollection(TreeSet::new));
    if (!errors.isEmpty()) {
      return new TestResult(
          name, TestResult.State.BLOCKED, "", errors, Set.of(), skipped, isUncertain);
    }
    Node judged =
        node.andGroups()
            .filter(each -> each.outcome != Event.Outcome.UNRUN)
            .findFirst()
            .orElse(node);
    if (judged.outcome == null || judged.outcome == Event.Outcome.FAILED) {
      String message =
          judged.outcome == null ? "the test JVM ended before the test did" : judged.message;
      return new TestResult(
          name,
          TestResult.State.FAILED,
          message,
          Set.of(),
          hints.about(name, judged.messages, passed),
          skipped,
          false);
    }
    TestResult.State state =
        node.outcome == Event.Outcome.PASSED ? TestResult.State.PASSED : TestResult.State.SKIPPED;
    return new TestResult(name, state, "", Set.of(), Set.of(), skipped, false);
  }

  /** Without its set-up, a test may fail before it reaches any code. */
  private Set<DeferredError> lostSetUpOf(TestName name) {
    Set<DeferredError> errors = new TreeSet<>();
    for (String type = name.type().replace('.', '/');
        !type.isEmpty();
        type = type.substring(0, Math.max(0, type.lastIndexOf('$')))) {
      for (ErrorMark mark : marks.byClass().getOrDefault(type, Set.of())) {
        if (mark.role() == ErrorMark.Role.BLOCKS_TESTS) {
          errors.add(mark.error());
        }
      }
    }
    return errors;
  }
}

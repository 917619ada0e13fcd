package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.protocol.Alteration;
import dev.lenient.internal.core.protocol.Event;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TimeZone;
import java.util.stream.Stream;

/** Notices what a test has changed for the whole JVM, and has not undone. */
final class JvmSettings {

  private record Leak(int setting, Object before, List<DeferredError> errors) {}

  /** Mockito's mocks of static methods and of constructors. */
  final Set<Object> openMocks =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

  private final Map<Node, List<Object>> atBegin = new HashMap<>();
  private final Map<Node, List<Object>> atLastError = new HashMap<>();
  private final List<Leak> leaks = new ArrayList<>();

  private final Properties properties = System.getProperties();
  private Map<Object, Object> lastProperties = new HashMap<>(properties);
  private List<Object> lastDefaults = values().subList(0, 2);

  /** Those that differ from what they were at the last call. */
  synchronized List<Alteration> changed() {
    List<Alteration> changed = new ArrayList<>();
    List<Object> defaults = values().subList(0, 2);
    if (!defaults.equals(lastDefaults)) {
      changed.add(Alteration.JVM);
    }
    lastDefaults = defaults;
    if (!lastProperties.equals(properties)) {
      Map<Object, Object> now = new HashMap<>(properties);
      Stream.concat(now.keySet().stream(), lastProperties.keySet().stream())
          .distinct()
          .filter(name -> !Objects.equals(now.get(name), lastProperties.get(name)))
          .forEach(name -> changed.add(Alteration.ofProperty(name.toString())));
      lastProperties = now;
    }
    return changed;
  }

  private List<Object> values() {
    // To ask for the time zone before anyone else has would settle it.
    String first = System.getProperty("user.timezone", "");
    String zone = first.isEmpty() ? first : TimeZone.getDefault().getID();
    return List.of(Locale.getDefault(), zone.equals(first) ? "" : zone, openMocks.size());
  }

  /** Returns the errors whose leaks the node meets. */
  synchronized List<DeferredError> begin(Node node) {
    List<Object> now = values();
    atBegin.put(node, now);
    leaks.removeIf(leak -> leak.before().equals(now.get(leak.setting())));
    return node.isTest && !leaks.isEmpty()
        ? leaks.stream().flatMap(leak -> leak.errors().stream()).toList()
        : List.of();
  }

  synchronized void interrupt(Node node) {
    atLastError.put(node, values());
  }

  synchronized void end(Node node) {
    List<Object> atError = atLastError.remove(node);
    List<Object> before = atBegin.remove(node);
    if (before != null && atError != null) {
      List<DeferredError> errors =
          node.recorded.stream()
              .flatMap(
                  each ->
                      each instanceof Event.Reached reached
                          ? Stream.of(reached.error())
                          : Stream.of())
              .toList();
      List<Object> now = values();
      for (int i = 0; i < now.size(); i++) {
        // What a tear-down has set after the error is as the finished code leaves it.
        if (!now.get(i).equals(before.get(i)) && now.get(i).equals(atError.get(i))) {
          leaks.add(new Leak(i, before.get(i), errors));
        }
      }
    }
  }
}

package dev.lenient.internal.host.javac.defer.tree;

import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Errors of one source that have no repair yet. Every list has them in the order of arrival. */
public final class WaitingErrors {
  private final Map<JCDiagnostic, Integer> arrivals = new LinkedHashMap<>();
  private final NavigableMap<Long, List<JCDiagnostic>> byPosition = new TreeMap<>();
  private int arrived;

  public void add(JCDiagnostic error) {
    if (arrivals.putIfAbsent(error, arrived++) == null) {
      beside(error).add(error);
    }
  }

  public void remove(JCDiagnostic error) {
    arrivals.remove(error);
    beside(error).remove(error);
  }

  public boolean contains(JCDiagnostic error) {
    return arrivals.containsKey(error);
  }

  public boolean isEmpty() {
    return arrivals.isEmpty();
  }

  public List<JCDiagnostic> all() {
    return new ArrayList<>(arrivals.keySet());
  }

  public List<JCDiagnostic> within(Extent extent) {
    List<JCDiagnostic> found = new ArrayList<>();
    if (extent.first() <= extent.last()) {
      byPosition.subMap((long) extent.first(), extent.last() + 1L).values().forEach(found::addAll);
      found.sort(Comparator.comparingInt(error -> arrivals.getOrDefault(error, arrived)));
    }
    return found;
  }

  private List<JCDiagnostic> beside(JCDiagnostic error) {
    return byPosition.computeIfAbsent(error.getPosition(), position -> new ArrayList<>());
  }
}

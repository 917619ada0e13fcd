package dev.lenient.internal.finding;

import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.tree.Extent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import javax.tools.JavaFileObject;

/** Holds findings until their class has been analysed: one a site, however often it is seen. */
public final class Findings {
  private record Waiting(Finding finding, int start, int deadUntil) {}

  private final Map<JavaFileObject, NavigableMap<Long, Waiting>> waiting = new LinkedHashMap<>();

  private final Consumer<Finding> observer;

  public Findings(Consumer<Finding> observer) {
    this.observer = observer;
  }

  public void add(Finding finding) {
    observer.accept(finding);
    Extent dead = finding.deadCode();
    int start = dead == null ? finding.position() : dead.first();
    // The region's own finding has the first kind, and so comes before any inside the region.
    Map<Long, Waiting> inFile = waiting.computeIfAbsent(finding.file(), file -> new TreeMap<>());
    long key = key(start) + rank(finding);
    // Lombok attributes copies of methods first, and a patch needs the real trees.
    if (finding.region() != null || !inFile.containsKey(key)) {
      inFile.put(key, new Waiting(finding, start, dead == null ? -1 : dead.last()));
    }
  }

  public boolean hasAny(JavaFileObject file) {
    return waiting.containsKey(file);
  }

  /** Removes and returns those within an extent, in source order, less those in dead code. */
  public List<Finding> take(JavaFileObject file, Extent extent) {
    NavigableMap<Long, Waiting> inFile = waiting.get(file);
    if (inFile == null) {
      return new ArrayList<>();
    }
    Map<Long, Waiting> inExtent = inFile.subMap(key(extent.first()), key(extent.last() + 1L));
    List<Finding> taken = outsideDeadCode(inExtent.values());
    inExtent.clear();
    if (inFile.isEmpty()) {
      waiting.remove(file);
    }
    return taken;
  }

  /** Removes and returns those of classes that javac gave up on. */
  public List<Finding> takeRest() {
    List<Finding> rest = new ArrayList<>();
    for (Map<Long, Waiting> inFile : waiting.values()) {
      rest.addAll(outsideDeadCode(inFile.values()));
    }
    waiting.clear();
    return rest;
  }

  private static List<Finding> outsideDeadCode(Collection<Waiting> inOrder) {
    List<Finding> live = new ArrayList<>();
    int deadUntil = Integer.MIN_VALUE;
    for (Waiting next : inOrder) {
      if (next.start() > deadUntil || next.finding().kind() == Kind.DEFERRED) {
        live.add(next.finding());
        deadUntil = Math.max(deadUntil, next.deadUntil());
      }
    }
    return live;
  }

  private static long key(long position) {
    return position << Byte.SIZE;
  }

  @SuppressWarnings("EnumOrdinal") // Only an order within one run.
  private static int rank(Finding finding) {
    return finding.kind().ordinal();
  }
}

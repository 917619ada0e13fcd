package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.tree.Extent;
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
public final class PendingFindings {
  private final Map<JavaFileObject, NavigableMap<Long, JavacFinding>> waiting =
      new LinkedHashMap<>();
  private final Consumer<JavacFinding> observer;

  public PendingFindings(Consumer<JavacFinding> observer) {
    this.observer = observer;
  }

  @SuppressWarnings("EnumOrdinal") // Only an order within one run.
  public void add(JavacFinding finding) {
    observer.accept(finding);
    Map<Long, JavacFinding> inFile =
        waiting.computeIfAbsent(finding.file(), file -> new TreeMap<>());
    // The region's own finding has the first kind, and so comes before any inside the region.
    long key = key(finding.start()) + finding.kind().ordinal();
    // Lombok attributes copies of methods first, and a patch needs the real trees.
    if (finding.region() != null || !inFile.containsKey(key)) {
      inFile.put(key, finding);
    }
  }

  /** Whether the code at a position has been cut as dead. */
  public boolean isDead(JavaFileObject file, long position) {
    return waiting.getOrDefault(file, new TreeMap<>()).values().stream()
        .map(JavacFinding::deadCode)
        .anyMatch(dead -> dead != null && dead.contains(position));
  }

  /** Removes and returns a class's, in source order. A file's imports go with its first class. */
  public List<JavacFinding> take(JCCompilationUnit unit, JCTree type) {
    NavigableMap<Long, JavacFinding> inFile = waiting.get(unit.sourcefile);
    if (inFile == null) {
      return List.of();
    }
    List<JavacFinding> taken = new ArrayList<>();
    for (JCTree tree : unit.defs) {
      if (tree instanceof JCImport || tree == type) {
        move(inFile, Extent.of(tree), taken);
      }
    }
    if (inFile.isEmpty()) {
      waiting.remove(unit.sourcefile);
    }
    return taken;
  }

  /** Removes and returns those of classes that javac gave up on. */
  public List<JavacFinding> takeRest() {
    List<JavacFinding> rest = new ArrayList<>();
    for (Map<Long, JavacFinding> inFile : waiting.values()) {
      rest.addAll(outsideDeadCode(inFile.values()));
    }
    waiting.clear();
    return rest;
  }

  /** Dead code acts as if deleted, but for the errors in it. */
  public static List<JavacFinding> outsideDeadCode(Collection<JavacFinding> inOrder) {
    List<JavacFinding> live = new ArrayList<>();
    int deadUntil = Integer.MIN_VALUE;
    for (JavacFinding next : inOrder) {
      if (next.start() > deadUntil || next.kind() == Kind.DEFERRED) {
        live.add(next);
        deadUntil = Math.max(deadUntil, next.deadCode() == null ? -1 : next.deadCode().last());
      }
    }
    return live;
  }

  private static void move(
      NavigableMap<Long, JavacFinding> from, Extent extent, List<JavacFinding> to) {
    Map<Long, JavacFinding> within = from.subMap(key(extent.first()), key(extent.last() + 1L));
    to.addAll(within.values());
    within.clear();
  }

  private static long key(long position) {
    return position << Byte.SIZE;
  }
}

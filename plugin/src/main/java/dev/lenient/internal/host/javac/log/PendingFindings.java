package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Extents;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.JavaFileObject;

/** Holds findings until their class has been analysed: one a site, however often it is seen. */
public final class PendingFindings {
  private final Map<JavaFileObject, NavigableMap<Long, JavacFinding>> waiting =
      new LinkedHashMap<>();
  private final Extents muted = new Extents();
  private final Extents dead = new Extents();
  private final Set<JavaFileObject> affected = new HashSet<>();
  private final Set<JavaFileObject> deferred = new HashSet<>();
  private final Observer observer;
  private boolean affectsAll;

  /** Hears which sources Lenient has had a hand in, and why. */
  public interface Observer {
    void affected(JavaFileObject file, JCDiagnostic cause);

    void allAffected(JCDiagnostic cause);
  }

  public PendingFindings(Observer observer) {
    this.observer = observer;
  }

  public void add(JavacFinding finding) {
    affect(finding.file(), finding.error());
    if (finding.deadCode() != null) {
      dead.add(finding.file(), finding.deadCode());
    }
    Map<Long, JavacFinding> inFile =
        waiting.computeIfAbsent(finding.file(), file -> new TreeMap<>());
    // Lombok attributes copies of methods first, and a patch needs the real trees.
    if (finding.region() != null || !inFile.containsKey(key(finding))) {
      inFile.put(key(finding), finding);
    }
  }

  public void remove(JavacFinding finding) {
    waiting.getOrDefault(finding.file(), new TreeMap<>()).remove(key(finding));
  }

  private void affect(JavaFileObject file, JCDiagnostic cause) {
    affected.add(file);
    observer.affected(file, cause);
  }

  /** For a source that has a deferred error, or was changed for one. */
  public void defer(JavaFileObject file, JCDiagnostic cause) {
    deferred.add(file);
    affect(file, cause);
  }

  /** Whether stock javac would have refused the source. */
  public boolean hasAffected(JavaFileObject file) {
    return affected.contains(file);
  }

  public boolean hasDeferredIn(JavaFileObject file) {
    return deferred.contains(file);
  }

  /** For a repair of syntax or of a declaration. */
  public void affectAll(JCDiagnostic cause) {
    affectsAll = true;
    observer.allAffected(cause);
  }

  public boolean affectsAll() {
    return affectsAll;
  }

  /** Keeps quiet about the lenient kinds in code that is no longer what the user wrote. */
  public void mute(JavaFileObject file, Extent code) {
    muted.add(file, code);
  }

  public boolean isMuted(JavaFileObject file, long position) {
    return muted.contains(file, position);
  }

  /** Whether the code at a position has been cut as dead. */
  public boolean isDead(JavaFileObject file, long position) {
    return dead.contains(file, position);
  }

  /** Removes and returns a class's, in source order. A file's imports go with its first class. */
  public List<JavacFinding> take(JCCompilationUnit unit, JCTree type) {
    NavigableMap<Long, JavacFinding> inFile = waiting.get(unit.sourcefile);
    if (inFile == null) {
      return List.of();
    }
    List<JavacFinding> taken = new ArrayList<>();
    for (JCTree tree : unit.defs) {
      if (tree instanceof JCImport) {
        move(inFile, Extent.of(tree), taken);
      } else if (tree instanceof JCClassDecl) {
        break;
      }
    }
    move(inFile, Extent.of(type), taken);
    if (inFile.isEmpty()) {
      waiting.remove(unit.sourcefile);
    }
    taken.removeIf(each -> each.needsLiveCode() && isMuted(each.file(), each.position()));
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
      if (next.start() > deadUntil || !next.needsLiveCode()) {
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

  /** A region's own finding has the first kind, and so comes before any inside the region. */
  @SuppressWarnings("EnumOrdinal") // Only an order within one run.
  private static long key(JavacFinding finding) {
    return key(finding.start()) + finding.kind().ordinal();
  }

  private static long key(long position) {
    return position << Byte.SIZE;
  }
}

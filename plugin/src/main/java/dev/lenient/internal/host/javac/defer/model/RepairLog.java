package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Extents;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Every repair of a compilation. It only grows. */
public final class RepairLog {
  private final Map<JavaFileObject, NavigableMap<Integer, List<Repair>>> byFile = new HashMap<>();
  private final Map<Repair.Effect, Extents> covered = new EnumMap<>(Repair.Effect.class);

  /** A call of a constructor has lost the arguments at these places. */
  public record ShortCall(Name places, Cause cause) {}

  private final Map<JCTree, ShortCall> shortCalls = new HashMap<>();

  /** Takes a creation, or the {@code this} or {@code super} of a call. */
  public void addShortCall(JCTree callee, Name places, Cause cause) {
    shortCalls.put(callee, new ShortCall(places, cause));
  }

  public @Nullable ShortCall shortCall(JCTree callee) {
    return shortCalls.get(callee);
  }

  void add(Repair repair) {
    JavaFileObject file = repair.unit().sourcefile;
    byFile
        .computeIfAbsent(file, key -> new TreeMap<>())
        .computeIfAbsent(repair.place().first(), key -> new ArrayList<>())
        .add(repair);
    covered.computeIfAbsent(repair.effect(), key -> new Extents()).add(file, repair.place());
  }

  /** Those that begin in a part of a source. */
  public List<Repair> within(JavaFileObject file, Extent extent) {
    return in(file).subMap(extent.first(), true, extent.last(), true).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  private NavigableMap<Integer, List<Repair>> in(JavaFileObject file) {
    return byFile.getOrDefault(file, Collections.emptyNavigableMap());
  }

  public boolean covers(Repair.Effect effect, JCDiagnostic diagnostic) {
    return covers(effect, diagnostic.getSource(), diagnostic.getPosition());
  }

  private boolean covers(Repair.Effect effect, @Nullable JavaFileObject file, long position) {
    Extents places = covered.get(effect);
    return places != null && places.contains(file, position);
  }

  /** Why a position has this effect; of several repairs, the one that begins nearest counts. */
  public @Nullable Cause causeAt(Repair.Effect effect, JavaFileObject file, long position) {
    if (!covers(effect, file, position)) {
      return null;
    }
    for (List<Repair> repairs : in(file).headMap((int) position, true).descendingMap().values()) {
      for (Repair repair : repairs) {
        if (repair.effect() == effect && repair.place().contains(position)) {
          return repair.cause();
        }
      }
    }
    return null;
  }
}

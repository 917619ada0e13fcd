package dev.lenient.internal.host.javac.defer.tree;

import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCSkip;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.tree.Extent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A source's imports and classes. Finding one costs the same however many there are. */
public final class TopLevel {
  private record Cache(Map<JCCompilationUnit, TopLevel> units) {}

  private final List<JCTree> declarations;
  private final NavigableMap<Long, JCClassDecl> classes = new TreeMap<>();
  private final NavigableMap<Long, JCImport> imports = new TreeMap<>();
  private @Nullable Map<String, List<String>> qualifiers;

  private TopLevel(JCCompilationUnit unit) {
    this.declarations = unit.defs;
    long afterHead = Long.MIN_VALUE;
    for (JCTree tree : declarations) {
      if (tree instanceof JCClassDecl type) {
        classes.put(classes.isEmpty() ? afterHead : TreeInfo.getStartPos(type), type);
      } else if (!(tree instanceof JCSkip)) {
        afterHead = Math.max(afterHead, Extent.of(tree).last() + 1L);
      }
      if (tree instanceof JCImport each) {
        imports.put((long) TreeInfo.getStartPos(each), each);
      }
    }
  }

  /** It is made anew once the source has been parsed again, or has lost a class. */
  @SuppressWarnings("ReferenceEquality") // javac's lists are replaced, not changed.
  public static TopLevel of(JCCompilationUnit unit, Context context) {
    Cache cache = context.get(Cache.class);
    if (cache == null) {
      cache = new Cache(new HashMap<>());
      context.put(Cache.class, cache);
    }
    return cache
        .units()
        .compute(
            unit,
            (key, known) ->
                known != null && known.declarations == unit.defs ? known : new TopLevel(unit));
  }

  /** Null in the package declaration and the imports. */
  public @Nullable JCClassDecl classAt(long position) {
    Map.Entry<Long, JCClassDecl> before = classes.floorEntry(position);
    return before == null ? null : before.getValue();
  }

  /** The part of the source that a class answers for. The first has the imports too. */
  public Extent shareOf(JCClassDecl type) {
    Long start = classes.floorKey((long) Math.max(type.pos, TreeInfo.getStartPos(type)));
    Long next = classes.higherKey(requireNonNullElse(start, classes.firstKey()));
    return new Extent(
        start == null || start.equals(classes.firstKey()) ? -1 : start.intValue(),
        next == null ? Integer.MAX_VALUE - 2 : next.intValue() - 1);
  }

  public @Nullable JCImport importAt(long position) {
    Map.Entry<Long, JCImport> before = imports.floorEntry(position);
    return before != null && Extent.of(before.getValue()).contains(position)
        ? before.getValue()
        : null;
  }

  /** The packages and classes from which an import may bring a simple name. */
  public List<String> originsOf(String name) {
    if (qualifiers == null) {
      qualifiers = new HashMap<>();
      for (ImportTree each : imports.values()) {
        String imported = each.getQualifiedIdentifier().toString();
        int dot = imported.lastIndexOf('.');
        if (dot >= 0) {
          qualifiers
              .computeIfAbsent(imported.substring(dot + 1), key -> new ArrayList<>())
              .add(imported.substring(0, dot));
        }
      }
    }
    List<String> origins = new ArrayList<>(qualifiers.getOrDefault(name, List.of()));
    origins.addAll(qualifiers.getOrDefault("*", List.of()));
    return origins;
  }
}

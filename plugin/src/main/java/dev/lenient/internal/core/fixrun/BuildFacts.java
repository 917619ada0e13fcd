package dev.lenient.internal.core.fixrun;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One compilation's view of a {@link FixFolder}. Each module is solved in its own javac, with its
 * own class path and processors, and so they agree through facts.
 */
public final class BuildFacts {
  private final Map<String, Set<String>> others = new HashMap<>();
  private final SortedSet<String> own = new TreeSet<>();
  private final @Nullable FixFolder folder;
  private final String name;

  private BuildFacts(@Nullable FixFolder folder, String name) {
    this.folder = folder;
    this.name = name;
  }

  /** For a compilation that is no part of a {@code fix} run. */
  public static BuildFacts alone() {
    return new BuildFacts(null, "");
  }

  /** For the compilation of these sources. */
  public static BuildFacts in(FixFolder folder, Collection<String> sources) throws IOException {
    byte[] all = String.join("\n", new TreeSet<>(sources)).getBytes(UTF_8);
    BuildFacts facts = new BuildFacts(folder, UUID.nameUUIDFromBytes(all).toString());
    for (Map.Entry<String, List<FixFolder.Line>> part : folder.facts().entrySet()) {
      for (FixFolder.Line line : part.getValue()) {
        if (!part.getKey().equals(facts.name)) {
          facts
              .others
              .computeIfAbsent(line.fact() + line.subject(), key -> new TreeSet<>())
              .add(line.value());
        } else if (line.fact().flowsBack()) {
          // A wish that was granted is not made again, and must not lapse for that.
          facts.own.add(line.toString());
        }
      }
    }
    return facts;
  }

  public boolean areShared() {
    return folder != null;
  }

  /** What the other compilations say. */
  public Set<String> about(Fact fact, String subject) {
    return others.getOrDefault(fact + subject, Set.of());
  }

  public void note(Fact fact, String subject, String value) {
    if (folder != null && (fact != Fact.WISHES || folder.takesWishes())) {
      own.add(new FixFolder.Line(fact, subject, value).toString());
    }
  }

  /** Leaves the facts in the folder, beside this compilation's part of the patch. */
  public void save(byte[] patch) throws IOException {
    requireNonNull(folder).save(name, own, patch);
  }
}

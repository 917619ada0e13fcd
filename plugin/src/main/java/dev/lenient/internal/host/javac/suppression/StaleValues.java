package dev.lenient.internal.host.javac.suppression;

import static java.util.stream.Collectors.toSet;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.compiler.access.Releases;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.values.ValueJudge;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Finds the values of javac's that silence nothing, for {@code stale}. */
public final class StaleValues {
  private final Context context;
  private @Nullable LintTrial trial;
  private final Map<URI, List<LintTrial.Warning>> byFile = new HashMap<>();

  private StaleValues(Context context) {
    this.context = context;
    context.put(StaleValues.class, this);
  }

  public static StaleValues instance(Context context) {
    StaleValues known = context.get(StaleValues.class);
    return known == null ? new StaleValues(context) : known;
  }

  /** Takes all the values of one or more top-level classes. */
  public List<Suppression> among(List<Suppression> all, JavaFileObject file, ValueJudge judge) {
    List<Suppression> stale = new ArrayList<>();
    int release = Releases.ofCompiler();
    for (Suppression each : Suppression.distinct(all)) {
      if (judge.isLintKey(each.value(), release)) {
        stale.add(each);
      }
    }
    // An editor would pay for a second analysis at each key stroke.
    if (stale.isEmpty()
        || Options.instance(context).isSet("ide")
        || !trial().covers(file.toUri())) {
      return List.of();
    }
    for (LintTrial.Warning warning :
        trial().warnings().stream().filter(each -> each.key().equals("overloads")).toList()) {
      // Either of two overloads can silence it, and they may be in different files.
      stale.removeIf(each -> each.value().equals(warning.key()));
    }
    for (LintTrial.Warning warning : byFile.getOrDefault(file.toUri(), List.of())) {
      Set<Integer> used = silencers(warning, all);
      stale.removeIf(each -> used.contains(each.position()));
    }
    return stale;
  }

  /** The innermost value around a warning is the one that is needed. */
  private static Set<Integer> silencers(LintTrial.Warning warning, List<Suppression> all) {
    Stream<Suppression> named =
        all.stream().filter(each -> meaning(each.value()).equals(meaning(warning.key())));
    if (warning.key().equals("this-escape")) {
      // It is silenced where construction starts, and may be reported in what that calls.
      return named.map(Suppression::position).collect(toSet());
    }
    List<Suppression> around =
        named.filter(each -> Extent.of(each.declaration()).contains(warning.position())).toList();
    int innermost = around.stream().mapToInt(each -> each.annotation().pos).max().orElse(-1);
    return around.stream()
        .filter(each -> each.annotation().pos == innermost)
        .map(Suppression::position)
        .collect(toSet());
  }

  /** javac 25 has renamed this key, and takes both names. */
  private static String meaning(String key) {
    return key.equals("synchronization") ? "identity" : key;
  }

  private LintTrial trial() {
    if (trial == null) {
      trial = new LintTrial(context);
      byFile.putAll(
          trial.warnings().stream().collect(Collectors.groupingBy(LintTrial.Warning::file)));
    }
    return trial;
  }
}

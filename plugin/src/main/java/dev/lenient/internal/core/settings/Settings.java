package dev.lenient.internal.core.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the arguments ask of one compilation.
 *
 * @param noWerror whether {@code -Werror} overlooks Lenient's warnings
 * @param keepApi whether the patch leaves the throws of public and protected members alone
 * @param fixRun where the patch goes instead of {@code fix}, under the command of that name
 * @param allowed more {@code @SuppressWarnings} values to accept; {@code *} matches any text
 * @param tools the only tools whose values are accepted; empty for all
 * @param stale whether a value of javac's that silences nothing is a finding
 */
public record Settings(
    Map<Kind, Level> levels,
    boolean defer,
    boolean imports,
    boolean noWerror,
    @Nullable Path report,
    @Nullable Path fix,
    boolean keepApi,
    @Nullable String fixRun,
    List<String> allowed,
    Set<Tool> tools,
    boolean stale) {

  public Level level(Kind kind) {
    return levels.getOrDefault(kind, Level.WARN);
  }

  /** Whether every class must be analysed before anything can fail the build. */
  public boolean needsWholeProgram() {
    return report != null || fix != null || fixRun != null;
  }

  /** Whether Lenient takes this kind's errors out of javac's hands, if only for a while. */
  public boolean intercepts(Kind kind) {
    return level(kind) != Level.ERROR || needsWholeProgram() || defer;
  }
}

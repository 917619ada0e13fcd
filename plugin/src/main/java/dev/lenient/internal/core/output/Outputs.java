package dev.lenient.internal.core.output;

import dev.lenient.internal.core.finding.Finding;
import dev.lenient.internal.core.fixrun.BuildFacts;
import dev.lenient.internal.core.fixrun.Fact;
import dev.lenient.internal.core.fixrun.FixFolder;
import dev.lenient.internal.core.text.PatchFile;
import dev.lenient.internal.core.text.PatchText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Stores what one compilation has made. A build may compile only what has changed, so what an
 * earlier file said of the other sources is kept.
 */
public final class Outputs {
  private final SourcePaths paths;
  private final Set<String> compiled;
  private final Consumer<String> user;
  private boolean partial;
  private @Nullable String limit;

  /** Takes the names of the compiled sources, and a way to tell the user. */
  public Outputs(SourcePaths paths, Set<String> compiled, Consumer<String> user) {
    this.paths = paths;
    this.compiled = compiled;
    this.user = user;
  }

  public void writeReport(Path requested, List<Finding> findings, boolean complete)
      throws IOException {
    OutputFile file = new OutputFile(requested, paths);
    Path written =
        write(
            file,
            earlier -> {
              List<Finding> all =
                  new ArrayList<>(SarifReader.outside(compiled, earlier, paths.base()));
              String mark = file.mark(all.isEmpty() ? List.of() : List.of(earlier));
              all.addAll(findings);
              all.sort(Comparator.comparing(finding -> paths.name(finding.file())));
              byte[] report = new SarifReport(paths).render(all, mark, complete);
              limit = GitHubLimits.passedBy(all.size(), report);
              return report;
            });
    if (limit != null) {
      tell("warning: " + written + " " + limit);
    }
  }

  public void writePatch(Path requested, PatchFile patch, boolean complete) throws IOException {
    OutputFile file = new OutputFile(requested, paths);
    Path written =
        write(
            file,
            earlier -> {
              partial = patch.keepFrom(PatchFile.parse(earlier), paths.base(), compiled);
              return patch.render(file.mark(partial ? List.of(earlier) : List.of()));
            });
    if (!complete) {
      tell(
          written + (partial ? " is incomplete" : " is empty") + ": repair the other errors first");
    } else if (partial) {
      tell(
          written
              + " keeps its earlier changes to the sources that were not compiled this time; compile them all, or delete it first, for a patch that is sure to fit");
    }
    if (!patch.files().isEmpty() && paths.isUnexpected()) {
      tell("apply " + written + " in " + paths.base());
    }
    int widened = patch.widenings().size();
    if (widened > 0) {
      tell(
          written
              + " widens "
              + widened
              + (widened == 1 ? " public signature" : " public signatures")
              + ", listed at its top; keep-api would widen none");
    }
    if (!patch.remarks().isEmpty()) {
      tell(
          "check these places after applying "
              + written
              + ":\n"
              + String.join("\n", patch.remarks()));
    }
  }

  /** Leaves this compilation's part for the {@code fix} command. */
  public void writePart(FixFolder run, BuildFacts facts, PatchText text, boolean complete)
      throws IOException {
    String roots = String.join(", ", paths.roots());
    if (!complete) {
      facts.note(Fact.FAILS, roots, "");
    }
    if (!paths.base().equals(run.base())) {
      facts.note(Fact.NEEDS_BASE, "", paths.base().toString());
    }
    text.counts()
        .forEach((change, count) -> facts.note(Fact.COUNTS, change.name(), count.toString()));
    facts.save(
        text.file()
            .render(
                OutputFile.markOf(
                    paths.roots().stream().map(SourcePaths::encode).toList(), List.of())));
  }

  private Path write(OutputFile file, OutputFile.Content content) throws IOException {
    Path written = file.write(content);
    if (!file.isRequested(written)) {
      tell("wrote " + written + ", as the file asked for is about other sources");
    }
    return written;
  }

  private void tell(String text) {
    user.accept("[lenient] " + text);
  }
}

package dev.lenient.internal.host.javac.output;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.finding.Finding;
import dev.lenient.internal.core.finding.SourceFile;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.output.SarifReport;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.text.PatchText;
import dev.lenient.internal.host.javac.access.CompilerControls;
import dev.lenient.internal.host.javac.fix.Patch;
import dev.lenient.internal.host.javac.fix.Repairs;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.tree.ParsedSource;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Writes the report and the patch, once, while the trees are analysed and not yet lowered. */
public final class OutputWriter {
  private final Context context;
  private final Settings settings;
  private final LogWriter log;
  private final GeneratedSources generated;
  private final List<JCCompilationUnit> units = new ArrayList<>();
  private final Map<JavacFinding, Verdict> findings = new LinkedHashMap<>();
  private boolean done;

  public OutputWriter(
      Context context, Settings settings, LogWriter log, GeneratedSources generated) {
    this.context = context;
    this.settings = settings;
    this.log = log;
    this.generated = generated;
    CompilerControls.keepWholeProgram(context);
    for (Path file : new Path[] {settings.report(), settings.fix()}) {
      try {
        if (file != null && !done) {
          OutputFile.probe(file);
        }
      } catch (IOException e) {
        log.fail(OutputFile.explain(file, e));
        done = true;
      }
    }
  }

  public void add(JavacFinding finding, Verdict verdict) {
    findings.put(finding, verdict);
  }

  public void parsed(JCCompilationUnit unit) {
    units.add(unit);
  }

  /**
   * Does nothing the second time.
   *
   * @param complete whether javac has analysed every class, and found no error of its own
   * @param asWritten whether every declaration is what its source says, as a patch needs
   */
  public void write(boolean complete, boolean asWritten) {
    if (done) {
      return;
    }
    done = true;
    Map<SourceFile, String> packages = new HashMap<>();
    for (JCCompilationUnit unit : units) {
      if (!generated.contains(unit.sourcefile)) {
        packages.put(ParsedSource.fileOf(unit.sourcefile), String.valueOf(unit.getPackageName()));
      }
    }
    SourcePaths paths = new SourcePaths(packages);
    Path report = settings.report();
    Path fix = settings.fix();
    Path current = report != null ? report : requireNonNull(fix);
    try {
      Map<JavaFileObject, ParsedSource> sources = new LinkedHashMap<>();
      SourcePositions positions = JavacTrees.instance(context).getSourcePositions();
      for (JCCompilationUnit unit : units) {
        sources.put(unit.sourcefile, new ParsedSource(unit, positions));
      }
      if (report != null) {
        OutputFile file = new OutputFile(report, paths);
        write(file, new SarifReport(paths).render(plain(sources, paths), file.mark(), complete));
      }
      if (fix != null) {
        current = fix;
        Patch patch = new Patch(context, paths, generated, sources.values());
        writePatch(new OutputFile(fix, paths), patch, complete && asWritten);
      }
    } catch (IOException e) {
      log.fail(OutputFile.explain(current, e));
    }
  }

  private List<Finding> plain(Map<JavaFileObject, ParsedSource> sources, SourcePaths paths) {
    List<JavacFinding> inOrder = new ArrayList<>(findings.keySet());
    inOrder.sort(
        Comparator.comparing((JavacFinding each) -> paths.name(ParsedSource.fileOf(each.file())))
            .thenComparingInt(JavacFinding::position));
    return inOrder.stream().map(finding -> plain(finding, sources.get(finding.file()))).toList();
  }

  private Finding plain(JavacFinding finding, @Nullable ParsedSource source) {
    return new Finding(
        finding.kind(),
        requireNonNull(findings.get(finding)),
        ParsedSource.fileOf(finding.file()),
        source == null || finding.position() < 0 ? null : Regions.of(finding, source),
        log.messages().text(finding));
  }

  private void writePatch(OutputFile file, Patch patch, boolean complete) throws IOException {
    if (!complete) {
      Path written = write(file, new byte[0]);
      log.tell("[lenient] " + written + " is empty: repair the other errors first");
      return;
    }
    Repairs.plan(context, settings, findings.keySet(), patch);
    PatchText text = patch.finish();
    Path written = write(file, text.render(file.mark()));
    if (!text.remarks().isEmpty()) {
      log.tell(
          "[lenient] check these places after applying "
              + written
              + ":\n"
              + String.join("\n", text.remarks()));
    }
  }

  private Path write(OutputFile file, byte[] content) throws IOException {
    Path written = file.write(content);
    if (!file.isRequested(written)) {
      log.tell("[lenient] wrote " + written + ", as the file asked for is about other sources");
    }
    return written;
  }
}

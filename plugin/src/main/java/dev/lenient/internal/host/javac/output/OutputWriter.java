package dev.lenient.internal.host.javac.output;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.CompilerControls;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.finding.Finding;
import dev.lenient.internal.core.finding.SourceFile;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.fixrun.BuildFacts;
import dev.lenient.internal.core.fixrun.FixFolder;
import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.output.Outputs;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.output.WorkingFolder;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.fix.Repairs;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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
        if (file != null && !done && (file.isAbsolute() || !WorkingFolder.isGradles())) {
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
    FixFolder run = settings.fixRun() == null ? null : FixFolder.decode(settings.fixRun());
    Path current = Path.of("");
    try {
      Path report = locate(settings.report(), packages);
      Path fix = run != null ? run.folder() : locate(settings.fix(), packages);
      current = requireNonNull(fix != null ? fix : report);
      SourcePaths paths = new SourcePaths(packages, current, run == null ? null : run.base());
      Map<JavaFileObject, ParsedSource> sources = new LinkedHashMap<>();
      SourcePositions positions = JavacTrees.instance(context).getSourcePositions();
      for (JCCompilationUnit unit : units) {
        sources.put(unit.sourcefile, new ParsedSource(unit, positions));
      }
      Set<String> compiled =
          sources.values().stream().map(each -> paths.name(each.file())).collect(toSet());
      Outputs files = new Outputs(paths, compiled, log::tell);
      if (report != null) {
        current = report;
        files.writeReport(report, plain(sources, paths), complete);
      }
      if (fix != null) {
        current = fix;
        BuildFacts facts = run == null ? BuildFacts.alone() : BuildFacts.in(run, namesOf(packages));
        Patch patch = new Patch(context, paths, generated, sources.values());
        if (complete && asWritten) {
          Repairs.plan(context, settings, findings.keySet(), patch, facts);
        }
        if (run != null) {
          files.writePart(run, facts, patch.finish(), complete && asWritten);
        } else {
          files.writePatch(fix, patch.finish().file(), complete && asWritten);
        }
      }
    } catch (UncheckedIOException e) {
      log.fail(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      log.fail(OutputFile.explain(current, e));
    }
  }

  private static List<String> namesOf(Map<SourceFile, String> sources) {
    return sources.keySet().stream()
        .map(file -> file.uri().toString())
        .filter(name -> !SourcePaths.isBuildOutput(name))
        .toList();
  }

  private static @Nullable Path locate(@Nullable Path requested, Map<SourceFile, String> sources) {
    if (requested == null) {
      return null;
    }
    try {
      Path file =
          WorkingFolder.resolve(
              requested,
              sources.keySet().stream()
                  .flatMap(source -> Stream.ofNullable(SourcePaths.onDisk(source.uri())))
                  .min(Comparator.naturalOrder())
                  .orElse(null));
      OutputFile.probe(file);
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(OutputFile.explain(requested, e), e);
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
        log.messages().text(finding),
        source == null || finding.position() < 0
            ? ""
            : source
                .text()
                .substring(
                    source.lineStart(finding.position()), source.lineEnd(finding.position())));
  }
}

package dev.lenient.internal.compilation;

import static java.util.Objects.requireNonNull;

import com.sun.source.util.SourcePositions;
import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.finding.Announcer;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.fix.Repairs;
import dev.lenient.internal.fix.patch.Patch;
import dev.lenient.internal.javac.CompilerControls;
import dev.lenient.internal.output.OutputFile;
import dev.lenient.internal.output.SourcePaths;
import dev.lenient.internal.output.SourceText;
import dev.lenient.internal.report.SarifReport;
import dev.lenient.internal.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;

/** Writes the report and the patch, once, while the trees are analysed and not yet lowered. */
final class Outputs {
  private final Context context;
  private final Settings settings;
  private final Messages messages;
  private final Announcer announcer;
  private final Ledger ledger;
  private final List<JCCompilationUnit> units = new ArrayList<>();
  private boolean done;

  Outputs(
      Context context, Settings settings, Messages messages, Announcer announcer, Ledger ledger) {
    this.context = context;
    this.settings = settings;
    this.messages = messages;
    this.announcer = announcer;
    this.ledger = ledger;
    CompilerControls.keepWholeProgram(context);
    for (Path file : new Path[] {settings.report(), settings.fix()}) {
      try {
        if (file != null && !done) {
          OutputFile.probe(file);
        }
      } catch (IOException e) {
        announcer.fail(OutputFile.explain(file, e));
        done = true;
      }
    }
  }

  void parsed(JCCompilationUnit unit) {
    units.add(unit);
  }

  /**
   * Does nothing the second time.
   *
   * @param complete whether javac has analysed every class, and found no error of its own
   */
  void write(boolean complete) {
    if (done) {
      return;
    }
    done = true;
    SourcePaths paths =
        new SourcePaths(
            units.stream().filter(unit -> !ledger.isGenerated(unit.sourcefile)).toList());
    Path report = settings.report();
    Path fix = settings.fix();
    Path current = report != null ? report : requireNonNull(fix);
    try {
      Map<JavaFileObject, SourceText> sources = new LinkedHashMap<>();
      SourcePositions positions = JavacTrees.instance(context).getSourcePositions();
      for (JCCompilationUnit unit : units) {
        sources.put(unit.sourcefile, new SourceText(unit, positions));
      }
      if (report != null) {
        OutputFile file = new OutputFile(report, paths);
        write(
            file,
            new SarifReport(sources, paths, messages)
                .render(ledger.items(), file.mark(), complete));
      }
      if (fix != null) {
        current = fix;
        Patch patch = new Patch(context, paths, ledger, sources.values());
        writePatch(new OutputFile(fix, paths), patch, complete);
      }
    } catch (IOException e) {
      announcer.fail(OutputFile.explain(current, e));
    }
  }

  private void writePatch(OutputFile file, Patch patch, boolean complete) throws IOException {
    if (!complete) {
      Path written = write(file, new byte[0]);
      announcer.tell("[lenient] " + written + " is empty: repair the other errors first");
      return;
    }
    Repairs.plan(context, settings, ledger, patch);
    Path written = write(file, patch.render(file.mark()));
    if (!patch.remarks().isEmpty()) {
      announcer.tell(
          "[lenient] check these places after applying "
              + written
              + ":\n"
              + String.join("\n", patch.remarks()));
    }
  }

  private Path write(OutputFile file, byte[] content) throws IOException {
    Path written = file.write(content);
    if (!file.isRequested(written)) {
      announcer.tell(
          "[lenient] wrote " + written + ", as the file asked for is about other sources");
    }
    return written;
  }
}

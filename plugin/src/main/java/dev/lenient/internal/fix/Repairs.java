package dev.lenient.internal.fix;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.deadcode.DeadRegion;
import dev.lenient.internal.deadcode.LateDeadCode;
import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.fix.exceptions.Exceptions;
import dev.lenient.internal.fix.exceptions.Handler;
import dev.lenient.internal.fix.exceptions.Solver;
import dev.lenient.internal.fix.patch.Editor;
import dev.lenient.internal.fix.patch.Patch;
import dev.lenient.internal.output.SourceText;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.settings.Settings;
import dev.lenient.internal.suppression.ValueJudge;
import dev.lenient.internal.tree.Extent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Plans the whole patch. */
public final class Repairs {
  private static final Set<Kind> REPAIRED =
      EnumSet.of(
          Kind.UNREACHABLE,
          Kind.UNREPORTED,
          Kind.NEVER_THROWN,
          Kind.ALREADY_CAUGHT,
          Kind.OVERRIDE_THROWS,
          Kind.SUPPRESSION);

  private final Context context;
  private final Patch patch;
  private final Workshop workshop;
  private final DeadCodeRepair deadCode;
  private final Map<Editor, List<Integer>> deferred = new HashMap<>();

  private Repairs(Context context, Patch patch) {
    this.context = context;
    this.patch = patch;
    this.workshop = new Workshop(context, patch);
    this.deadCode = new DeadCodeRepair(workshop);
  }

  public static void plan(Context context, Settings settings, Ledger ledger, Patch patch) {
    Repairs repairs = new Repairs(context, patch);
    boolean exceptions = false;
    for (Ledger.Item item : ledger.items()) {
      Finding finding = item.finding();
      repairs.take(finding);
      exceptions |= finding.kind().isLeniency() && finding.region() == null;
    }
    if (exceptions) {
      repairs.repairExceptions();
    }
    SuppressionRepair suppressions = new SuppressionRepair(patch, new ValueJudge(settings));
    patch.editors().forEach(suppressions::repair);
    repairs.workshop.writeImports();
  }

  private void take(Finding finding) {
    Editor editor = patch.editor(finding.file());
    String obstacle = patch.obstacle(editor);
    if (finding.kind() == Kind.DEFERRED) {
      deferred.computeIfAbsent(editor, key -> new ArrayList<>()).add(finding.position());
      obstacle = "no repair is known for " + finding.error().getMessage(Locale.ROOT);
    }
    if (!REPAIRED.contains(finding.kind()) && obstacle == null) {
      obstacle = "no repair is known";
    }
    if (obstacle != null) {
      patch.remark(
          editor, finding.position(), "not repaired (" + finding.kind().id() + "): " + obstacle);
    } else if (finding.region() != null) {
      deadCode.repair(finding.region(), editor);
    }
  }

  /** Taking out a catch can kill the code after it, which may be all that another catch had. */
  private void repairExceptions() {
    Set<JCTree> absent = new HashSet<>();
    Set<JCTree> initializers = new HashSet<>();
    Solver solver;
    int known;
    do {
      known = absent.size();
      solver = new Solver(context, patch, absent, this::mustStay);
      Set<JCTree> gone = new HashSet<>(absent);
      Map<JCClassDecl, Editor> affected = new LinkedHashMap<>();
      for (Handler handler : solver.handlers()) {
        if (handler.staying().isEmpty()) {
          gone.add(handler.clause());
          affected.put(handler.body().place().type(), handler.body().place().editor());
        }
      }
      affected.forEach(
          (type, editor) -> {
            for (DeadRegion region : LateDeadCode.in(type, gone)) {
              if (absent.addAll(region.code())
                  || (region.code().isEmpty() && initializers.add(region.place()))) {
                deadCode.repair(region, editor);
              }
            }
          });
    } while (absent.size() > known);

    solver.declarations().forEach(new ThrowsRepair(workshop, solver.signatures())::repair);
    solver.wraps().forEach(new WrapRepair(workshop, solver, new Exceptions(context))::repair);
    new CatchRepair().repair(solver.handlers());
  }

  /** What a statement with a deferred error will throw, once it is repaired, is not known. */
  private boolean mustStay(Handler handler) {
    Editor editor = handler.body().place().editor();
    SourceText source = editor.source();
    return patch.obstacle(editor) != null
        || source.end(handler.clause()) < 0
        || !source.text().startsWith("catch", source.start(handler.clause()))
        || deferred.getOrDefault(editor, List.of()).stream()
            .anyMatch(Extent.of(handler.body().tree())::contains);
  }
}

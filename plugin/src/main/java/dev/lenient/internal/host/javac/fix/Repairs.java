package dev.lenient.internal.host.javac.fix;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.tree.Capture;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.fixrun.BuildFacts;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.core.values.ValueJudge;
import dev.lenient.internal.host.javac.deadcode.LateDeadCode;
import dev.lenient.internal.host.javac.fix.exceptions.Handler;
import dev.lenient.internal.host.javac.fix.exceptions.OtherModules;
import dev.lenient.internal.host.javac.fix.exceptions.Solver;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.suppression.StaleValues;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Plans the whole patch. */
public final class Repairs {
  private static final Set<Kind> ABOUT_EXCEPTIONS =
      EnumSet.of(Kind.UNREPORTED, Kind.NEVER_THROWN, Kind.ALREADY_CAUGHT, Kind.OVERRIDE_THROWS);

  private final Context context;
  private final Patch patch;
  private final RepairContext shared;
  private final DeadCodeRepair deadCode;
  private final CaptureRepair captures;
  private final Set<SourceEditor> misnamed = new LinkedHashSet<>();
  private final Map<SourceEditor, List<Integer>> deferred = new HashMap<>();

  private Repairs(Context context, Patch patch) {
    this.context = context;
    this.patch = patch;
    this.shared = new RepairContext(context, patch);
    this.deadCode = new DeadCodeRepair(shared);
    this.captures = new CaptureRepair(shared);
  }

  public static void plan(
      Context context,
      Settings settings,
      Collection<JavacFinding> findings,
      Patch patch,
      BuildFacts facts) {
    Repairs repairs = new Repairs(context, patch);
    // Another module may call this one, or have changed what this one calls.
    boolean exceptions = facts.areShared();
    for (JavacFinding finding : findings) {
      repairs.take(finding);
      exceptions |= ABOUT_EXCEPTIONS.contains(finding.kind());
    }
    if (exceptions) {
      repairs.repairExceptions(
          new Solver(context, patch, new OtherModules(context, facts), settings.keepApi()));
    }
    SuppressionRepair suppressions =
        new SuppressionRepair(
            patch,
            new ValueJudge(settings),
            settings.stale() ? StaleValues.instance(context) : null);
    patch.editors().forEach(suppressions::repair);
    repairs.shared.writeHelpersAndImports();
    repairs.misnamed.forEach(editor -> FileNameRepair.repair(editor, patch));
  }

  private void take(JavacFinding finding) {
    SourceEditor editor = patch.editor(finding.file());
    String obstacle = patch.obstacle(editor);
    if (finding.kind() == Kind.DEFERRED) {
      deferred.computeIfAbsent(editor, key -> new ArrayList<>()).add(finding.position());
      obstacle = "no repair is known for " + finding.error().getMessage(Locale.ROOT);
    }
    if (obstacle != null) {
      patch.leave(editor, finding.position(), finding.kind().id(), obstacle);
    } else if (finding.region() != null) {
      deadCode.repair(finding.region(), editor);
    } else if (finding.kind() == Kind.CAPTURED) {
      JCTree use = finding.error().getDiagnosticPosition().getTree();
      patch.count(Change.CAPTURE);
      captures.repair(requireNonNull(Capture.of(finding.error(), context)), use, editor);
    } else if (finding.kind() == Kind.IMPORT) {
      patch.count(Change.IMPORT);
      shared.addImport(finding.importedClass(), editor);
    } else if (finding.kind() == Kind.FILE_NAME) {
      misnamed.add(editor);
    }
  }

  /** Taking out a catch can kill the code after it, which may be all that another catch had. */
  private void repairExceptions(Solver solver) {
    Set<JCTree> absent = new HashSet<>();
    Set<JCTree> initializers = new HashSet<>();
    Solver.Solution solution;
    int known;
    do {
      known = absent.size();
      solution = solver.solve(absent, this::mustStay);
      Set<JCTree> gone = new HashSet<>(absent);
      Map<JCClassDecl, SourceEditor> affected = new LinkedHashMap<>();
      for (Handler handler : solution.handlers()) {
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

    solution.tellOtherModules();
    solution.declarations().forEach(new ThrowsRepair(shared, solution.signatures())::repair);
    solution.signatures().narrowed().forEach(new InheritedRepair(shared)::repair);
    RethrowRepair rethrows = new RethrowRepair(shared, solution);
    solution.announcements().forEach(rethrows::announce);
    solution.unsettled().forEach(rethrows::repair);
    new CatchRepair(shared).repair(solution.handlers());
    SneakyThrowsRepair.repair(solution.handlers(), patch);
  }

  /** What a statement with a deferred error will throw, once it is repaired, is not known. */
  private boolean mustStay(Handler handler) {
    SourceEditor editor = handler.body().place().editor();
    return !handler.isWritten()
        || deferred.getOrDefault(editor, List.of()).stream()
            .anyMatch(Extent.of(handler.body().tree())::contains);
  }
}

package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.imports.NameUses;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Level;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.values.LenientValues;
import dev.lenient.internal.host.eclipse.EditorLog;
import dev.lenient.internal.host.eclipse.project.Projects;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.IProblem;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.impl.ReferenceContext;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblem;
import org.eclipse.jdt.internal.compiler.problem.ProblemHandler;
import org.eclipse.jdt.internal.compiler.problem.ProblemSeverities;
import org.jspecify.annotations.Nullable;

/**
 * Turns ecj's errors of the lenient kinds into warnings. They keep their ids, and so their quick
 * fixes.
 */
final class ProblemExcuser {
  /** What ecj has to say, before it is put into words. */
  record Report(int id, List<String> arguments, List<String> shortArguments, int start, int end) {
    Report(
        int id,
        String @Nullable [] arguments,
        String @Nullable [] shortArguments,
        int start,
        int end) {
      this(id, listOf(arguments), listOf(shortArguments), start, end);
    }

    private static List<String> listOf(String @Nullable [] texts) {
      return texts == null ? List.of() : Arrays.asList(texts);
    }
  }

  /** What one compilation of a source has learnt. */
  private static final class Source {
    @Nullable Settings settings;
    boolean hasDeadCode;
    final Set<String> said = new HashSet<>();
    final IdentityHashMap<CategorizedProblem, Kind> warnings = new IdentityHashMap<>();
  }

  /** Valid code never gets here, and so reads no file. */
  private final Map<CompilationResult, Source> sources =
      Collections.synchronizedMap(new WeakHashMap<>());

  boolean allows(Kind kind, Scope scope) {
    return level(kind, scope.referenceCompilationUnit().compilationResult) != Level.ERROR;
  }

  boolean resolvesImports(CompilationResult result) {
    Settings settings = source(result).settings;
    return settings != null && settings.imports();
  }

  /** It has the id of the error, for which the editor offers the import as a quick fix. */
  void warnOfImport(String qualified, String name, CompilationResult result) {
    if (level(Kind.IMPORT, result) == Level.WARN && source(result).said.add(qualified)) {
      int start = NameUses.first(new String(result.compilationUnit.getContents()), name);
      Report report =
          new Report(
              IProblem.UndefinedType, List.of(name), List.of(), start, start + name.length() - 1);
      String text = "[" + Kind.IMPORT.tag() + "] " + Candidates.warning(qualified);
      source(result).warnings.put(record(report.id(), text, report, result), Kind.IMPORT);
    }
  }

  boolean takes(
      ProblemHandler handler,
      Report report,
      @Nullable ReferenceContext context,
      @Nullable CompilationResult result) {
    if (context == null || result == null) {
      return false;
    } else if (report.id() == IProblem.UnhandledWarningToken) {
      return LenientValues.includes(report.arguments().get(0)) && source(result).settings != null;
    }
    Kind kind = kindOf(report);
    if (kind == null || level(kind, result) == Level.ERROR) {
      return false;
    }
    if (!handler.policy.ignoreAllErrors()) {
      source(result).hasDeadCode |= kind == Kind.UNREACHABLE;
      warn(kind, handler, report, result);
    }
    return true;
  }

  void warn(Kind kind, ProblemHandler handler, Report report, CompilationResult result) {
    String about = kind == Kind.ALREADY_CAUGHT ? "" : report.arguments().toString();
    if (level(kind, result) != Level.WARN
        || !source(result).said.add(kind.id() + report.start() + about)) {
      return;
    }
    int id =
        report.id() == IProblem.UndefinedConstructorInImplicitConstructorCall
            ? IProblem.UnhandledException
            : report.id();
    String text =
        handler.problemFactory.getLocalizedMessage(
            id, report.shortArguments().toArray(new String[0]));
    source(result).warnings.put(record(id, "[" + kind.tag() + "] " + text, report, result), kind);
  }

  /** Takes back the warnings that are silenced, now that all values and constants are known. */
  void finish(CompilationUnitDeclaration unit) {
    CompilationResult result = unit.compilationResult;
    Source source = sources.get(result);
    if (source == null || source.warnings.isEmpty()) {
      return;
    }
    Silencers silencers = new Silencers(unit);
    DeadRanges dead = source.hasDeadCode ? new DeadRanges(unit) : null;
    List<CategorizedProblem> kept = new ArrayList<>();
    for (CategorizedProblem problem : Arrays.copyOf(result.problems, result.problemCount)) {
      Kind kind = source.warnings.get(problem);
      int start = problem.getSourceStart();
      if (kind != null
          && (silencers.cover(kind, start)
              || (kind != Kind.UNREACHABLE
                  && kind != Kind.IMPORT
                  && dead != null
                  && dead.contain(start)))) {
        result.removeProblem(problem);
      } else {
        kept.add(problem);
      }
    }
    result.problems = kept.toArray(new CategorizedProblem[result.problems.length]);
  }

  private static @Nullable Kind kindOf(Report report) {
    return switch (report.id()) {
      case IProblem.CodeCannotBeReached, IProblem.InitializerMustCompleteNormally ->
          Kind.UNREACHABLE;
      case IProblem.UnhandledException,
          IProblem.UnhandledExceptionInDefaultConstructor,
          IProblem.UnhandledExceptionOnAutoClose ->
          Kind.UNREPORTED;
      // A constructor that is really missing comes with its class and its parameters.
      case IProblem.UndefinedConstructorInImplicitConstructorCall ->
          report.arguments().size() == 1 ? Kind.UNREPORTED : null;
      case IProblem.UnreachableCatch -> Kind.NEVER_THROWN;
      case IProblem.InvalidCatchBlockSequence, IProblem.InvalidUnionTypeReferenceSequence ->
          Kind.ALREADY_CAUGHT;
      case IProblem.IncompatibleExceptionInThrowsClause,
          IProblem.IncompatibleExceptionInInheritedMethodThrowsClause,
          IProblem.IncompatibleExceptionInThrowsClauseForNonInheritedInterfaceMethod ->
          Kind.OVERRIDE_THROWS;
      case IProblem.PublicClassMustMatchFileName -> Kind.FILE_NAME;
      default -> null;
    };
  }

  private Level level(Kind kind, CompilationResult result) {
    Settings settings = source(result).settings;
    return settings == null ? Level.ERROR : settings.level(kind);
  }

  private Source source(CompilationResult result) {
    Source source = sources.get(result);
    if (source == null) {
      source = new Source();
      sources.put(result, source);
      try {
        source.settings =
            result.getFileName() == null
                ? null
                : Projects.settingsOf(new String(result.getFileName()));
      } catch (UsageException e) {
        EditorLog.once("leaves a project strict: " + e.getMessage());
        Report atTheTop = new Report(IProblem.Unclassified, List.of(), List.of(), 0, 0);
        record(
            IProblem.Unclassified,
            "[lenient] is off for this file: " + e.getMessage(),
            atTheTop,
            result);
      }
    }
    return source;
  }

  private static CategorizedProblem record(
      int id, String message, Report report, CompilationResult result) {
    int[] lineEnds = result.getLineSeparatorPositions();
    int found = Arrays.binarySearch(lineEnds, report.start());
    int line = (found < 0 ? -found - 1 : found) + 1;
    int column = report.start() - (line == 1 ? -1 : lineEnds[line - 2]);
    CategorizedProblem problem =
        new DefaultProblem(
            result.getFileName(),
            message,
            id,
            report.arguments().toArray(new String[0]),
            ProblemSeverities.Warning,
            report.start(),
            report.end(),
            line,
            column);
    result.record(problem, null, false);
    return problem;
  }
}

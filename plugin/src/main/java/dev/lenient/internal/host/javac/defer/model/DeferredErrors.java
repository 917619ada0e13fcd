package dev.lenient.internal.host.javac.defer.model;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.util.DiagnosticSource;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Pair;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Remark;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Every error, and what has become known of it. Nothing is changed or taken out: that an error only
 * echoes another, or has lost its warning, is one more entry.
 */
public final class DeferredErrors {

  private final LogWriter log;
  private final PendingFindings findings;
  private final RepairLog repairs;
  private final Function<JCDiagnostic, Remark> advice;
  private final Map<JavaFileObject, NavigableMap<Long, List<JCDiagnostic>>> reported =
      new LinkedHashMap<>();
  private final Map<JCDiagnostic, Cause> described = new HashMap<>();
  private final Map<JCDiagnostic, Cause> echoes = new HashMap<>();
  private final Set<JCDiagnostic> silenced = new HashSet<>();
  private final Map<Name, Cause> inaccessibleClasses = new HashMap<>();
  private final Map<Pair<JavaFileObject, Name>, Cause> unknownClasses = new HashMap<>();

  DeferredErrors(
      LogWriter log,
      PendingFindings findings,
      RepairLog repairs,
      Function<JCDiagnostic, Remark> advice) {
    this.advice = advice;

    this.log = log;
    this.findings = findings;
    this.repairs = repairs;
  }

  /** Returns its cause. As javac does, it reports one error a place. */
  public Cause report(JCDiagnostic error) {
    findings.defer(error.getSource(), error);
    Cause earlier = earlierCauseOf(error);
    if (earlier != null) {
      addEcho(error, earlier);
      return earlier;
    }
    Cause cause = causeOf(error);
    inFile(error.getSource())
        .computeIfAbsent(error.getPosition(), key -> new ArrayList<>())
        .add(error);
    findings.add(new JavacFinding(Kind.DEFERRED, error).with(advice.apply(error)));
    if (JavacErrors.isUnknownClass(error)) {
      unknownClasses.putIfAbsent(unknownClassOf(error), cause);
    }
    ClassSymbol inaccessible = JavacErrors.inaccessibleClass(error);
    if (inaccessible != null) {
      addUnloadable(inaccessible, cause);
    }
    return cause;
  }

  public void addUnloadable(ClassSymbol type, Cause cause) {
    inaccessibleClasses.putIfAbsent(type.name, cause);
  }

  /** For a fault that javac does not see. */
  public Cause reportOwn(JCCompilationUnit unit, JCTree place, String text) {
    return report(log.messages().errorText(unit.sourcefile, place, text));
  }

  private @Nullable Cause earlierCauseOf(JCDiagnostic error) {
    JCDiagnostic there = warnedAt(error);
    Cause earlier =
        there != null
            ? causeOf(there)
            : repairs.causeAt(Repair.Effect.REWRITES, error.getSource(), error.getPosition());
    if (earlier == null && !inaccessibleClasses.isEmpty()) {
      // Once javac has failed to read a class, it says only that it cannot find that name.
      earlier = inaccessibleClasses.get(JavacErrors.unknownName(error));
    }
    return earlier == null && isCopy(error) ? unknownClasses.get(unknownClassOf(error)) : earlier;
  }

  /**
   * Lombok copies a field's type into the methods that it makes, at places that do not spell it.
   */
  private static boolean isCopy(JCDiagnostic error) {
    if (!JavacErrors.isUnknownClass(error)
        || !(error.getDiagnosticPosition().getTree() instanceof JCIdent name)) {
      return false;
    }
    DiagnosticSource source = error.getDiagnosticSource();
    int position = (int) error.getPosition();
    String line = source.getLine(position);
    return line != null
        && !line.startsWith(name.toString(), source.getColumnNumber(position, false) - 1);
  }

  private static Pair<JavaFileObject, Name> unknownClassOf(JCDiagnostic error) {
    return Pair.of(error.getSource(), requireNonNull(JavacErrors.unknownName(error)));
  }

  /** The error itself, or the one that it echoes. */
  public Cause causeOf(JCDiagnostic error) {
    Cause root = echoes.get(error);
    if (root == null) {
      return described.computeIfAbsent(error, this::describe);
    }
    return root.diagnostic() == null ? root : causeOf(root.diagnostic());
  }

  /** An error has one root, which is never itself, not even by way of others. */
  private boolean addEcho(JCDiagnostic error, Cause root) {
    Cause last = root.diagnostic() == null ? root : causeOf(root.diagnostic());
    return !error.equals(last.diagnostic()) && echoes.putIfAbsent(error, last) == null;
  }

  private Cause describe(JCDiagnostic error) {
    String text = log.messages().text(error);
    int firstBreak = text.indexOf('\n');
    DeferredError plain =
        log.messages()
            .plain(error, JavacErrors.summaryOf(error, text) + advice.apply(error).text());
    return new Cause(plain, firstBreak < 0 ? "" : text.substring(firstBreak), error);
  }

  /** Has the warning say what the repair has cost. */
  public void remark(Cause cause, Remark remark) {
    JCDiagnostic error = cause.diagnostic();
    if (error != null && isReported(error)) {
      JavacFinding plain = new JavacFinding(Kind.DEFERRED, error);
      findings.remove(plain);
      findings.add(plain.with(advice.apply(error).and(remark)));
    }
  }

  /**
   * For an error that has turned out to be only an effect of another. It keeps its warning if that
   * other has none in this compilation.
   */
  public void echo(JCDiagnostic error, Cause root) {
    if (root.error().line() > 0 && addEcho(error, root) && !root.isFromClassFile()) {
      silence(error);
    }
  }

  /** Warns of a place that throws for an error of an earlier compilation; returns what to throw. */
  public Cause explain(Cause cause, JCCompilationUnit unit, JCTree use, JCTree failing) {
    if (!cause.isFromClassFile()) {
      return cause;
    } else if (cause.error().line() == 0) {
      return reportOwn(unit, use, cause.error().message());
    } else if (within(unit, Extent.of(failing)).isEmpty()) {
      String text =
          "this uses code that was compiled with an error: "
              + cause.error().place()
              + ": "
              + cause.error().message();
      echo(requireNonNull(reportOwn(unit, use, text).diagnostic()), cause);
    }
    return cause;
  }

  /** For an error that has turned out to be beyond repair. */
  public void giveBack(JCDiagnostic error) {
    silence(error);
    log.giveBack(error);
  }

  private void silence(JCDiagnostic error) {
    if (isReported(error)) {
      silenced.add(error);
      findings.remove(new JavacFinding(Kind.DEFERRED, error));
    }
  }

  private boolean isReported(JCDiagnostic error) {
    return error.equals(warnedAt(error));
  }

  /** The error that has the warning at the place of this one. */
  private @Nullable JCDiagnostic warnedAt(JCDiagnostic error) {
    return warnedAmong(inFile(error.getSource()).getOrDefault(error.getPosition(), List.of()));
  }

  private @Nullable JCDiagnostic warnedAmong(List<JCDiagnostic> atOnePlace) {
    for (JCDiagnostic error : atOnePlace) {
      if (!silenced.contains(error)) {
        return error;
      }
    }
    return null;
  }

  public boolean isInDeadCode(JCDiagnostic error) {
    return findings.isDead(error.getSource(), error.getPosition());
  }

  public boolean any() {
    return !described.isEmpty() || !echoes.isEmpty();
  }

  public boolean javacHasErrors() {
    return log.hasErrors();
  }

  /** The causes of the warnings in a part of a source, in its order. */
  public List<Cause> within(JCCompilationUnit unit, Extent extent) {
    return List.copyOf(at(unit, extent).values());
  }

  /** The same by position. */
  public Map<Long, Cause> at(JCCompilationUnit unit, Extent extent) {
    Map<Long, Cause> found = new TreeMap<>();
    if (extent.first() <= extent.last()) {
      for (List<JCDiagnostic> place :
          inFile(unit.sourcefile).subMap((long) extent.first(), extent.last() + 1L).values()) {
        JCDiagnostic error = warnedAmong(place);
        if (error != null) {
          found.put(error.getPosition(), causeOf(error));
        }
      }
    }
    return found;
  }

  /** An error that says this class is unknown, from the given source if that has one. */
  public @Nullable Cause aboutUnknownClass(Name name, JCCompilationUnit unit) {
    Cause near = unknownClasses.get(Pair.of(unit.sourcefile, name));
    return near != null
        ? near
        : unknownClasses.entrySet().stream()
            .filter(each -> each.getKey().snd == name)
            .map(Map.Entry::getValue)
            .min(Comparator.comparing(Cause::error))
            .orElse(null);
  }

  /** Each has a warning. */
  public List<JCDiagnostic> all() {
    return reported.values().stream()
        .flatMap(inFile -> inFile.values().stream())
        .flatMap(List::stream)
        .filter(error -> !silenced.contains(error))
        .toList();
  }

  private NavigableMap<Long, List<JCDiagnostic>> inFile(JavaFileObject file) {
    return reported.computeIfAbsent(file, key -> new TreeMap<>());
  }
}

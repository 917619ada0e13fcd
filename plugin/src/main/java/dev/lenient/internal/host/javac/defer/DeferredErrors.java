package dev.lenient.internal.host.javac.defer;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.DiagnosticSource;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Extents;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.PendingFindings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The errors that the user will hear of, and the places that were changed for them. */
final class DeferredErrors {
  private final Context context;
  private final LogWriter log;
  private final PendingFindings findings;
  private final Map<JavaFileObject, NavigableMap<Long, JavacFinding>> reported =
      new LinkedHashMap<>();
  private final Extents changedMembers = new Extents();
  private final Map<JavaFileObject, NavigableSet<Integer>> changedStarts = new HashMap<>();
  private final Set<JCCompilationUnit> changedUnits = new LinkedHashSet<>();
  private final Set<List<?>> unknownClasses = new HashSet<>();
  private @Nullable JCDiagnostic first;
  private boolean lostThrows;

  DeferredErrors(Context context, LogWriter log, PendingFindings findings) {
    this.context = context;
    this.log = log;
    this.findings = findings;
  }

  /** As javac does, it reports one error a place. */
  void report(JCDiagnostic error, JCCompilationUnit unit) {
    first = first == null ? error : first;
    changed(unit, error);
    JavacFinding finding = new JavacFinding(Kind.DEFERRED, error);
    if (!findings.isMuted(unit.sourcefile, error.getPosition())
        && !isCopy(error)
        && inFileOf(error).putIfAbsent(error.getPosition(), finding) == null) {
      findings.add(finding);
    }
  }

  /**
   * Lombok copies a field's type into the methods that it makes, at places that do not spell it.
   */
  private boolean isCopy(JCDiagnostic error) {
    Name unknown = Errors.isUnknownClass(error) ? Errors.unknownName(error) : null;
    if (unknown == null
        || !(error.getDiagnosticPosition().getTree() instanceof JCIdent)
        || unknownClasses.add(List.of(error.getSource(), unknown))) {
      return false;
    }
    DiagnosticSource source = error.getDiagnosticSource();
    int position = (int) error.getPosition();
    String line = source.getLine(position);
    return line != null
        && !line.startsWith(unknown.toString(), source.getColumnNumber(position, false) - 1);
  }

  /** Has the warning say that the annotation around the error was dropped. */
  void reportDropped(JCDiagnostic error) {
    JavacFinding plain = inFileOf(error).get(error.getPosition());
    if (plain != null) {
      findings.remove(plain);
      findings.add(plain.droppingAnnotation());
    }
  }

  /** For an error that has turned out to be only an effect of another. */
  void withdraw(JCDiagnostic error) {
    JavacFinding finding = inFileOf(error).get(error.getPosition());
    if (finding != null && finding.error().equals(error)) {
      inFileOf(error).remove(error.getPosition());
      findings.remove(finding);
    }
  }

  /** For an error that has turned out to be beyond repair. */
  void giveBack(JCDiagnostic error) {
    withdraw(error);
    log.giveBack(error);
  }

  /** What javac says about this code from now on is not about what the user wrote. */
  void mute(JCCompilationUnit unit, Extent code) {
    findings.mute(unit.sourcefile, code);
    noteChanged(unit, code);
  }

  void changed(JCCompilationUnit unit, JCDiagnostic cause) {
    changedUnits.add(unit);
    findings.defer(unit.sourcefile, cause);
  }

  void changed(JCCompilationUnit unit, JCTree member, JCDiagnostic cause) {
    changed(unit, cause);
    noteChanged(unit, Extent.of(member));
  }

  private void noteChanged(JCCompilationUnit unit, Extent member) {
    changedMembers.add(unit.sourcefile, member);
    changedStarts.computeIfAbsent(unit.sourcefile, file -> new TreeSet<>()).add(member.first());
  }

  /** A declaration was changed, which any other source may feel. */
  void changedProgram(JCDiagnostic cause) {
    findings.affectAll(cause);
  }

  boolean hasChangedProgram() {
    return findings.affectsAll();
  }

  boolean hasChanged(@Nullable JavaFileObject file) {
    return changedUnits.stream().anyMatch(unit -> unit.sourcefile.equals(file));
  }

  void loseThrows() {
    lostThrows = true;
  }

  boolean hasLostThrows() {
    return lostThrows;
  }

  boolean isInChangedMember(JCDiagnostic diagnostic) {
    return changedMembers.contains(diagnostic.getSource(), diagnostic.getPosition());
  }

  boolean isInDeadCode(JCDiagnostic error) {
    return findings.isDead(error.getSource(), error.getPosition());
  }

  boolean any() {
    return first != null;
  }

  boolean javacHasErrors() {
    return log.hasErrors();
  }

  /**
   * The likeliest cause of a tree that has no type and no error of its own: the last error up to
   * its end, else the first in its file, else the first of all.
   */
  JCDiagnostic nearest(JCCompilationUnit unit, JCTree tree) {
    NavigableMap<Long, JavacFinding> inFile =
        reported.getOrDefault(unit.sourcefile, new TreeMap<>());
    Map.Entry<Long, JavacFinding> before = inFile.floorEntry((long) Extent.of(tree).last());
    before = before == null ? inFile.firstEntry() : before;
    return before == null ? requireNonNull(first) : before.getValue().error();
  }

  /** For a fault that javac does not see. */
  JCDiagnostic reportOwn(JCCompilationUnit unit, JCTree place, String text) {
    JCDiagnostic error = new Messages(context).errorText(unit.sourcefile, place, text);
    report(error, unit);
    return error;
  }

  List<JCDiagnostic> all() {
    return reported.values().stream()
        .flatMap(inFile -> inFile.values().stream())
        .map(JavacFinding::error)
        .toList();
  }

  /** How many errors, and members that were changed for one, begin in a range of offsets. */
  int countBetween(JCCompilationUnit unit, int start, int end) {
    if (start >= end) {
      return 0;
    }
    return reported
            .getOrDefault(unit.sourcefile, new TreeMap<>())
            .subMap((long) start, (long) end)
            .size()
        + changedStarts.getOrDefault(unit.sourcefile, new TreeSet<>()).subSet(start, end).size();
  }

  Set<JCCompilationUnit> changedUnits() {
    return changedUnits;
  }

  private Map<Long, JavacFinding> inFileOf(JCDiagnostic error) {
    return reported.computeIfAbsent(error.getSource(), file -> new TreeMap<>());
  }
}

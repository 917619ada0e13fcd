package dev.lenient.internal.host.javac.access;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Pair;
import dev.lenient.internal.host.javac.tree.Statements;
import java.lang.reflect.Field;
import java.util.Set;

/** Small operations whose form has changed between javac's releases. */
public final class Internals {
  private Internals() {}

  /** From 21 on, the log shortens a diagnostic just before it prints it. */
  public static JCDiagnostic asPrinted(JCDiagnostic diagnostic) {
    Field rewriter = Reflection.findField(JCDiagnostic.class, "rewriter");
    if (rewriter == null || Reflection.getOrNull(diagnostic, rewriter) == null) {
      return diagnostic;
    }
    Object rewritten =
        Reflection.call(diagnostic, Reflection.method(JCDiagnostic.class, "rewrite"));
    return rewritten == null ? diagnostic : (JCDiagnostic) rewritten;
  }

  /** Ends an attributed switch with a default case that cannot complete. */
  public static JCCase addDefaultCase(JCTree switchTree, JCStatement statement, TreeMaker make) {
    List<JCCase> cases = Statements.casesOf(switchTree);
    // Cloned, because the constructor gained a guard in 21.
    JCCase added = (JCCase) cases.last().clone();
    added.pos = statement.pos;
    added.labels = List.of(make.DefaultCaseLabel());
    added.stats = List.of(statement);
    added.body = added.body == null ? null : statement;
    added.completesNormally = false;
    if (Reflection.findField(JCCase.class, "guard") != null) {
      Reflection.set(added, "guard", null);
    }
    Reflection.set(switchTree, "cases", cases.append(added));
    boolean renamed = Reflection.findField(switchTree.getClass(), "hasTotalPattern") == null;
    Reflection.set(switchTree, renamed ? "hasUnconditionalPattern" : "hasTotalPattern", true);
    return added;
  }

  /**
   * Sets whether the log believes that it has reported an error at this one's place. javac asserts
   * that it has when it meets the faulty code again, and reports only one error a place.
   */
  public static void setReported(Log log, JCDiagnostic error, boolean reported) {
    Set<Object> places = Reflection.collection(log, "recorded");
    Object place = Pair.of(error.getSource(), (int) error.getPosition());
    if (reported) {
      places.add(place);
    } else {
      places.remove(place);
    }
  }
}

package dev.lenient.internal.host.javac;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.tree.Capture;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.JavacFinding;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Turns the errors of the lenient kinds into findings. */
final class KindExcuser implements Stage {
  private final Context context;
  private final Settings settings;
  private final PendingFindings findings;
  private final Set<JCTree> includedAlternatives = new HashSet<>();

  KindExcuser(Context context, Settings settings, PendingFindings findings) {
    this.context = context;
    this.settings = settings;
    this.findings = findings;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (diagnostic.getType() != DiagnosticType.ERROR || diagnostic.getSource() == null) {
      return false;
    }
    Kind kind = JavacKinds.of(diagnostic);
    // Dead code that Flow still sees was not cut, and javac would miscompile it.
    if (kind == null || kind == Kind.UNREACHABLE || !settings.intercepts(kind)) {
      return false;
    }
    if (kind == Kind.CAPTURED) {
      Capture capture = Capture.of(diagnostic, context);
      if (capture == null || capture.mayGoStale()) {
        return false;
      }
    }
    if (kind != Kind.ALREADY_CAUGHT || !repeatsAlternative(diagnostic)) {
      findings.add(new JavacFinding(kind, diagnostic));
    }
    return true;
  }

  /** The type checker reports an alternative that another includes, and flow analysis may again. */
  private boolean repeatsAlternative(JCDiagnostic error) {
    JCTree place = error.getDiagnosticPosition().getTree();
    if (error.getCode().endsWith(".disjoint")) {
      includedAlternatives.add(place);
      return false;
    }
    List<? extends JCTree> alternatives =
        place instanceof JCCatch clause && clause.param.vartype instanceof JCTypeUnion union
            ? union.alternatives
            : Stream.ofNullable(place).toList();
    return alternatives.stream()
        .anyMatch(
            each ->
                includedAlternatives.contains(each)
                    && error.getArgs()[0] instanceof Type caught
                    && each.type.tsym == caught.tsym);
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.TestName;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Subject;

/** Names the lost tests of ArchUnit, for which no method of another framework can stand. */
record LostRules(RepairSite site, JCClassDecl type) {
  private static final String ANNOTATION = "ArchTest";

  void keep(Defect defect) {
    Symbol member = requireNonNull(defect.symbol());
    String lost =
        defect.loss() == Loss.ANNOTATION && defect.subject() instanceof Subject.Named named
            ? named.name().toString()
            : null;
    if (lost != null && member != type.sym && mayBeMeantBy(lost)) {
      // A second one is all that shows of a rule whose declaration is gone.
      JCDiagnostic error = defect.cause().diagnostic();
      boolean isRepeated = error != null && error.getCode().contains(".duplicate.annotation");
      hide(member.name.toString(), defect);
      if (isRepeated) {
        hide(TestName.UNNAMED, defect);
      }
    } else if (defect.loss() == Loss.DECLARATION && isRule(member)) {
      hide(member.name.toString(), defect);
      // ArchUnit gives up the whole run at a rule of the wrong shape.
      AnnotationEraser.keep(member, each -> !each.type.tsym.name.contentEquals(ANNOTATION));
    }
  }

  private boolean mayBeMeantBy(String lost) {
    return Spelling.isSlip(lost, ANNOTATION)
        || (TestAnnotations.begins(lost, ANNOTATION) && site.text().contains("AnalyzeClasses"));
  }

  private static boolean isRule(Symbol member) {
    return member.getRawAttributes().stream()
        .anyMatch(each -> each.type.tsym.name.contentEquals(ANNOTATION));
  }

  private void hide(String rule, Defect defect) {
    site.ledger()
        .record(type.sym, ErrorMark.of(ErrorMark.Role.HIDES_TEST, defect.cause().error(), rule));
  }
}

package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import dev.lenient.internal.compiler.access.Reparser;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.core.syntax.SyntaxMender;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Takes a source's syntax errors, and gives it the tree of its mended text before anyone looks. */
final class SyntaxRepair implements Stage {
  private final Context context;
  private final DeferredErrors errors;
  private final Doubts doubts;
  private final List<JCDiagnostic> taken = new ArrayList<>();
  private final Map<JCCompilationUnit, List<Damage<JCDiagnostic>>> damage = new HashMap<>();
  private @Nullable JavaFileObject parsing;
  private @Nullable Runnable restoreText;

  SyntaxRepair(Context context, DeferredErrors errors, Doubts doubts) {
    this.context = context;
    this.errors = errors;
    this.doubts = doubts;
  }

  @Override
  public void parsing(JavaFileObject file) {
    parsing = file;
    try {
      // javac has read the text already, and would run out of stack on it.
      if (file.getCharContent(true) instanceof CharBuffer text
          && SyntaxMender.isHopeless(text)
          && !file.isNameCompatible("module-info", JavaFileObject.Kind.SOURCE)
          && Reparser.fits(context)) {
        int end = text.limit();
        text.limit(0);
        restoreText = () -> text.limit(end);
      }
    } catch (IOException | RuntimeException e) {
      // A source that can be read only once goes to the parser as it is.
    }
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    return parsing != null
        && diagnostic.getType() == DiagnosticType.ERROR
        && parsing.equals(diagnostic.getSource())
        && !parsing.isNameCompatible("module-info", JavaFileObject.Kind.SOURCE)
        && Reparser.fits(context)
        && taken.add(diagnostic);
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    parsing = null;
    if (restoreText != null) {
      restoreText.run();
      restoreText = null;
    } else if (taken.isEmpty()) {
      return;
    }
    try {
      MendingParser parser = new MendingParser(context, unit);
      String text = unit.sourcefile.getCharContent(true).toString();
      List<Damage<JCDiagnostic>> found = new SyntaxMender<>(text, parser).mend(taken.size());
      if (!found.isEmpty()) {
        parser.adoptLastTree();
        found.forEach(each -> errors.report(each.error(), unit));
        new Placeholders(context, unit, errors, doubts).insert(found);
        errors.changedProgram(found.get(0).error());
        damage.put(unit, found);
        taken.clear();
      }
    } catch (IOException e) {
      // A source that can be read only once keeps its errors.
    }
    taken.forEach(errors::giveBack);
    taken.clear();
  }

  /** What is left to account for once the source has its symbols. */
  List<Damage<JCDiagnostic>> takeDamage(JCCompilationUnit unit) {
    return Objects.requireNonNullElse(damage.remove(unit), List.of());
  }
}

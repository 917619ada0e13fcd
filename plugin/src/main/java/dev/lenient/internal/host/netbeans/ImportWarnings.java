package dev.lenient.internal.host.netbeans;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.imports.CandidateFinder;
import dev.lenient.internal.compiler.imports.ImportResolver;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.settings.Kind;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaFileObject;

/** Resolves forgotten imports in the editor, and warns of each once its source is analysed. */
final class ImportWarnings implements ImportResolver.Listener, TaskListener {
  private final Context context;
  private final DiagnosticExcuser excuser;
  private final Map<JavaFileObject, Map<String, JCIdent>> waiting = new HashMap<>();

  private ImportWarnings(Context context, DiagnosticExcuser excuser) {
    this.context = context;
    this.excuser = excuser;
  }

  static void install(Context context, DiagnosticExcuser excuser) {
    ImportWarnings warnings = new ImportWarnings(context, excuser);
    MultiTaskListener.instance(context).add(warnings);
    ImportResolver.install(context, new CandidateFinder(context), warnings);
  }

  @Override
  public void resolved(JCCompilationUnit unit, JCIdent firstUse, String qualified) {
    waiting.computeIfAbsent(unit.sourcefile, key -> new TreeMap<>()).put(qualified, firstUse);
  }

  @Override
  public void started(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.ENTER) {
      waiting.remove(event.getSourceFile());
    }
  }

  @Override
  public void finished(TaskEvent event) {
    Map<String, JCIdent> uses =
        event.getKind() == TaskEvent.Kind.ANALYZE ? waiting.remove(event.getSourceFile()) : null;
    if (uses != null) {
      Log log = Log.instance(context);
      JavaFileObject previous = log.useSource(event.getSourceFile());
      try {
        uses.forEach(
            (qualified, use) ->
                excuser.reportOwn(
                    Kind.IMPORT, use, "proc.messager", Candidates.warning(qualified)));
      } finally {
        log.useSource(previous);
      }
    }
  }
}

package dev.lenient.internal.host.javac;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Pair;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.imports.CandidateFinder;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Remark;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.HashMap;
import java.util.Map;
import javax.tools.JavaFileObject;

/** Adds to the error about an unknown name the imports that would make it known. */
final class ImportAdvisor implements Stage {
  private final Context context;
  private final LogWriter log;

  private final Map<Pair<JavaFileObject, Name>, Remark> given = new HashMap<>();

  ImportAdvisor(Context context, LogWriter log) {
    this.context = context;
    this.log = log;
  }

  CandidateFinder finder() {
    return CandidateFinder.instance(context);
  }

  @Override
  public void roundFinished() {
    finder().addGenerated(Processing.generatedSources(context));
  }

  Remark adviceOn(JCDiagnostic error) {

    JCTree place =
        error.getDiagnosticPosition() == null ? null : error.getDiagnosticPosition().getTree();
    // To javac, the Map of Map.Entry is a package.
    while (error.getCode().equals("compiler.err.doesnt.exist")
        && place instanceof JCFieldAccess path) {
      place = path.selected;
    }
    if (!(place instanceof JCIdent use)
        || !error
            .getCode()
            .matches("compiler\\.err\\.(doesnt\\.exist|cant\\.resolve(\\.location)?)")) {
      return Remark.NONE;
    }
    return given.computeIfAbsent(Pair.of(error.getSource(), use.name), this::advise);
  }

  private Remark advise(Pair<JavaFileObject, Name> use) {
    for (Env<AttrContext> env : Enter.instance(context).getEnvs()) {
      if (env.toplevel.sourcefile.equals(use.fst)) {
        return new Remark(finder().find(env.toplevel, use.snd).advice());
      }
    }
    return Remark.NONE;
  }

  @Override
  public boolean takesDuringProcessing(JCDiagnostic diagnostic) {
    return false;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    Remark advice =
        diagnostic.getType() == DiagnosticType.ERROR ? adviceOn(diagnostic) : Remark.NONE;
    if (!advice.isEmpty()) {
      log.reportWith(diagnostic, advice);
    }
    return !advice.isEmpty();
  }
}

package dev.lenient.internal.host.javac;

import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.main.Arguments;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.host.javac.defer.DeferStages;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.ArrayList;
import java.util.List;

/**
 * Has Gradle compile unfinished sources again whenever their task runs. Gradle ignores a class that
 * is new on the class path, and yet a new library is how an unknown name gets its meaning. A newer
 * Gradle always compiles the sources of {@code module-info}, and it learns which those are from
 * javac's events.
 */
final class GradleRetries implements Stage {
  private final Context context;
  private final DeferStages defer;
  private final List<JCCompilationUnit> units = new ArrayList<>();

  GradleRetries(Context context, DeferStages defer) {
    this.context = context;
    this.defer = defer;
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    units.add(unit);
  }

  @Override
  public void compiled() {
    // Gradle names classes for a processor that must see them all, and would not do so next time.
    if (!defer.ledger().errors().any() || !Arguments.instance(context).getClassNames().isEmpty()) {
      return;
    }
    ClassSymbol moduleInfo =
        new ClassSymbol(
            0, Names.instance(context).module_info, Symtab.instance(context).rootPackage);
    for (TaskListener listener : MultiTaskListener.instance(context).getTaskListeners()) {
      // javac wraps each listener, and only the wrapper's text shows whose it is.
      if (listener.toString().matches(".*org\\.gradle\\..*ClassNameCollector.*")) {
        for (JCCompilationUnit unit : units) {
          TaskEvent event = new TaskEvent(TaskEvent.Kind.GENERATE, unit, moduleInfo);
          listener.started(event);
          listener.finished(event);
        }
      }
    }
  }
}

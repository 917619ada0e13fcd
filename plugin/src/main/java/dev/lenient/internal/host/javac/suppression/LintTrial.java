package dev.lenient.internal.host.javac.suppression;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.api.ClientCodeWrapper;
import com.sun.tools.javac.api.JavacTaskImpl;
import com.sun.tools.javac.api.JavacTool;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.compiler.tree.Annotations;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;

/**
 * What javac would say about the sources with every {@code -Xlint} key on and no {@code
 * SuppressWarnings}. It takes a second analysis, so that the real one stays as it is.
 */
final class LintTrial implements DiagnosticListener<JavaFileObject> {
  /** {@code --release} has done its work, in the file manager and in other options. */
  private static final Pattern NOT_PASSED_ON =
      Pattern.compile(
          "--release|-Xlint.*|-Xdoclint.*|-Xplugin.*|-Xmax.*|-Werror.*|-nowarn|-verbose|-proc.*|-Xprint.*|-A.*|.*should-stop.*|(-XD)?lenient\\..*");

  /** A warning under a key. */
  record Warning(URI file, String key, long position) {}

  private final List<Warning> warnings = new ArrayList<>();
  private final Set<URI> faulty = new HashSet<>();
  private boolean declarationsHold;

  LintTrial(Context real) {
    Context context = new Context();
    Options given = Options.instance(real);
    for (String name : given.keySet()) {
      if (!NOT_PASSED_ON.matcher(name).matches()) {
        Options.instance(context).put(name, given.get(name));
      }
    }
    Set<JavaFileObject> sources = new LinkedHashSet<>();
    Enter.instance(real).getEnvs().forEach(env -> sources.add(env.toplevel.sourcefile));
    List<String> flags =
        List.of(
            "-Xlint:all",
            "-proc:none",
            "-Xmaxwarns",
            "0",
            "-Xmaxerrs",
            "0",
            "-XDshould-stop.ifError=FLOW");
    try {
      analyse(
          (JavacTaskImpl)
              JavacTool.create()
                  .getTask(
                      Writer.nullWriter(),
                      borrow(real.get(JavaFileManager.class)),
                      this,
                      flags,
                      null,
                      sources,
                      context));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      // Then nothing is known, and no value is called stale.
      declarationsHold = false;
    }
  }

  private void analyse(JavacTaskImpl task) {
    Set<JavaFileObject> annotated = new HashSet<>();
    for (CompilationUnitTree unit : task.parse()) {
      if (removeSuppressions((JCTree) unit)) {
        annotated.add(unit.getSourceFile());
      }
    }
    task.enter();
    declarationsHold = faulty.isEmpty();
    Todo.instance(task.getContext()).retainFiles(annotated);
    task.analyze();
  }

  private static boolean removeSuppressions(JCTree unit) {
    boolean removed = false;
    for (JCModifiers modifiers : TreeWalk.collect(unit, JCModifiers.class)) {
      for (JCAnnotation annotation : modifiers.annotations) {
        if (Annotations.isSuppressWarnings(annotation)) {
          modifiers.annotations =
              com.sun.tools.javac.util.List.filter(modifiers.annotations, annotation);
          removed = true;
        }
      }
    }
    return removed;
  }

  private static JavaFileManager borrow(JavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public void close() {}
    };
  }

  @Override
  public void report(Diagnostic<? extends JavaFileObject> reported) {
    JCDiagnostic diagnostic =
        reported instanceof ClientCodeWrapper.DiagnosticSourceUnwrapper wrapped
            ? wrapped.d
            : (JCDiagnostic) reported;
    URI file = diagnostic.getSource() == null ? URI.create("") : diagnostic.getSource().toUri();
    if (diagnostic.getKind() == Diagnostic.Kind.ERROR && JavacKinds.of(diagnostic) == null) {
      faulty.add(file);
    } else if (diagnostic.hasLintCategory()) {
      warnings.add(
          new Warning(file, diagnostic.getLintCategory().option, diagnostic.getPosition()));
    }
  }

  /** False where an error may have kept javac from warning. */
  boolean covers(URI file) {
    return declarationsHold && !faulty.contains(file);
  }

  List<Warning> warnings() {
    return warnings;
  }
}

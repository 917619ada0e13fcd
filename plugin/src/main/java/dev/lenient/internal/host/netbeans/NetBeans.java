package dev.lenient.internal.host.netbeans;

import com.sun.tools.javac.api.JavacTrees;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.access.Replacements;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Level;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Makes one compilation of the editor or the indexer lenient, if its project asks. */
public final class NetBeans {
  private NetBeans() {}

  /** Returns what the project asks for; null if the compilation stays strict. */
  public static @Nullable Settings join(Elements elements, Set<? extends Element> roots) {
    try {
      Context context = Processing.contextOf(elements);
      List<JCCompilationUnit> units =
          roots.stream()
              .map(JavacTrees.instance(context)::getPath)
              .filter(Objects::nonNull)
              .map(path -> (JCCompilationUnit) path.getCompilationUnit())
              .toList();
      DiagnosticListener<JavaFileObject> editor = Replacements.listener(context);
      Settings settings =
          editor == null || units.isEmpty()
              ? null
              : ProjectSettings.of(
                  units.get(0).sourcefile.toUri(), context.getClass().getClassLoader());
      if (editor != null && settings != null) {
        install(context, settings, new Sources(units), editor);
      }
      return settings;
    } catch (UsageException e) {
      IdeLog.once("leaves a project strict: " + e.getMessage());
    } catch (ReflectiveOperationException
        | IOException
        | RuntimeException
        | LinkageError
        | AssertionError e) {
      IdeLog.once("leaves the editor strict, after " + e);
    }
    return null;
  }

  /** The listener goes in last: until then, all that the other parts report is an error. */
  private static void install(
      Context context,
      Settings settings,
      Sources sources,
      DiagnosticListener<JavaFileObject> editor) {
    DiagnosticExcuser excuser = new DiagnosticExcuser(context, settings, sources, editor);
    MultiTaskListener.instance(context).add(sources);
    if (settings.level(Kind.UNREACHABLE) != Level.ERROR) {
      List<JCTree> analysed = new ArrayList<>();
      MultiTaskListener.instance(context).add(new DeadResults(context));
      Replacements.beforeLowering(
          context,
          () -> {
            analysed.forEach(type -> new Curtain(type, context).draw());
            analysed.clear();
          });
      Replacements.setFlow(
          context, stock -> new CurtainedFlow(context, stock, excuser::reportDead, analysed::add));
    }
    if (settings.imports()) {
      ImportWarnings.install(context, excuser);
    }
    TaggingFormatter.install(context);
    Replacements.setListener(context, excuser);
  }
}

package dev.lenient.internal.compilation;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.javac.CompilerAccess;
import dev.lenient.internal.javac.Processing;
import dev.lenient.internal.settings.ArgumentParser;
import java.util.List;
import java.util.Map;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Attaches Lenient to a compilation. All state hangs off that compilation's context. */
public final class Wiring {
  /** Kept among javac's options, since plugin and processor may have different class loaders. */
  private static final String ATTACHED = "lenient.attached";

  private Wiring() {}

  public static void startPlugin(JavacTask task, CompilerAccess access, List<String> arguments) {
    Context context = ((BasicJavacTask) task).getContext();
    List<String> words = ArgumentParser.wordsOf(Processing.options(context));
    words.addAll(arguments);
    attach(context, new ArgumentParser(words), access);
    Processing.skipIfAlone(context, task);
  }

  /** Returns whether the processor is the only one, and so may claim every annotation. */
  static boolean startProcessor(Elements elements, Map<String, String> options) {
    Context context = Processing.contextOf(elements);
    boolean alone = Processing.hideIfAlone(context, elements);
    attach(context, ArgumentParser.forProcessor(options), null);
    return alone;
  }

  /** Without {@code access}, only suppressions are checked. */
  private static void attach(
      Context context, ArgumentParser arguments, @Nullable CompilerAccess access) {
    Options options = Options.instance(context);
    if (options.isSet(ATTACHED)) {
      return;
    }
    options.put(ATTACHED, "true");
    Compilation compilation = new Compilation(context, arguments.settings());
    MultiTaskListener.instance(context).add(compilation);
    if (!arguments.problems().isEmpty()) {
      compilation.fail(arguments.complaint());
    } else if (access != null) {
      compilation.interceptErrors(access);
    }
  }
}

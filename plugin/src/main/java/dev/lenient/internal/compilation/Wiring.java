package dev.lenient.internal.compilation;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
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

  public static void startPlugin(JavacTask task, List<String> arguments) {
    Context context = ((BasicJavacTask) task).getContext();
    List<String> words = ArgumentParser.wordsOf(Processing.options(context));
    words.addAll(arguments);
    ArgumentParser parser = new ArgumentParser(words);
    boolean processing = !Processing.skipIfAlone(context, task);
    Compilation compilation = attach(context, parser);
    if (compilation != null) {
      compilation.interceptErrors(processing);
    }
  }

  /** Returns whether the processor is the only one, and so may claim every annotation. */
  static boolean startProcessor(Elements elements, Map<String, String> options) {
    Context context = Processing.contextOf(elements);
    boolean alone = Processing.hideIfAlone(context, elements);
    Compilation compilation = attach(context, ArgumentParser.forProcessor(options));
    if (compilation != null) {
      compilation.listen();
    }
    return alone;
  }

  /** Null if Lenient is attached already, or has had to reject its arguments. */
  private static @Nullable Compilation attach(Context context, ArgumentParser arguments) {
    Options options = Options.instance(context);
    if (options.isSet(ATTACHED)) {
      return null;
    }
    options.put(ATTACHED, "true");
    Compilation compilation = new Compilation(context, arguments.settings());
    if (!arguments.problems().isEmpty()) {
      compilation.fail(arguments.complaint());
      return null;
    }
    return compilation;
  }
}

package dev.lenient.internal.compilation;

import com.sun.source.util.JavacTask;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.javac.CompilerAccess;
import dev.lenient.internal.settings.ArgumentParser;
import dev.lenient.internal.settings.Settings;
import java.util.List;

/** Attaches Lenient to a compilation. All state hangs off that compilation's context. */
public final class Wiring {
  private Wiring() {}

  public static void startPlugin(JavacTask task, CompilerAccess access, List<String> arguments) {
    Context context = ((BasicJavacTask) task).getContext();
    ArgumentParser parser = new ArgumentParser(arguments);
    Settings settings = parser.settings();
    Compilation compilation = new Compilation(context, settings);
    compilation.interceptErrors(access);
    task.addTaskListener(compilation);
    if (!parser.problems().isEmpty()) {
      compilation.fail("[lenient] " + String.join("\n", parser.problems()));
    }
  }
}

package dev.lenient;

import com.google.auto.service.AutoService;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Plugin;
import dev.lenient.internal.compiler.access.CompilerAccess;
import dev.lenient.internal.compiler.access.KeptClasses;
import dev.lenient.internal.compiler.access.UnsupportedCompilerException;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.host.javac.Wiring;
import java.util.List;

/** The javac plugin behind {@code -Xplugin:Lenient}. */
@AutoService(Plugin.class)
public final class LenientPlugin implements Plugin {
  /** Called by javac's service loader. */
  public LenientPlugin() {}

  @Override
  public String getName() {
    return "Lenient";
  }

  /** Only under {@code java -jar lenient.jar build}. */
  @Override
  public boolean autoStart() {
    return Boolean.getBoolean(BuildOptions.AUTO_START);
  }

  @Override
  public void init(JavacTask task, String... arguments) {
    try {
      // Other plugins on the processor path share this loader, and may count on its access.
      CompilerAccess.open(task.getClass());
      Plugin kept = KeptClasses.twinOf(this, Plugin.class);
      if (kept != null) {
        kept.init(task, arguments);
      } else {
        Wiring.startPlugin(task, List.of(arguments));
      }
    } catch (UnsupportedCompilerException | LinkageError e) {
      CompilerAccess.reportFailure(task, e);
    }
  }
}

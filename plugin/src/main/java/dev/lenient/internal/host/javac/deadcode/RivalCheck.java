package dev.lenient.internal.host.javac.deadcode;

import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.ObservedAttr;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;

/** Another plugin may replace the type checker before Lenient does, or at any time after. */
public final class RivalCheck implements Stage {
  private final Context context;
  private final LogWriter log;
  private boolean refused;

  public RivalCheck(Context context, LogWriter log) {
    this.context = context;
    this.log = log;
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    passes();
  }

  /** Fails the compilation, once, if there is a rival. */
  public boolean passes() {
    String rival = refused ? null : ObservedAttr.rival(context);
    if (rival != null) {
      refused = true;
      log.fail(
          "[lenient] cannot remove dead code, because "
              + rival
              + " has replaced javac's type checker; pass unreachable=error, or drop that extension");
    }
    return !refused;
  }
}

package dev.lenient.internal.host.javac.net;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.PhaseGuards;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Verifies each class of a covered source before it is written. */
final class ClassInspector implements PhaseGuards.Warden {
  private final SafetyNet net;
  private final ClassVerifier verifier;
  private final List<JavaFileObject> written = new ArrayList<>();
  private @Nullable Env<AttrContext> writing;

  private ClassInspector(Context context, SafetyNet net) {
    this.net = net;
    this.verifier = new ClassVerifier(context);
  }

  static void install(Context context, SafetyNet net) {
    PhaseGuards.install(context, new ClassInspector(context, net));
  }

  @Override
  public void inspect(Env<AttrContext> env, ClassSymbol type, byte[] bytes) {
    LinkageError fault = net.covers(env.toplevel.sourcefile) ? verifier.faultOf(type, bytes) : null;
    if (fault != null) {
      throw new IllegalStateException(fault);
    }
  }

  @Override
  public void wrote(Env<AttrContext> env, JavaFileObject file) {
    if (env != writing) {
      writing = env;
      written.clear();
    }
    written.add(file);
  }

  @Override
  public void crashed(Env<AttrContext> env, Throwable failure) {
    net.crashed(env, failure);
    // Half of a source's classes would pass for all of them in the next build.
    if (env == writing) {
      written.forEach(JavaFileObject::delete);
    }
  }
}

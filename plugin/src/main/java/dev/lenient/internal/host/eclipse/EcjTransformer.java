package dev.lenient.internal.host.eclipse;

import dev.lenient.internal.host.eclipse.project.Workspace;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the hooks into each ecj that is loaded: all of them, or none. */
public final class EcjTransformer implements ClassFileTransformer {
  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    if (loader == null || name == null || redefined != null || !name.startsWith("org/eclipse/")) {
      return null;
    }
    Workspace.notice(name, loader);
    List<HookPoint> points = HookPoint.in(name);
    if (points.isEmpty()) {
      return null;
    }
    Ecj ecj = Ecj.in(loader);
    try {
      return ecj.fits() ? Weaver.weave(bytes, points) : null;
    } catch (RuntimeException | LinkageError e) {
      ecj.giveUp(e.toString());
      return null;
    }
  }
}

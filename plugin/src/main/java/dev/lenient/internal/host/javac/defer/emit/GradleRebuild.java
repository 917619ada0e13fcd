package dev.lenient.internal.host.javac.defer.emit;
import com.sun.tools.javac.util.Context;
import java.io.IOException;
import javax.tools.StandardLocation;

import javax.annotation.processing.Filer;

/**
 * Gradle never compiles a class again because another was added to its class path, which is how an
 * unknown name gets its meaning. It does compile everything the next time if a processor has asked
 * for a resource that belongs to no source. That resource is never opened, so no file comes of it.
 */
public final class GradleRebuild {
  private GradleRebuild() {}

  /** The filer is that of Lenient's processor, if that has run. */
  public static void request(Context context) {
    Filer filer = context.get(Filer.class);
    try {
      if (filer != null) {
        filer.createResource(StandardLocation.CLASS_OUTPUT, "", "lenient-awaits-a-class");
      }
    } catch (IOException | RuntimeException refused) {
      // Gradle's compilations have an output folder and one module, so this is another tool's.
    }
  }
}

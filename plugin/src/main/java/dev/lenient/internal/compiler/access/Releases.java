package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.code.Source;
import com.sun.tools.javac.util.Context;
import javax.lang.model.SourceVersion;

/** What depends on the release of Java that runs, or that is compiled. */
public final class Releases {
  private static final int MAJOR_VERSION_OF_RELEASE_ZERO = 44;

  private Releases() {}

  /** The newest that this javac can read. */
  public static int ofCompiler() {
    return Integer.parseInt(SourceVersion.latest().name().replace("RELEASE_", ""));
  }

  /** The newest major version of a class file that this JVM loads. */
  public static int newestClassFile() {
    return Runtime.version().feature() + MAJOR_VERSION_OF_RELEASE_ZERO;
  }

  public static boolean allowsPrivateInterfaceMethods(Context context) {
    return Source.Feature.PRIVATE_INTERFACE_METHODS.allowedInSource(Source.instance(context));
  }
}

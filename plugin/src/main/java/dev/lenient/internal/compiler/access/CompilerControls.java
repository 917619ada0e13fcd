package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.util.Context;

/** The compiler's own switches that Lenient sets. */
public final class CompilerControls {
  private CompilerControls() {}

  /** Makes javac analyse every class before it lowers any, and record where each tree ends. */
  public static void keepWholeProgram(Context context) {
    JavaCompiler compiler = JavaCompiler.instance(context);
    Reflection.setEnum(compiler, "compilePolicy", "SIMPLE");
    // From 27 on, every tree knows its end.
    if (Reflection.findField(JavaCompiler.class, "genEndPos") != null) {
      Reflection.set(compiler, "genEndPos", true);
    }
  }
}

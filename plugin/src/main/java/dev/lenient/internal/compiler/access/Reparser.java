package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.lang.reflect.Field;

/** Parses other text in the place of a source's own. */
public final class Reparser {
  private Reparser() {}

  /** False where a tool has a parser of its own, as JShell has, and relies on its errors. */
  public static boolean fits(Context context) {
    return CompilerAccess.openForRepairs(Context.class)
        && ParserFactory.instance(context).getClass() == ParserFactory.class;
  }

  /** Call it before a source is parsed. Only the first call finds javac's own wish unchanged. */
  public static void dropNeedlessComments(Context context) {
    if (!JavaCompiler.instance(context).keepComments && fits(context)) {
      PlainParsers.install(context);
    }
  }

  /** Keeps comments and end positions, which is no longer a choice from 27 on. */
  public static JCCompilationUnit parse(Context context, String text) {
    boolean asksForEnds = Reflection.findField(JCCompilationUnit.class, "endPositions") != null;
    Object source = Log.instance(context).currentSource();
    if (asksForEnds) {
      // The parser hands the log its table of ends, and the log takes only one for each source.
      Reflection.set(source, "endPosTable", null);
    }
    return ParserFactory.instance(context)
        .newParser(text, true, asksForEnds, false)
        .parseCompilationUnit();
  }

  /**
   * From 26 on, javac has noted where the declarations of the first tree were, for its lint
   * warnings.
   */
  public static void remapLints(Context context, JCCompilationUnit unit) {
    Class<?> type;
    try {
      type =
          Class.forName(
              "com.sun.tools.javac.code.LintMapper", true, Context.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      return;
    }
    Object mapper = requireNonNull(Reflection.call(type, type, "instance", context));
    Reflection.call(mapper, type, "startParsingFile", unit.sourcefile);
    Reflection.call(mapper, type, "finishParsingFile", unit);
  }

  /** The lines stay those of the source. */
  public static void adopt(JCCompilationUnit parsed, JCCompilationUnit unit) {
    unit.defs = parsed.defs;
    unit.docComments = parsed.docComments;
    Field ends = Reflection.findField(JCCompilationUnit.class, "endPositions");
    if (ends != null) {
      Reflection.set(unit, ends, Reflection.getOrNull(parsed, ends));
    }
  }
}

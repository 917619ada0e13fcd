package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.api.MultiTaskListener;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.parser.JavacParser;
import com.sun.tools.javac.parser.ParserFactory;
import com.sun.tools.javac.util.Context;

/**
 * With any listener, javac's parser keeps every comment. That takes time, and it reads
 * {@code @deprecated} by other rules. These parsers keep comments only where javac would have.
 */
final class PlainParsers extends ParserFactory {
  private final ParserFactory stock;

  private PlainParsers(Context context, ParserFactory stock) {
    super(context);
    this.stock = stock;
  }

  static void install(Context context) {
    JavaCompiler compiler = JavaCompiler.instance(context);
    ParserFactory stock = instance(context);
    if (!compiler.sourceOutput
        && MultiTaskListener.instance(context).getTaskListeners().size() == 1
        && stock.getClass() == ParserFactory.class) {
      context.put(parserFactoryKey, (ParserFactory) null);
      Reflection.set(compiler, "parserFactory", new PlainParsers(context, stock));
      context.put(parserFactoryKey, (ParserFactory) null);
      context.put(parserFactoryKey, stock);
    }
  }

  /** From 27 on, javac calls another method, and comments are kept. */
  @Override
  public JavacParser newParser(
      CharSequence text,
      boolean keepsComments,
      boolean keepsEnds,
      boolean keepsLines,
      boolean isModuleInfo) {
    return (JavacParser)
        requireNonNull(
            Reflection.call(
                stock,
                ParserFactory.class,
                "newParser",
                text,
                false,
                keepsEnds,
                keepsLines,
                isModuleInfo));
  }
}

package dev.lenient.codehtml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** Colours Java: first what the tokens show, then what the compiler knows of each name. */
final class JavaHighlighter {
  private JavaHighlighter() {}

  static void paint(String text, List<Path> classPath, Painting painting) {
    JavaTokens tokens = new JavaTokens(text, painting);
    BitSet keywords = ContextualKeywords.in(tokens);
    for (int i = keywords.nextSetBit(0); i >= 0; i = keywords.nextSetBit(i + 1)) {
      painting.paint(tokens.get(i).start(), tokens.get(i).end(), new Style(Role.KEYWORD));
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return;
    }
    try (Analysis analysis = Analysis.of(text, tokens, classPath)) {
      new NamePainter(analysis, tokens, keywords, painting).scan(analysis.unit(), null);
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError e) {
      // javac can fail on broken code. That costs the remaining names their colours, and no more.
      System.getLogger(JavaHighlighter.class.getName())
          .log(System.Logger.Level.DEBUG, "javac failed", e);
    }
  }
}

package dev.lenient.codehtml;

import java.io.File;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.FileTypeUtil;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenMakerFactory;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Colours everything but Java, with RSyntaxTextArea's lexers. */
final class OtherLanguages {
  private static final String PREFIX = "text/";
  private static final Map<String, String> ALIASES =
      Map.of(
          "bash", "unix", "shell", "unix", "c++", "cpp", "c#", "cs", "csharp", "cs", "text",
          "plain", "txt", "plain");

  private OtherLanguages() {}

  static SortedSet<String> names() {
    SortedSet<String> names = new TreeSet<>();
    TokenMakerFactory.getDefaultInstance()
        .keySet()
        .forEach(key -> names.add(key.substring(PREFIX.length())));
    return names;
  }

  static Optional<String> ofFile(String fileName) {
    String type =
        FileTypeUtil.get().guessContentType(new File(fileName)).substring(PREFIX.length());
    return type.equals("plain") && !fileName.endsWith(".txt")
        ? Optional.empty()
        : Optional.of(type);
  }

  /** The lexer's name for a language's name, alias or extension. */
  static Optional<String> named(String language) {
    String name = language.toLowerCase(Locale.ROOT);
    name = ALIASES.getOrDefault(name, name);
    return names().contains(name) ? Optional.of(name) : ofFile("file." + name);
  }

  static void paint(String text, String language, Painting painting) {
    TokenMaker lexer =
        TokenMakerFactory.getDefaultInstance()
            .getTokenMaker(PREFIX + named(language).orElse("plain"));
    char[] characters = text.toCharArray();
    int state = TokenTypes.NULL;
    for (Line line : Line.split(text)) {
      Segment segment = new Segment(characters, line.start(), line.end() - line.start());
      try {
        for (Token token = lexer.getTokenList(segment, state, line.start());
            token != null;
            token = token.getNextToken()) {
          if (token.isPaintable()) {
            painting.paint(
                token.getOffset(), token.getEndOffset(), new Style(roleOf(token.getType())));
          }
          state = token.getType();
        }
      } catch (RuntimeException | Error e) {
        // A generated lexer throws Error on input that no rule matches; the line stays as it is.
        state = TokenTypes.NULL;
      }
    }
  }

  private static Role roleOf(int type) {
    return switch (type) {
      case TokenTypes.COMMENT_EOL,
          TokenTypes.COMMENT_MULTILINE,
          TokenTypes.COMMENT_DOCUMENTATION,
          TokenTypes.COMMENT_KEYWORD,
          TokenTypes.COMMENT_MARKUP,
          TokenTypes.MARKUP_COMMENT ->
          Role.COMMENT;
      case TokenTypes.RESERVED_WORD,
          TokenTypes.RESERVED_WORD_2,
          TokenTypes.LITERAL_BOOLEAN,
          TokenTypes.MARKUP_TAG_NAME,
          TokenTypes.MARKUP_TAG_DELIMITER ->
          Role.KEYWORD;
      case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
          TokenTypes.LITERAL_CHAR,
          TokenTypes.LITERAL_BACKQUOTE,
          TokenTypes.REGEX,
          TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE,
          TokenTypes.MARKUP_CDATA ->
          Role.STRING;
      case TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
          TokenTypes.LITERAL_NUMBER_FLOAT,
          TokenTypes.LITERAL_NUMBER_HEXADECIMAL,
          TokenTypes.MARKUP_ENTITY_REFERENCE ->
          Role.NUMBER;
      case TokenTypes.DATA_TYPE -> Role.TYPE;
      case TokenTypes.FUNCTION -> Role.METHOD;
      case TokenTypes.VARIABLE, TokenTypes.MARKUP_TAG_ATTRIBUTE -> Role.FIELD;
      case TokenTypes.ANNOTATION,
          TokenTypes.PREPROCESSOR,
          TokenTypes.MARKUP_PROCESSING_INSTRUCTION,
          TokenTypes.MARKUP_DTD ->
          Role.ANNOTATION;
      default -> Role.TEXT;
    };
  }
}

package dev.lenient.internal.core.imports;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how a source uses a simple name, for a host that has no tree of it. */
public final class NameUses {
  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?s)//[^\\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'");

  private NameUses() {}

  /** Where a source first uses a name without a qualifier; 0 if it does not. */
  public static int first(String text, String name) {
    Matcher use =
        Pattern.compile("(?<![.\\p{javaJavaIdentifierPart}])" + whole(name)).matcher(code(text));
    return use.find() ? use.start() : 0;
  }

  public static boolean isAnnotation(String text, String name) {
    return Pattern.compile("@\\s*" + whole(name) + "(?!\\s*\\.)").matcher(code(text)).find();
  }

  /** The text with spaces in the place of its comments and literals. */
  static String code(String text) {
    return NOT_CODE.matcher(text).replaceAll(match -> " ".repeat(match.group().length()));
  }

  private static String whole(String name) {
    return Pattern.quote(name) + "(?!\\p{javaJavaIdentifierPart})";
  }
}

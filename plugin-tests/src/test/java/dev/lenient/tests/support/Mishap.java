package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a person does to a file, and has not finished. */
public enum Mishap {
  REFACTOR,
  DELETE_CLASS,
  /** Within its file, which is renamed too. */
  RENAME_CLASS,
  /** In its header alone, so that its constructors no longer parse. */
  RENAME_HEADER,
  DROP_IMPORT,
  DROP_SEMICOLON,
  DROP_BRACE,
  ADD_BRACE,
  DROP_PARENTHESIS,
  DROP_QUOTE,
  HALF_TYPE;

  private static final Pattern NOT_CODE =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|(?<=[^'\\\\])\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\])+'");

  /** Whether other files lose a class that they use. */
  public boolean removesClass() {
    return this == DELETE_CLASS || this == RENAME_CLASS || this == RENAME_HEADER;
  }

  /** The files that take the place of one; null if it offers no place for it. */
  public Map<Path, String> apply(Path file, Random random) {
    String text = Folders.read(file);
    String name = file.getFileName().toString().replace(".java", "");
    if (this == DELETE_CLASS) {
      return Map.of();
    } else if (this == RENAME_CLASS) {
      return Map.of(
          file.resolveSibling(name + "2.java"), text.replaceAll("\\b" + name + "\\b", name + "2"));
    }
    String edited =
        switch (this) {
          case REFACTOR -> Refactoring.apply(Sources.parse(file), random);
          case RENAME_HEADER ->
              replace(text, "(?<=class |interface |enum )" + name + "\\b", name + "2", random);
          case DROP_IMPORT -> replace(text, "(?m)^import .*;", "", random);
          case DROP_SEMICOLON -> replace(text, ";", "", random);
          case DROP_BRACE -> replace(text, "[{}]", "", random);
          case ADD_BRACE ->
              replace(text, "(?m)(?<=[;{}])$", random.nextBoolean() ? " {" : " }", random);
          case DROP_PARENTHESIS -> replace(text, "[()]", "", random);
          case DROP_QUOTE -> replace(text, "\"", "", random);
          default -> replace(text, "(?m)(?<=\\S)(?=.*\\S)", null, random);
        };
    return edited == null ? null : Map.of(file, edited);
  }

  /** Replaces one match outside comments and literals; with null, also the rest of its line. */
  private static String replace(String text, String pattern, String replacement, Random random) {
    String code =
        NOT_CODE
            .matcher(text)
            .replaceAll(
                hidden ->
                    hidden.group().startsWith("\"")
                        ? "\"" + "_".repeat(hidden.group().length() - 2) + "\""
                        : hidden.group().replaceAll("[^\\r\\n]", " "));
    List<MatchResult> places = Pattern.compile(pattern).matcher(code).results().toList();
    if (places.isEmpty()) {
      return null;
    }
    MatchResult place = places.get(random.nextInt(places.size()));
    int end = replacement == null ? (text + "\n").indexOf('\n', place.start()) : place.end();
    return text.substring(0, place.start())
        + Objects.toString(replacement, "")
        + text.substring(end);
  }
}

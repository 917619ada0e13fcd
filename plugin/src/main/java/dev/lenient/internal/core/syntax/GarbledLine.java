package dev.lenient.internal.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * A line of declarations that could not be parsed. A stray sign may have split a name, and a lost
 * space may have joined it to its type, so the line may declare any name that its letters spell.
 */
final class GarbledLine {
  /** A stray sign splits a name only so often. */
  private static final int MOST_PIECES = 2;

  /** The shortest type that could have been joined to a name, which is {@code int}. */
  private static final int SHORTEST_TYPE = 3;

  private static final int LONGEST_NAME = 200;

  private final Draft line;
  private final boolean isOutsideClasses;

  /** What a comment hides counts too, unless that merely ends the line. */
  GarbledLine(String text, boolean isOutsideClasses) {
    this.isOutsideClasses = isOutsideClasses;
    this.line = new Draft(text.replaceAll("^\\s*//|/\\*|\\*/|[\"']", " "));
  }

  static GarbledLine at(Draft draft, int index) {
    return new GarbledLine(draft.declarationLineOf(index), draft.braceAround(index) < 0);
  }

  /** Outside every class, nothing else ends with the qualified name of a class. */
  boolean isImport() {
    int last = line.size() - 2;
    return IntStream.range(0, line.size()).anyMatch(i -> line.at(i).is("import"))
        || (isOutsideClasses
            && line.at(last + 1).is(";")
            && line.at(last - 1).is(".")
            && line.at(last).text().matches("\\p{Lu}.*"));
  }

  boolean opensABody() {
    return line.at(line.size() - 1).is("{");
  }

  /** For the lines of some tokens, but for those within braces. */
  static void recordEach(Draft draft, int from, int to, DamageList<?> damage, int offset) {
    for (int i = from; i < to; i = draft.at(i).is("{") ? draft.closerOf(i) + 1 : i + 1) {
      if ((i == from || draft.at(i).first()) && !draft.at(i).is("@")) {
        at(draft, i).record(damage, offset);
      }
    }
  }

  /** The word before the first parenthesis, if there is one. */
  String name() {
    int open = line.find(0, line.size(), "(");
    return open < line.size() ? line.at(open - 1).text() : "";
  }

  void record(DamageList<?> damage, int offset) {
    if (isOutsideClasses && isImport()) {
      recordImports(damage, offset);
    } else {
      recordMembers(damage, offset);
    }
  }

  private void recordImports(DamageList<?> damage, int offset) {
    Set<String> names = new TreeSet<>();
    for (int i = 1; i <= line.size(); i++) {
      Token token = line.at(i);
      if (token.is(";") || i == line.size()) {
        names.addAll(runsOf(piecesBefore(i)));
      } else if (token.text().matches("\\p{Lu}.*") && !line.at(i + 1).is(".")) {
        names.add(token.text());
      }
    }
    // javac reports only one error at each offset.
    int place = offset;
    for (String name : names) {
      damage.add(Damage.Harm.LOST_IMPORT, place++, name);
    }
  }

  private void recordMembers(DamageList<?> damage, int offset) {
    Set<String> methods = new TreeSet<>();
    Set<String> others = new TreeSet<>();
    int first = line.find(0, line.size(), "(", ")", "{", "=", ";");
    boolean opensBody = opensABody() && !hasCreation();
    for (int i = 0; i <= line.size(); i++) {
      Token sign = line.at(i);
      boolean isInHeader = i == first || opensBody;
      if (sign.is(")") && i == first) {
        IntStream.range(0, i).forEach(word -> methods.addAll(prefixesOf(line.at(word).text())));
      } else if (isInHeader && (sign.is("(", "{") || i == line.size())) {
        methods.addAll(namesEndingAt(i));
      }
      boolean endsAClassName = sign.is("extends", "implements") && line.find(0, i, "<") == i;
      if (endsAClassName || (sign.is("{", "=", ";") && !isAssignedBefore(i))) {
        others.addAll(namesEndingAt(i));
      }
    }
    damage.add(Damage.Harm.SPELT_METHODS, offset, String.join(" ", methods));
    damage.add(Damage.Harm.SPELT_NAMES, offset, String.join(" ", others));
  }

  private boolean hasCreation() {
    return IntStream.range(0, line.size()).anyMatch(i -> line.at(i).is("new", "->"));
  }

  private boolean isAssignedBefore(int index) {
    return line.find(0, index, "=") < index;
  }

  private List<String> piecesBefore(int end) {
    return IntStream.range(0, end)
        .mapToObj(line::at)
        .filter(
            token -> Character.isJavaIdentifierPart(token.text().charAt(0)) && !token.isModifier())
        .map(Token::text)
        .toList();
  }

  private static List<String> runsOf(List<String> pieces) {
    return IntStream.rangeClosed(1, Math.min(MOST_PIECES, pieces.size()))
        .mapToObj(count -> String.join("", pieces.subList(pieces.size() - count, pieces.size())))
        .toList();
  }

  private List<String> namesEndingAt(int end) {
    List<String> pieces = piecesBefore(end);
    List<String> names = new ArrayList<>(runsOf(pieces));
    if (line.at(end - 1).isWord()
        && line.at(end - 2).text().matches("\\p{Ll}\\w*|[\\p{Lu}_]{2,}")
        && pieces.size() > 2) {
      // The last word may be a stray one.
      names.add(line.at(end - 2).text());
    }
    if (pieces.size() == 1 || (!pieces.isEmpty() && line.at(end - 2).is(">", ","))) {
      String joined = names.get(0);
      IntStream.range(SHORTEST_TYPE, Math.min(joined.length(), LONGEST_NAME))
          .forEach(start -> names.add(joined.substring(start)));
    }
    return names;
  }

  /** Without its parenthesis, a name has run into the type of its first parameter. */
  private static List<String> prefixesOf(String word) {
    return IntStream.rangeClosed(1, Math.min(word.length(), LONGEST_NAME))
        .mapToObj(end -> word.substring(0, end))
        .toList();
  }
}

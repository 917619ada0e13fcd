package dev.lenient.codehtml;

import java.util.BitSet;
import java.util.Set;

/** Tells from its neighbours whether a word such as {@code record} is a keyword where it stands. */
final class ContextualKeywords {
  private static final Set<String> AFTER_SEALED =
      Set.of(
          "class",
          "interface",
          "abstract",
          "static",
          "public",
          "protected",
          "private",
          "strictfp",
          "@");
  private static final Set<String> BEFORE_STATEMENT =
      Set.of("", "{", "}", ";", ":", ")", "else", "do");
  private static final Set<String> NEVER_AFTER_YIELD =
      Set.of("=", ".", "[", ";", ",", ")", ":", "instanceof");

  private final JavaTokens tokens;
  private final BitSet keywords = new BitSet();
  private boolean inTypeHeader;
  private boolean inCaseLabel;
  private boolean inModule;

  private ContextualKeywords(JavaTokens tokens) {
    this.tokens = tokens;
  }

  /** The indexes of those tokens. */
  static BitSet in(JavaTokens tokens) {
    ContextualKeywords search = new ContextualKeywords(tokens);
    for (int i = 0; i < tokens.size(); i++) {
      search.visit(i);
    }
    return search.keywords;
  }

  private void visit(int i) {
    boolean beforeName = tokens.get(i + 1).isName();
    boolean afterName = tokens.get(i - 1).isName() && !keywords.get(i - 1);
    switch (word(i)) {
      case "class", "interface" -> inTypeHeader = beforeName;
      case "case" -> inCaseLabel = true;
      case "{", ";", ":" -> inTypeHeader = inCaseLabel = false;
      case ">" -> inCaseLabel &= !word(i - 1).equals("-");
      case "var" ->
          mark(i, beforeName && !word(i - 1).equals(".") && !keywords.get(Math.max(0, i - 1)));
      case "record" -> mark(i, beforeName && (word(i + 2).equals("(") || word(i + 2).equals("<")));
      case "sealed" -> markSealed(i);
      case "permits" ->
          mark(i, inTypeHeader && beforeName && (afterName || word(i - 1).equals(">")));
      case "yield" ->
          mark(
              i,
              BEFORE_STATEMENT.contains(word(i - 1)) && !NEVER_AFTER_YIELD.contains(word(i + 1)));
      case "when" -> {
        mark(i, inCaseLabel && (word(i - 1).equals(")") || (afterName && endsType(i - 2))));
        inCaseLabel &= !keywords.get(i);
      }
      case "open" -> mark(i, word(i + 1).equals("module") && tokens.get(i + 2).isName());
      case "module" -> markModule(i, beforeName);
      case "requires", "exports", "opens", "uses", "provides" ->
          mark(i, inModule && BEFORE_STATEMENT.contains(word(i - 1)));
      case "transitive" -> mark(i, inModule && (beforeName || word(i + 1).equals("static")));
      case "to", "with" -> mark(i, inModule && afterName);
      default -> {}
    }
  }

  private boolean endsType(int i) {
    return !word(i).equals("case")
        && !word(i).equals(",")
        && !word(i).equals("(")
        && !word(i).equals(".");
  }

  private void markSealed(int i) {
    if (AFTER_SEALED.contains(word(i + 1))) {
      boolean negated = word(i - 1).equals("-") && word(i - 2).equals("non");
      keywords.set(negated ? i - 2 : i, i + 1);
    }
  }

  private void markModule(int i, boolean beforeName) {
    int end = i + 2;
    while (word(end).equals(".")) {
      end += 2;
    }
    boolean declares = beforeName && word(end).equals("{") && !inTypeHeader;
    inModule |= declares;
    mark(i, declares || (beforeName && word(i - 1).equals("import")));
  }

  private void mark(int i, boolean keyword) {
    keywords.set(i, keyword);
  }

  private String word(int i) {
    return tokens.get(i).text();
  }
}

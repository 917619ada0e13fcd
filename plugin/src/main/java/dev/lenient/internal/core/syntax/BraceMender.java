package dev.lenient.internal.core.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Balances the braces by the evidence of indentation. A parser notices a missing or extra one only
 * far below, and by then has misread every member on the way.
 */
final class BraceMender<E> {
  /** A brace, and the indentation of each line of its header: its partner has one of those. */
  private record Open(Token brace, NavigableSet<Integer> indents) {
    boolean fits(Token closer) {
      return closer.line() == brace.line() || (closer.first() && indents.contains(closer.indent()));
    }

    int shallowest() {
      return indents.first();
    }
  }

  private final Draft draft;
  private final SyntaxMender.Parser<E> parser;
  private final DamageList<E> damage;
  private final Deque<Open> open = new ArrayDeque<>();

  /** Opening braces less closing ones. */
  private int surplus;

  BraceMender(Draft draft, SyntaxMender.Parser<E> parser, DamageList<E> damage) {
    this.draft = draft;
    this.parser = parser;
    this.damage = damage;
  }

  void mend() {
    for (int i = 0; i < draft.size(); i++) {
      surplus += draft.at(i).is("{") ? 1 : draft.at(i).is("}") ? -1 : 0;
    }
    if (Math.abs(surplus) > SyntaxMender.MOST_ERRORS) {
      damage.beginGuess(surplus > 0 ? parser.missingBrace("}", 0) : parser.strayBrace(0), 0);
      draft.blank(0, draft.size());
      damage.add(Damage.Harm.NONE, 0);
    }
    int i = 0;
    while (i < draft.size() || !open.isEmpty()) {
      i = step(i);
    }
  }

  /** Returns the index of the token to look at next. */
  private int step(int i) {
    Token token = draft.at(i);
    if (i == draft.size() || (surplus > 0 && endsUnclosedBlock(i))) {
      int next = close(i);
      if (next >= 0) {
        return next;
      }
    }
    if (token.is("{") && surplus > 0 && isStrayOpening(i)) {
      surplus--;
      return stray(i);
    } else if (token.is("{")) {
      NavigableSet<Integer> indents = new TreeSet<>();
      IntStream.rangeClosed(BracedBody.headerStart(draft, i), i)
          .forEach(each -> indents.add(draft.at(each).indent()));
      open.push(new Open(token, indents));
    } else if (token.is("}") && (open.isEmpty() || (surplus < 0 && isUnopened(i)))) {
      return unopened(i);
    } else if (token.is("}")) {
      open.pop();
    }
    return i + 1;
  }

  /** One that has no header, and that nothing below is indented for or closes. */
  private boolean isStrayOpening(int i) {
    Token brace = draft.at(i);
    Token before = draft.at(i - 1);
    if (!before.is("{", "}", ";") || !draft.at(i + 1).first()) {
      return false;
    }
    int closer = draft.closerOf(i);
    if (before.is("{") && !brace.first()) {
      return !draft.at(closer + 1).is("}") || draft.at(closer + 1).first();
    }
    return draft.at(i + 1).indent() <= brace.indent();
  }

  private boolean endsUnclosedBlock(int i) {
    Token token = draft.at(i);
    Open block = open.peek();
    if (block == null
        || !token.dedentsTo(token.is(";", ")") ? block.brace().indent() : block.shallowest())) {
      return false;
    }
    int brace = draft.indexAt(block.brace().start());
    boolean label = isLabel(i) && token.indent() == block.shallowest();
    boolean isFlatFile = open.size() == 1 && draft.at(brace + 1).dedentsTo(block.shallowest());
    // A line may be out of place in a block that is closed as it should be.
    return !label && !isFlatFile && !block.fits(draft.at(draft.closerOf(brace)));
  }

  private boolean isLabel(int i) {
    return draft.at(i).is("case") || (draft.at(i).is("default") && draft.at(i + 1).is(":", "->"));
  }

  /** Ends the innermost block before a token. Negative if there is no room for that. */
  private int close(int i) {
    Token last = draft.at(i - 1);
    if (!draft.insert(i, "}")) {
      return -1;
    }
    open.pop();
    surplus--;
    damage.beginGuess(parser.missingBrace("}", last.end()), last.line());
    // Neither the end of the block nor what follows it is sure.
    damage.add(Damage.Harm.CODE, last.end());
    damage.add(Damage.Harm.CODE, last.end() + 1);
    return i + 1;
  }

  private boolean isUnopened(int i) {
    Open block = open.element();
    Token next = draft.at(i + 1);
    boolean blockGoesOn =
        next.first()
            && next.indent() > draft.at(i).indent()
            && next.indent() > block.shallowest()
            && next.isWord();
    if (block.fits(draft.at(i))
        && !blockGoesOn
        && !(next.is("}") && block.fits(next) && !next.first())) {
      return false;
    }
    // It is one too many only if a later one can take its place.
    int later = i;
    for (int spare = -surplus; spare > 0; spare--) {
      later = draft.find(later + 1, draft.size(), "}");
      if (block.fits(draft.at(later))) {
        return true;
      }
    }
    return false;
  }

  /** Gives a closing brace the partner that its indentation asks for, or else takes it out. */
  private int unopened(int i) {
    surplus++;
    int start = startOfBodyEndedBy(i);
    if (start < 0 || !draft.insert(start, "{")) {
      return stray(i);
    }
    damage.beginGuess(parser.missingBrace("{", draft.startOf(start)), draft.at(start).line());
    damage.add(Damage.Harm.CODE, draft.at(start).end());
    return i + 2;
  }

  private int startOfBodyEndedBy(int closer) {
    Token brace = draft.at(closer);
    int start = closer;
    int shallowest = Integer.MAX_VALUE;
    for (int i = closer - 1; i >= 0 && brace.first(); i--) {
      Token token = draft.at(i);
      if (token.dedentsTo(brace.indent()) && !isLabel(i)) {
        boolean isHeader =
            token.indent() == brace.indent() && !draft.at(start - 1).is("{", "}", ";");
        return isHeader && draft.braceAround(start) == draft.braceAround(closer) ? start : -1;
      }
      if (token.first() && token.indent() <= shallowest) {
        shallowest = token.indent();
        start = i;
      }
    }
    return -1;
  }

  private int stray(int i) {
    int offset = draft.startOf(i);
    damage.beginGuess(parser.strayBrace(offset), draft.at(i).line());
    draft.blank(i, i + 1);
    damage.add(Damage.Harm.CODE, offset);
    return i;
  }
}

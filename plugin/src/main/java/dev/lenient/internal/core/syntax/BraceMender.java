package dev.lenient.internal.core.syntax;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Balances the braces by the evidence of indentation. A parser notices a missing or extra one only
 * far below, and by then has misread every member on the way.
 */
final class BraceMender<E> {
  /** A brace, with the indentations between which its partner is expected. */
  private record Open(int line, int shallowest, int deepest, int start) {
    boolean fits(Token closer) {
      return closer.line() == line
          || (closer.first() && shallowest <= closer.indent() && closer.indent() <= deepest);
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
      damage.beginGuess(surplus > 0 ? parser.missingBrace("}", 0) : parser.strayBrace(0));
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
    if (token.is("{")) {
      int header = draft.at(BracedBody.headerStart(draft, i)).indent();
      open.push(
          new Open(
              token.line(),
              Math.min(header, token.indent()),
              Math.max(header, token.indent()),
              token.start()));
    } else if (token.is("}") && (open.isEmpty() || (surplus < 0 && isUnopened(i)))) {
      return unopened(i);
    } else if (token.is("}")) {
      open.pop();
    }
    return i + 1;
  }

  private boolean endsUnclosedBlock(int i) {
    Token token = draft.at(i);
    Open block = open.peek();
    if (block == null || !token.dedentsTo(block.shallowest())) {
      return false;
    }
    int brace = draft.indexAt(block.start());
    boolean label = token.is("case", "default") && token.indent() == block.shallowest();
    boolean isFlatFile = open.size() == 1 && draft.at(brace + 1).dedentsTo(block.shallowest());
    // A line may be out of place in a block that is closed as it should be.
    return !label && !isFlatFile && !block.fits(draft.at(draft.closerOf(brace)));
  }

  /** Ends the innermost block before a token. Negative if there is no room for that. */
  private int close(int i) {
    Token last = draft.at(i - 1);
    if (last.is("{") && draft.at(i - 2).is("{", "}", ";")) {
      open.pop();
      surplus--;
      return stray(i - 1);
    }
    if (!draft.insert(i, "}")) {
      return -1;
    }
    open.pop();
    surplus--;
    damage.beginGuess(parser.missingBrace("}", last.end()));
    // Neither the end of the block nor what follows it is sure.
    damage.add(Damage.Harm.CODE, last.end());
    damage.add(Damage.Harm.CODE, last.end() + 1);
    return i + 1;
  }

  private boolean isUnopened(int i) {
    Open block = open.element();
    Token next = draft.at(i + 1);
    boolean blockGoesOn = next.first() && next.indent() > block.deepest() && next.isWord();
    if (block.fits(draft.at(i))
        && !blockGoesOn
        && !(next.is("}") && block.fits(next) && !next.first())) {
      return false;
    }
    return block.fits(draft.at(draft.find(i + 1, draft.size(), "}")));
  }

  /** Gives a closing brace the partner that its indentation asks for, or else takes it out. */
  private int unopened(int i) {
    surplus++;
    int start = startOfBodyEndedBy(i);
    if (start < 0 || !draft.insert(start, "{")) {
      return stray(i);
    }
    damage.beginGuess(parser.missingBrace("{", draft.startOf(start)));
    damage.add(Damage.Harm.CODE, draft.at(start).end());
    return i + 2;
  }

  private int startOfBodyEndedBy(int closer) {
    Token brace = draft.at(closer);
    int start = closer;
    int shallowest = Integer.MAX_VALUE;
    for (int i = closer - 1; i >= 0 && brace.first(); i--) {
      Token token = draft.at(i);
      if (token.dedentsTo(brace.indent()) && !token.is("case", "default")) {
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
    damage.beginGuess(parser.strayBrace(offset));
    draft.blank(i, i + 1);
    damage.add(Damage.Harm.CODE, offset);
    return i;
  }
}

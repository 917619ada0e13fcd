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
    boolean fits(Draft draft, int index) {
      Token closer = draft.at(index);
      int first = index;
      while (!draft.at(first).first() && draft.at(first - 1).is("}", ")")) {
        first--;
      }
      // A list of values may end wherever its last value does.
      boolean endsValues =
          draft.at(draft.indexAt(brace.start()) - 1).is("=", "(", "]")
              && !draft.at(index - 1).is(";", "}")
              && draft.at(index + 1).is(")", ",", ";");
      return endsValues
          || closer.line() == brace.line()
          || (draft.at(first).first() && indents.contains(closer.indent()));
    }

    int shallowest() {
      return indents.first();
    }
  }

  private static final String NO_PARTNER = "this brace has no partner";

  private final Draft draft;
  private final SyntaxMender.Parser<E> parser;
  private final DamageList<E> damage;
  private final Deque<Open> open = new ArrayDeque<>();

  /** Opening braces less closing ones. */
  private int surplus;

  /** The same for the rest of a file in which an extra closing brace hides a missing one. */
  private int hidden;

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
      damage.beginGuess(surplus > 0 ? parser.missingBrace("}", 0) : parser.error(NO_PARTNER, 0), 0);
      draft.blank(0, draft.size());
      damage.add(Damage.Harm.LOST_FILE, 0);
    }
    if (surplus == 0 && endsAClassEarly()) {
      surplus = -1;
      hidden = 1;
    }
    int i = 0;
    while (i < draft.size() || !open.isEmpty()) {
      i = step(i);
    }
  }

  private boolean endsAClassEarly() {
    int brace = draft.find(0, draft.size(), "{");
    int closer = draft.closerOf(brace);
    return draft.at(closer).first()
        && draft.at(closer).indent() > draft.at(brace).indent()
        && draft.declaresAt(closer + 1, true)
        && draft.at(closer + 1).indent() > draft.at(brace).indent();
  }

  /** Returns the index of the token to look at next. */
  private int step(int i) {
    Token token = draft.at(i);
    HeadlessBody headless =
        surplus < 0 && !beginsUnopenedInitializer(i + 1) ? HeadlessBody.at(draft, i) : null;
    if (headless != null) {
      surplus += 1 + hidden;
      hidden = 0;
      damage.beginGuess(parser.error("this body has no header", token.start()), token.line());
      return headless.drop(damage);
    } else if (i == draft.size() || (surplus > 0 && endsUnclosedBlock(i))) {
      int lastBody = i == draft.size() && draft.at(i - 1).is("}") ? draft.braceAround(i - 1) : -1;
      int next = close(i);
      if (next >= 0) {
        if (lastBody >= 0
            && isFlat(lastBody)
            && BracedBody.around(draft, lastBody + 1).shape() == BracedBody.Shape.CODE) {
          doubtFrom(lastBody);
        }
        return next;
      }
    }
    if ((surplus > 0 || (surplus == 0 && isNextMember(i))) && isMemberInCode(i)) {
      int brace = outermostCodeAround(i);
      int next = close(i);
      if (next >= 0) {
        doubtFrom(brace);
        return next;
      }
    } else if (surplus < 0
        && (beginsUnopenedBody(i) || beginsUnopenedClass(i) || beginsUnopenedInitializer(i))
        && draft.insert(i, "{")) {
      surplus++;
      damage.beginGuess(parser.missingBrace("{", draft.startOf(i)), draft.at(i).line());
      damage.add(Damage.Harm.CODE, draft.at(i).end());
      return i;
    }
    if (token.is("{") && surplus > 0 && isStrayOpening(i)) {
      surplus--;
      int next = stray(i);
      if (token.first() && !BracedBody.around(draft, next).isCode()) {
        // It may be all that is left of a block.
        damage.add(Damage.Harm.PERHAPS_A_METHOD, token.start());
      }
      return next;
    } else if (token.is("{")) {
      open.push(openAt(i));
    } else if (token.is("}") && (open.isEmpty() || (surplus < 0 && isUnopened(i)))) {
      return unopened(i);
    } else if (token.is("}")) {
      open.pop();
    }
    return i + 1;
  }

  /** Where indentation shows nothing, the next member shows that a body should have ended. */
  private boolean isMemberInCode(int i) {
    return draft.at(i).first()
        && draft.at(i - 1).is(";", "{", "}")
        && draft.declaresAt(i, false)
        && BracedBody.around(draft, i).isCode();
  }

  /** An extra closing brace further down may hide that one is missing above it. */
  private boolean isNextMember(int i) {
    Open body = open.peek();
    return body != null
        && draft.at(i).indent() == body.brace().indent()
        && !isFlat(draft.indexAt(body.brace().start()))
        && draft.at(i - 1).is("}")
        && draft.at(i - 1).indent() == draft.at(i).indent();
  }

  private int outermostCodeAround(int i) {
    int brace = draft.braceAround(i);
    while (BracedBody.around(draft, brace).isCode()) {
      brace = draft.braceAround(brace);
    }
    return brace;
  }

  /** The brace may be missing from any block within this body. */
  private void doubtFrom(int brace) {
    damage.add(Damage.Harm.CODE, draft.at(brace).end());
  }

  private boolean isFlat(int brace) {
    return draft.at(brace + 1).dedentsTo(draft.at(brace).indent());
  }

  /** Whether a statement follows a method's header, and is no deeper than that. */
  private boolean beginsUnopenedBody(int i) {
    Token token = draft.at(i);
    if (!token.isWord()
        || token.is("throws", "default", "implements")
        || !draft.at(i - 1).is(")")
        || !token.dedentsTo(draft.at(i - 1).indent())) {
      return false;
    }
    int name = draft.openerOf(i - 1) - 1;
    return (draft.at(name - 1).isWord() || draft.at(name - 1).is(">", "]"))
        && !draft.at(name - 1).is("new")
        && !draft.declaresAt(i, false)
        && BracedBody.around(draft, i).shape() == BracedBody.Shape.MEMBERS;
  }

  private boolean beginsUnopenedInitializer(int i) {
    Token above = draft.at(i - 1);
    return above.is("static")
        && above.first()
        && draft.at(i).first()
        && draft.at(i).indent() > above.indent()
        && !draft.declaresAt(i, false);
  }

  /** Whether a member follows the header of a class. */
  private boolean beginsUnopenedClass(int i) {
    if (!draft.at(i).first() || !(draft.at(i).is("@") || draft.at(i).isModifier())) {
      return false;
    }
    int keyword = i - 1;
    while (keyword >= 0 && !draft.at(keyword).is("class", "interface", "{", "}", ";", ")")) {
      keyword--;
    }
    return keyword < i - 1
        && draft.at(keyword).is("class", "interface")
        && !draft.at(keyword - 1).is(".")
        && !draft.at(i - 1).is("extends", "implements", "permits", ",", "<")
        && draft.at(i).indent() > draft.at(keyword).indent();
  }

  /** One that has no header, and that nothing below is indented for or closes. */
  private boolean isStrayOpening(int i) {
    Token brace = draft.at(i);
    Token before = draft.at(i - 1);
    if (!before.is("{", "}", ";")) {
      return false;
    } else if (!draft.at(i + 1).first()) {
      return brace.first() && draft.declaresAt(i + 1, false);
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
    return !label
        && !isFlatFile
        && !block.fits(draft, draft.closerOf(brace))
        && !(surplus == 1 && !BracedBody.around(draft, i).isCode() && lacksABraceItself(i));
  }

  /** A member that was pasted too far to the left does not end its class. */
  private boolean lacksABraceItself(int member) {
    int body = draft.find(member, draft.size(), "{", ";", "}");
    return draft.at(body).is("{")
        && IntStream.range(body, draft.closerOf(body))
            .anyMatch(
                i ->
                    draft.at(i).is("{")
                        && !openAt(i).fits(draft, draft.closerOf(i))
                        && draft.at(draft.closerOf(i)).first());
  }

  private Open openAt(int brace) {
    NavigableSet<Integer> indents = new TreeSet<>();
    IntStream.rangeClosed(BracedBody.headerStart(draft, brace), brace)
        .forEach(each -> indents.add(draft.at(each).indent()));
    return new Open(draft.at(brace), indents);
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
            && (next.isWord() || next.is("@"))
            && HeadlessBody.at(draft, i + 1) == null;
    // Two on one line may well close two blocks of that line.
    boolean isDoubled =
        next.is("}")
            && block.fits(draft, i + 1)
            && !next.first()
            && open.stream().skip(1).limit(1).noneMatch(outer -> outer.fits(draft, i + 1));
    if (block.fits(draft, i) && !blockGoesOn && !isDoubled) {
      return false;
    }
    // It is one too many only if a later one can take its place.
    int later = i;
    for (int spare = -surplus; spare > 0; spare--) {
      later = draft.endOfBlockFrom(later + 1);
      if (block.fits(draft, later)) {
        return true;
      }
    }
    return false;
  }

  /** Gives a closing brace the partner that its indentation asks for, or else takes it out. */
  private int unopened(int i) {
    surplus += 1 + hidden;
    hidden = 0;
    Open block = open.peek();
    if (block != null && block.fits(draft, i)) {
      boolean isNested = BracedBody.around(draft, draft.braceAround(i)).isCode();
      boolean mayEndAMember =
          BracedBody.around(draft, i).isCode()
              && draft.at(i).first()
              && draft.at(i + 1).indent() > draft.at(i).indent();
      int next = stray(i);
      if (isNested) {
        // The brace may be right, and the lines below it may have lost their header.
        damage.add(Damage.Harm.STATEMENT, block.brace().start());
      } else if (mayEndAMember) {
        damage.add(Damage.Harm.PERHAPS_A_METHOD, block.brace().start());
      }
      return next;
    }
    int start = startOfBodyEndedBy(i);
    if (start < 0 || draft.at(start - 1).is("{", "}", ";") || !draft.insert(start, "{")) {
      int offset = draft.startOf(start < 0 ? i : start);
      int next = stray(i);
      // The lines that it closes have lost their header, which may have been a condition.
      damage.add(Damage.Harm.CODE, offset);
      if (!BracedBody.around(draft, i).isCode()) {
        damage.add(Damage.Harm.PERHAPS_A_METHOD, offset);
      }
      return next;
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
        boolean isBeside = token.indent() == brace.indent() || draft.at(start - 1).is("{");
        return isBeside && draft.braceAround(start) == draft.braceAround(closer) ? start : -1;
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
    damage.beginGuess(parser.error(NO_PARTNER, offset), draft.at(i).line());
    draft.blank(i, i + 1);
    damage.add(Damage.Harm.CODE, offset);
    return i;
  }
}

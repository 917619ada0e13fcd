package dev.lenient.internal.core.syntax;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.settings.Spelling;
import java.util.stream.IntStream;

/**
 * A faulty part of a class, which if it is whole may just have landed on the wrong side of a sign.
 */
record StrayPart<E>(Draft draft, DamageList<E> damage, BracedBody body, int start, int end) {
  /** Whether it stands below the semicolon that has ended the constants of its enum. */
  boolean isLateConstant(boolean isWhole) {
    boolean isNext =
        draft.find(body.open() + 1, start, ";") == start - 1
            && draft.at(start).text().matches("[A-Z][A-Z_\\d]*");
    return (isWhole || isNext) && isConstantOf(body.open());
  }

  private boolean isConstantOf(int brace) {
    if (!BracedBody.opens(draft, brace, "enum")) {
      return false;
    }
    String name = draft.at(start).text();
    String type =
        draft.at(draft.find(BracedBody.headerStart(draft, brace), brace, "enum") + 1).text();
    // What is nearly the enum's name may be its constructor.
    return Character.isUpperCase(name.charAt(0))
        && Spelling.distance(name, type) > (name.matches("[A-Z_\\d]+") ? 0 : 2)
        && (draft.at(start + 1).is("(", ",", ";", "{", "}") || draft.at(start + 1).first());
  }

  void doubtWhatItBelongsTo() {
    int above = body.bodyBefore(start);
    if (isConstantOf(above)) {
      damage.add(Damage.Harm.CONSTANTS, draft.startOf(above));
    } else if (isStatement()) {
      int offset = draft.startOf(start);
      damage.add(
          Damage.Harm.LOST_STATEMENT,
          offset,
          IntStream.range(start, end)
              .mapToObj(draft::at)
              .filter(Token::isWord)
              .map(Token::text)
              .collect(joining(" ")));
      int below = draft.find(end, body.close(), "{", ";", "=");
      if (draft.at(below).is("{")
          && draft.at(end).line() == draft.at(end - 1).line() + 1
          && draft.at(end).indent() < draft.at(start).indent()) {
        // It may have changed places with the header below it.
        damage.add(Damage.Harm.CODE, draft.at(below).end());
      }
      if (above >= 0 && BracedBody.around(draft, above + 1).isCode()) {
        damage.add(Damage.Harm.CODE, draft.at(above).end());
      } else if (draft.at(start).is("if", "throw", "assert", "super")
          || BracedBody.opens(draft, body.open(), "record")) {
        damage.add(Damage.Harm.LOST_CONSTRUCTOR, offset);
      }
    }
  }

  private boolean isStatement() {
    Token first = draft.at(start);
    if (first.is(
        "for", "while", "do", "if", "else", "try", "catch", "finally", "switch", "new", "return",
        "throw", "assert", "+", "-")) {
      return true;
    }
    boolean declares =
        IntStream.range(start + 1, draft.find(start, end, "(", "{", "=", ";"))
            .anyMatch(
                i ->
                    draft.at(i).isWord()
                        && (draft.at(i - 1).isWord() || draft.at(i - 1).is(">", "]", "<")));
    boolean hasBody = draft.at(end - 1).is("}");
    return first.isWord()
        && !first.isModifier()
        && !declares
        && !hasBody
        && !draft.at(start + 1).is(";", ",");
  }
}

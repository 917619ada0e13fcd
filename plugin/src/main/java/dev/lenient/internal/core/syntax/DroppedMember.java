package dev.lenient.internal.core.syntax;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.settings.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part of a class that cannot be mended, and all that it may have declared.
 *
 * @param header the first token after its annotations
 */
record DroppedMember<E>(Draft draft, DamageList<E> damage, int start, int header, int end) {
  boolean drop() {
    int sign = draft.find(header, end, "(", ")", "{", "=", ";");
    List<String> words = wordsOutsideAngles(header, sign);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    int offset = draft.startOf(start);
    Token after = draft.at(sign < end ? sign : -1);
    boolean isCall = draft.at(sign - 2).is(".");
    int brace = IntStream.range(sign, end).filter(i -> draft.at(i).is("{")).findFirst().orElse(end);
    // The earlier damage within it goes first.
    damage.forgetBetween(offset, draft.at(end - 1).end());
    // Within a local class, the statement around that has lost the code.
    damage.add(brace < end ? Damage.Harm.STATEMENT : Damage.Harm.NONE, offset);
    if (brace < end ? isLikeStatic(brace) : isStaticInOtherBrackets()) {
      damage.add(Damage.Harm.LOST_STATIC_BLOCK, offset);
    } else if (brace < end && !isCall && !after.is("=")) {
      loseBody(words, after, brace);
    } else if (after.is("=")
        && words.size() == 1
        && (Token.isPrimitive(last) || last.matches("\\p{Lu}.*\\p{Ll}.*"))) {
      damage.add(Damage.Harm.LOST_UNNAMED_FIELD, offset);
    }
    if (brace == end && !after.is("(", ")") && draft.at(header).isWord()) {
      damage.add(Damage.Harm.PERHAPS_A_FIELD, offset);
    }
    GarbledLine.recordEach(draft, header, end, damage, offset);
    if (GarbledLine.at(draft, header).isImport()) {
      draft.blank(start, end);
      return true;
    } else if (after.is(")") && words.size() == 2) {
      damage.add(Damage.Harm.LOST_METHOD, offset, last);
    } else if (after.is("(") && !words.isEmpty() && !isCall) {
      damage.add(Damage.Harm.LOST_METHOD, offset, last + firstParameterType(header, sign, end));
    } else if (!after.is(")")
        && (words.size() > 1
            || (words.size() == 1 && draft.at(header).isModifier() && after.is("=")))) {
      damage.add(Damage.Harm.LOST_NAME, offset, last);
      if (after.is("{")) {
        damage.add(Damage.Harm.LOST_METHOD, offset, last);
        damage.add(Damage.Harm.BEGUN_METHOD, offset, last);
      }
    }

    if (draft.at(start - 1).is("{")
        && !draft.at(start).first()
        && BracedBody.classKeyword(draft, header, brace) == brace
        && draft.find(header, brace, "extends", "implements", "permits") < brace) {
      // A brace has ended the header of its class too soon.
      damage.add(Damage.Harm.SUPERTYPES, offset);
    }
    draft.blank(start, end);
    return true;
  }

  /** Without a type it was a constructor or an initializer, and without a name any method. */
  private void loseBody(List<String> words, Token after, int brace) {
    int offset = draft.startOf(start);
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean isType = Token.isPrimitive(last);
    if (words.size() < 2 && draft.find(header, brace, "static") == brace) {
      damage.add(Damage.Harm.LOST_CONSTRUCTOR, offset, after.is("{") ? "" : last);
    }
    boolean lacksName =
        isType
            || (words.size() < 2 && !last.matches("\\p{Ll}.*") && draft.returnsAValue(brace, end));
    if (lacksName && brace + 2 < end) {
      damage.add(Damage.Harm.LOST_UNNAMED_METHOD, offset);
    }
  }

  private boolean isStaticInOtherBrackets() {
    return draft.at(header).is("static") && draft.at(header + 1).is("(", "[");
  }

  private boolean isLikeStatic(int brace) {
    String letters =
        IntStream.range(header, brace)
            .mapToObj(draft::at)
            .filter(Token::isWord)
            .map(Token::text)
            .collect(joining());
    return draft.at(brace - 1).is(")")
        ? letters.equals("static")
        : letters.matches("static(void|static)") || Spelling.distance(letters, "static") <= 2;
  }

  /** With the parenthesis before it; nothing unless the type's name is surely whole. */
  private String firstParameterType(int header, int open, int end) {
    StringBuilder type = new StringBuilder("(");
    int next = draft.at(open + 1).is("final") ? open + 2 : open + 1;
    String first = draft.at(next).text();
    boolean mayBeVariable =
        draft.find(header, open, "<") < open && draft.find(header, open, first) < open;
    do {
      type.append(draft.at(next++).text());
    } while (next < end && (draft.at(next).is(".") || draft.at(next - 1).is(".")));
    boolean isNamed =
        draft.at(next).isWord() && (next + 1 == end || draft.at(next + 1).is(",", ")", ";"));
    return next < end && !mayBeVariable && (isNamed || draft.at(next).is("<"))
        ? type.toString()
        : "";
  }

  /** A type's arguments and the parts of its qualified name are never what is declared. */
  private List<String> wordsOutsideAngles(int from, int to) {
    List<String> words = new ArrayList<>();
    int angles = 0;
    for (int i = from; i < to; i++) {
      Token token = draft.at(i);
      angles = Math.max(0, angles + (token.is("<") ? 1 : token.is(">") ? -1 : 0));
      // A word that follows a whole argument is a name, after a bracket that was never closed.
      boolean isName = draft.at(i - 1).isWord() && !draft.at(i - 1).is("extends", "super");
      if (token.isWord()
          && !token.isModifier()
          && !token.is("extends", "super")
          && (angles == 0 || isName)) {
        if (draft.at(i - 1).is(".") && !words.isEmpty()) {
          words.remove(words.size() - 1);
        }
        words.add(token.text());
      }
    }
    return words;
  }
}

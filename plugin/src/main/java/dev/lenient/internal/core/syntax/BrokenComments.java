package dev.lenient.internal.core.syntax;

import java.util.stream.IntStream;

/** Takes out what is left of a comment that lacks its start or its end. */
record BrokenComments<E>(Draft draft, SyntaxMender.Parser<E> parser, DamageList<E> damage) {
  void mend() {
    for (int i = 0; i < draft.size(); i++) {
      if (draft.at(i).text().startsWith("/*")) {
        cutUnclosed(i--);
      } else if (draft.at(i).is("*")
          && draft.at(i + 1).is("/")
          && draft.gapBefore(i + 1).isEmpty()) {
        i = cutUnopened(i) - 1;
      }
    }
    for (int i = 0; i < draft.size(); i++) {
      if (draft.at(i).is("/")
          && draft.at(i).first()
          && draft.at(i - 1).is("", ";", "{", "}")
          && !BracedBody.around(draft, i).isCode()) {
        cutLine(i--);
      }
    }
  }

  private void cutUnclosed(int index) {
    int start = draft.startOf(index);
    E error = parser.error("unclosed comment; all that follows throws", start);
    damage.addAlone(error, Damage.Harm.OPEN_COMMENT, start);
    damage.begin(error, draft.at(index).line());
    spell(index);
    draft.blank(index, index + 1);
  }

  /** Returns the index of the token that followed it. */
  private int cutUnopened(int end) {
    int start = startOfLine(end);
    while (isMargin(startOfLine(start - 1)) && isMargin(start)) {
      start = startOfLine(start - 1);
    }
    int offset = draft.startOf(end);
    if (start < end && isMargin(start) && !holdsCode(start, end)) {
      E error = parser.error("this comment has no start", offset);
      damage.addAlone(error, Damage.Harm.SURPLUS, offset);
      draft.blank(start, end + 2);
      return start;
    }
    int first = end;
    while (first > 0 && !isMargin(first - 1) && !draft.gapBefore(first).contains("*/")) {
      first--;
    }
    damage.addAlone(
        parser.error("this comment has no start; all that it may hold throws", offset),
        Damage.Harm.OPEN_COMMENT,
        Math.min(draft.startOf(first), offset - 1));
    draft.blank(end, end + 2);
    return end;
  }

  /** One slash stands for two. */
  private void cutLine(int start) {
    int offset = draft.startOf(start);
    int end = start + 1;
    while (!draft.at(end).first()) {
      end++;
    }
    damage.begin(parser.error("a comment begins with two slashes", offset), draft.at(start).line());
    damage.add(Damage.Harm.NONE, offset);
    spell(start);
    draft.blank(start, end);
  }

  private void spell(int index) {
    if (!BracedBody.around(draft, index).isCode()) {
      GarbledLine.recordEach(draft, index, index + 1, damage, draft.startOf(index));
    }
  }

  private boolean holdsCode(int from, int to) {
    return IntStream.range(from, to)
        .anyMatch(
            i ->
                draft.at(i).is(";", "{")
                    && (i + 1 == to || draft.at(i + 1).first())
                    && !draft.at(startOfLine(i)).is("*"));
  }

  private boolean isMargin(int index) {
    return draft.at(index).first() && draft.at(index).is("*", "/");
  }

  private int startOfLine(int index) {
    int start = index;
    while (!draft.at(start).first()) {
      start--;
    }
    return start;
  }
}

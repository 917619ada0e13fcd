package dev.lenient.internal.core.syntax;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Takes out what pasting has added to a source, and what leaves no doubt about its meaning. */
record PastedText<E>(Draft draft, SyntaxMender.Parser<E> parser, DamageList<E> damage) {
  /** As in a path of Windows. Java reads escapes even in comments. */
  private static final Pattern HALF_AN_ESCAPE =
      Pattern.compile("(?<!\\\\)(?:\\\\\\\\)*+(\\\\)u++(?!\\p{XDigit}{4})");

  void mend() {
    List<Integer> spaces = draft.oddSpaces();
    if (!spaces.isEmpty()) {
      int first = spaces.get(0);
      String message =
          "U+%04X is no white space in Java, and is taken for it%s"
              .formatted(
                  (int) draft.text().charAt(first),
                  spaces.size() == 1
                      ? ""
                      : ", as are " + (spaces.size() - 1) + " more such characters");
      note(message, first);
      spaces.forEach(offset -> draft.wipe(offset, offset + 1));
    }
    for (MatchResult escape : HALF_AN_ESCAPE.matcher(draft.text()).results().toList()) {
      int backslash = escape.start(1);
      if (draft.startOf(draft.indexAt(backslash)) > backslash) {
        note("illegal unicode escape in a comment; double its backslash", backslash);
        draft.wipe(backslash, backslash + 1);
      }
    }
    for (int i = draft.size() - 3; i >= 0; i--) {
      int end = draft.at(i + 3).isWord() && !draft.at(i + 3).first() ? i + 4 : i + 3;
      if (isFence(i) && (end == draft.size() || draft.at(end).first())) {
        note("this line is a fence of Markdown; delete it", draft.startOf(i));
        draft.blank(i, end);
      }
    }
    int half = draft.size() / 2;
    if (isDoubled()) {
      note("the text of this file stands in it twice; delete it from here on", draft.startOf(half));
      draft.blank(half, draft.size());
      return;
    }
    for (int i = 1; i < draft.size() && draft.at(0).is("package"); i++) {
      if (draft.at(i).is("package") && draft.at(i - 1).is("}")) {
        String message =
            "the text of this file stands in it twice, and the copies differ; delete one";
        int end = i;
        while (draft.at(end).is("package", "import")) {
          end = draft.find(end, draft.size(), ";") + 1;
        }
        note(message, draft.startOf(i));
        draft.blank(i, Math.min(end, draft.size()));
      }
    }
  }

  private boolean isFence(int start) {
    return draft.at(start).first()
        && draft.at(start).is("`")
        && draft.at(start + 1).is("`")
        && draft.at(start + 2).is("`");
  }

  private boolean isDoubled() {
    int half = draft.size() / 2;
    return draft.at(half - 1).is("}", ";")
        && draft.size() == 2 * half
        && IntStream.range(0, half).allMatch(i -> draft.at(i).is(draft.at(half + i).text()));
  }

  private void note(String message, int offset) {
    damage.addAlone(parser.error(message, offset), Damage.Harm.SURPLUS, offset);
  }
}

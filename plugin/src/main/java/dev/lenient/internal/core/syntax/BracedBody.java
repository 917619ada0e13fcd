package dev.lenient.internal.core.syntax;

import dev.lenient.internal.core.settings.Spelling;
import java.util.HashSet;
import java.util.Set;

/**
 * The tokens between two braces, or of the whole file. All before the first error is sound Java, so
 * a few signs are enough to tell its statements or members apart.
 *
 * @param open -1 for the whole file
 */
record BracedBody(Draft draft, int open, int close, BracedBody.Shape shape) {
  enum Shape {
    MEMBERS,
    /** Those of an enum, up to the semicolon. */
    CONSTANTS,
    CODE,
    CASES,
    /** Those of an array. */
    VALUES
  }

  static BracedBody around(Draft draft, int index) {
    int open = draft.braceAround(index);
    if (open < 0) {
      return new BracedBody(draft, open, draft.size(), Shape.MEMBERS);
    }
    return new BracedBody(draft, open, draft.closerOf(open), shapeOf(draft, open, index));
  }

  boolean isCode() {
    return shape == Shape.CODE || shape == Shape.CASES;
  }

  private static Shape shapeOf(Draft draft, int open, int index) {
    int start = headerStart(draft, open);
    int keyword = classKeyword(draft, start, open);
    if (keyword < open) {
      boolean constants = draft.at(keyword).is("enum") && draft.find(open + 1, index, ";") == index;
      return constants ? Shape.CONSTANTS : Shape.MEMBERS;
    }
    Token before = draft.at(open - 1);
    int callee = before.is(")") ? draft.openerOf(open - 1) - 1 : -1;
    if (draft.at(callee).is("switch")) {
      return Shape.CASES;
    } else if (isCreation(draft, callee)) {
      return Shape.MEMBERS;
    } else if (before.is("=", "]", "(", ",", "default")) {
      return Shape.VALUES;
    }
    Shape outer = around(draft, open).shape();
    return outer == Shape.CONSTANTS ? Shape.MEMBERS : outer == Shape.VALUES ? outer : Shape.CODE;
  }

  private static boolean isCreation(Draft draft, int typeEnd) {
    int i = typeEnd;
    while (!draft.at(i).is("new")
        && (draft.at(i).isWord() || draft.at(i).is(".", "<", ">", ",", "?", "[", "]", "@"))) {
      i--;
    }
    return draft.at(i).is("new");
  }

  /** Where the statement or declaration begins that a brace belongs to. */
  static int headerStart(Draft draft, int brace) {
    int depth = 0;
    int i = brace - 1;
    while (i >= 0 && !draft.at(i).is("{", "}") && (depth > 0 || !draft.at(i).is(";"))) {
      depth += draft.at(i).is(")") ? 1 : draft.at(i).is("(") ? -1 : 0;
      i--;
    }
    return i + 1;
  }

  /** The word in a range that makes it the header of a class; else the end of the range. */
  static int classKeyword(Draft draft, int from, int to) {
    for (int i = from; i < to; i++) {
      Token token = draft.at(i);
      boolean named = draft.at(i + 1).isWord() && !draft.at(i - 1).is(".");
      if (named
          && (token.is("class", "interface", "enum")
              || (token.is("record") && draft.at(i + 2).is("(", "<", "{")))) {
        return i;
      }
    }
    return to;
  }

  /** The first token of the statement, label or member that a fault belongs to. */
  int partAround(int fault) {
    int previous = open + 1;
    int start = open + 1;
    int depth = 0;
    boolean inExpression = false;
    for (int i = start; i < fault; i++) {
      Token token = draft.at(i);
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
      i = token.is("{") ? draft.closerOf(i) : i;
      if (depth > 0) {
        continue;
      }
      boolean inLabel = shape == Shape.CASES && draft.at(start).is("case", "default");
      boolean ends =
          inLabel ? token.is(":", "->") : token.is(";") || (token.is("{") && !inExpression);
      inExpression =
          !ends && (inExpression || token.is("=", "return", "throw", "yield", "new", "->"));
      if (ends && !continues(start, draft.at(i + 1))) {
        previous = start;
        start = i + 1;
      }
    }
    // javac may only notice at the closing brace that the last part is not whole.
    return start < close ? start : previous;
  }

  /**
   * Whether a faulty part may be the rest of the one before it, which a semicolon has ended too
   * soon.
   */
  boolean mayContinue(int start) {
    if (!draft.at(start - 1).is(";")) {
      return false;
    }
    Token token = draft.at(start);
    Token next = draft.at(start + 1);
    boolean isWithin = !token.dedentsTo(draft.at(partAround(start - 1)).indent());
    return token.isWord()
        ? isWithin && (!token.first() || token.is("and", "or") || next.is(".", "(", ")", ",", "+"))
        : !token.is("@", "<", "{", "}")
            && (isWithin || token.is(".", ",", "&", "|", "=") || !next.isWord())
            && !next.is(".");
  }

  /**
   * The first statement that a fault puts in doubt. An earlier one counts if the faulty one may be
   * its clause, or the rest of the value with which it leaves the block. It is the end of the range
   * if the clause may belong to a statement around this body.
   */
  int firstInDoubt(int fault, int end) {
    int start = partAround(fault);
    String head = lackedHead(start, end);
    for (int i = start - 1; i > open && !head.isEmpty(); i--) {
      if (draft.at(i).is(head)) {
        return partAround(outermostAround(i));
      }
    }
    if (!head.isEmpty() && (shape == Shape.CASES || around(draft, open).isCode())) {
      return end;
    }
    boolean isClause =
        start > open + 1
            && (head.equals("try")
                || head.equals("if")
                || (draft.at(start - 1).is("}") && !draft.at(start).first()));
    int last = draft.at(start - 1).is("}") ? bodyBefore(start) : start - 1;
    int previous = isClause || mayContinue(start) ? partAround(last) : start;
    return isClause || draft.find(previous, start, "return", "throw", "yield") < start
        ? previous
        : start;
  }

  /** The keyword of the first statement that has a clause in a range, and does not begin there. */
  private String lackedHead(int start, int end) {
    Set<String> seen = new HashSet<>(Set.of(""));
    for (int i = start; i < end; i++) {
      String head = headOf(i, i == start);
      if (!seen.contains(head)) {
        return head;
      }
      seen.add(draft.at(i).text());
    }
    return "";
  }

  private String headOf(int clause, boolean mayBeMistyped) {
    Token token = draft.at(clause);
    if (token.is("case", "default")) {
      return "switch";
    } else if (token.is("else")) {
      return "if";
    }
    boolean isMistyped =
        mayBeMistyped
            && draft.at(clause - 1).is("}")
            && (token.is("except")
                || Spelling.distance(token.text(), "catch") <= 2
                || Spelling.distance(token.text(), "finally") <= 2);
    return isMistyped || token.is("catch", "finally") ? "try" : "";
  }

  /** The token itself, or the brace around it that stands directly in this body. */
  private int outermostAround(int index) {
    int brace = draft.braceAround(index);
    return brace > open ? outermostAround(brace) : index;
  }

  /** The opening brace of the part before another, if that ends with its body; else -1. */
  int bodyBefore(int start) {
    return draft.at(start - 1).is("}") ? draft.braceAround(start - 1) : -1;
  }

  /** Whether a brace opens the body of an enum, a record or the like. */
  static boolean opens(Draft draft, int brace, String keyword) {
    return brace >= 0
        && draft.at(classKeyword(draft, headerStart(draft, brace), brace)).is(keyword);
  }

  /** Whether a faulty part of a switch has a label's colon, or stands where only a label could. */
  boolean mayHoldALabel(int from, int to) {
    if (draft.at(from - 1).is(";")
        && draft.at(partAround(from - 1)).is("break", "continue", "return", "throw", "yield")) {
      return true;
    }
    boolean mayBeLabel = true;
    for (int i = from; i < to; i = draft.at(i).is("{", "(") ? draft.closerOf(i) + 1 : i + 1) {
      if (draft.at(i).is(":") && mayBeLabel) {
        return true;
      }
      mayBeLabel = draft.at(i).is(";", "{") || (mayBeLabel && !draft.at(i).is("?", "assert"));
    }
    return false;
  }

  private boolean continues(int start, Token next) {
    Token first = draft.at(draft.at(start + 1).is(":") ? start + 2 : start);
    return first.is("if", "for", "while", "do", "try")
        && (next.is("else", "catch", "finally") || (first.is("do") && next.is("while")));
  }

  /** The next {@code case} or {@code default} of this switch, or its end. */
  int nextLabel(int from) {
    int i = from;
    while (i < close
        && !draft.at(i).is("case")
        && !(draft.at(i).is("default")
            && draft.at(i + 1).is(":", "->")
            && !draft.at(i - 1).is(","))) {
      i = draft.at(i).is("{") ? draft.closerOf(i) + 1 : i + 1;
    }
    return Math.min(i, close);
  }

  /** Whether this switch writes its cases with arrows. */
  boolean hasRules() {
    for (int label = nextLabel(open + 1); label < close; label = nextLabel(label + 1)) {
      int sign = draft.find(label, nextLabel(label + 1), ":", "->", ";");
      if (draft.at(sign).is(":", "->")) {
        return draft.at(sign).is("->");
      }
    }
    return false;
  }
}

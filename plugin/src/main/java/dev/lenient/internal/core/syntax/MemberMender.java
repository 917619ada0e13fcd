package dev.lenient.internal.core.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Mends an error outside any code, and keeps as much of the declaration as is sure. */
final class MemberMender<E> {

  private final Draft draft;
  private final DamageList<E> damage;
  private final Set<Integer> givenSemicolon = new HashSet<>();

  MemberMender(Draft draft, DamageList<E> damage) {
    this.draft = draft;
    this.damage = damage;
  }

  /**
   * A line of modifiers alone would join the member below it. Where that gives the member two
   * accesses or one modifier twice, the line is a member that has only just been begun.
   */
  void dropLoneModifiers(SyntaxMender.Parser<E> parser) {
    for (int start = 0; start < draft.size(); start++) {
      if (!draft.at(start).first() || !draft.at(start - 1).is(";", "{", "}")) {
        continue;
      }
      List<String> modifiers = new ArrayList<>();
      int end = start;
      int lone = 0;
      while (draft.at(end).isModifier() || draft.at(end).is("@")) {
        if (draft.at(end).is("@")) {
          end = endOfAnnotation(end, draft.size());
          continue;
        }
        modifiers.add(draft.at(end).is("public", "protected") ? "private" : draft.at(end).text());
        end++;
        lone = lone == 0 && draft.at(end).first() ? end : lone;
      }
      if (lone > 0 && lone < end && Set.copyOf(modifiers).size() < modifiers.size()) {
        Token last = draft.at(lone - 1);
        damage.addAlone(
            parser.error("a declaration is missing after these modifiers", last.start()),
            Damage.Harm.PERHAPS_A_FIELD,
            last.start());
        draft.blank(start, lone);
      }
    }
  }

  /** Returns false if only the code around the class can be mended. */
  boolean mend(BracedBody body, int fault) {
    if (body.shape() == BracedBody.Shape.CONSTANTS) {
      return mendConstants(body, fault);
    }
    int start = body.partAround(fault);
    if (start >= body.close()) {
      return false;
    }
    if (body.mayContinue(start)
        && body.open() >= 0
        && !draft.at(draft.find(body.partAround(start - 1), start + 1, "=", "(", ";")).is("(")) {
      damage.add(Damage.Harm.FIELD, draft.startOf(start - 1));
    }
    int header = start;
    while (draft.at(header).is("@") && !draft.at(header + 1).is("interface")) {
      int end = endOfAnnotation(header, body.close());
      if (fault < end || !isWhole(header, end) || end == body.close()) {
        // A stray parenthesis may have taken the member below for its arguments.
        GarbledLine.recordEach(draft, header, end, damage, draft.startOf(header));
        return blank(header, end, Damage.Harm.ANNOTATION);
      }
      header = end;
    }
    if (fault == header && !draft.at(fault).isWord() && !draft.at(fault).is("{", "<")) {
      return blank(fault, fault + 1, Damage.Harm.NONE);
    }
    int end = endOfMember(header, fault, body);
    boolean isWhole =
        draft.at(end - 1).is(";", "}", ",") && !givenSemicolon.contains(draft.at(end - 2).end());
    StrayPart<E> stray = new StrayPart<>(draft, damage, body, header, end);
    if (stray.isLateConstant(isWhole)) {
      return loseConstants(start, end);
    } else if (isWhole) {
      stray.doubtWhatItBelongsTo();
    }
    return addSemicolon(header, fault, end)
        || mendClassHeader(header, fault, end)
        || mendInitializer(header, fault, end)
        || (!draft.at(header).is("package")
            && new DroppedMember<>(draft, damage, start, header, end).drop());
  }

  private int endOfAnnotation(int at, int limit) {
    int end = at + 1;
    while (draft.namesAnAnnotation(end)) {
      end += draft.at(end + 1).is(".") ? 2 : 1;
    }
    if (draft.at(end).is("(")) {
      int closer = draft.closerOf(end);
      while (end <= closer && end < limit && !beginsMember(end, draft.at(at).indent())) {
        end = draft.at(end).is("{") ? draft.closerOf(end) + 1 : end + 1;
      }
    }
    return end;
  }

  private boolean isWhole(int at, int end) {
    int arguments = draft.find(at, end, "(");
    return arguments < end ? draft.closerOf(arguments) == end - 1 : draft.at(end - 1).isWord();
  }

  private boolean beginsMember(int index, int indent) {
    Token token = draft.at(index);
    return token.dedentsTo(indent)
        && (token.isWord() || token.is("@", "<"))
        && !token.is("throws", "extends", "implements", "permits");
  }

  private int endOfMember(int header, int fault, BracedBody body) {
    int indent = draft.at(header).indent();
    for (int i = header; i < body.close(); i++) {
      if (i > header
          && beginsMember(i, indent)
          && (!draft.at(i - 1).is(",", "=", "(") || draft.declaresAt(i, true))) {
        return i;
      }
      boolean mayEnd = draft.at(i).is("{", ";");
      i = draft.at(i).is("{") ? draft.closerOf(i) : i;
      Token next = draft.at(i + 1);
      boolean mayBegin = next.isWord() || next.is("@") || (next.is("{") && next.first());
      if (mayEnd && i >= fault && mayBegin && !isInParentheses(header, i)) {
        return i + 1;
      } else if (i >= fault - 1 && beginsMember(i + 1, indent)) {
        return i + 1;
      }
    }
    return body.close();
  }

  private boolean isInParentheses(int from, int index) {
    int open = draft.find(from, index, "(");
    return open < index && draft.closerOf(open) > index && draft.closerOf(open) < draft.size();
  }

  private boolean addSemicolon(int header, int fault, int end) {
    Token last = draft.at(end - 1);
    boolean endsLine = draft.at(end).first() || draft.at(end).is("}");
    if (fault < end || last.is(";") || !endsLine || !givenSemicolon.add(last.end())) {
      return false;
    }
    boolean isField =
        !draft.at(header).is("import", "package")
            && !draft.at(draft.find(header, end, "=", "(")).is("(");
    if (!draft.insert(end, ";")) {
      return false;
    }
    damage.add(isField ? Damage.Harm.FIELD : Damage.Harm.NONE, last.start());
    return true;
  }

  private boolean mendClassHeader(int header, int fault, int end) {
    int brace = header;
    while (brace < end && !draft.at(brace).is("{")) {
      brace++;
    }
    int keyword = BracedBody.classKeyword(draft, header, brace);
    if (brace == end || keyword == brace || fault > brace) {
      return false;
    }
    if (fault <= keyword + 2) {
      GarbledLine.recordEach(draft, header, brace, damage, draft.startOf(header) - 1);
    }
    if (fault < keyword) {
      if (draft.at(fault).isWord()) {
        damage.add(Damage.Harm.MODIFIER, draft.startOf(keyword + 1));
      }
      return blank(fault, fault + 1, Damage.Harm.NONE);
    }
    int kept = keyword + 2;
    int clauses = draft.find(kept, brace, "extends", "implements", "permits");
    if (clauses < brace && clauses <= fault && draft.at(clauses - 1).is(">", ")")) {
      kept = clauses;
    }
    boolean needsComponents = draft.at(keyword).is("record") && kept == keyword + 2;
    if (kept + (needsComponents && draft.at(kept + 1).is(")") ? 2 : 0) >= brace) {
      return false;
    }
    damage.blank(draft, kept, brace);
    damage.add(Damage.Harm.SUPERTYPES, draft.startOf(keyword + 1));
    if (needsComponents) {
      // Without room for them, the next round loses the record.
      draft.insert(kept, "(", ")");
    }
    return true;
  }

  private boolean mendInitializer(int header, int fault, int end) {
    int sign = draft.find(header, end, "=", "(", "{");
    if (!draft.at(sign).is("=") || sign >= fault || draft.at(sign + 1).is("$")) {
      return false;
    }
    damage.forgetBetween(draft.startOf(sign + 1), draft.at(end - 1).end());
    // The sign may be a stray one, in the header of a method.
    GarbledLine.recordEach(draft, header, sign, damage, draft.startOf(header));
    draft.blank(sign + 1, end);
    if (draft.insert(sign + 1, "$", ";")) {
      damage.add(Damage.Harm.EXPRESSION, draft.startOf(sign + 1));
    } else if (sign + 1 < end) {
      damage.add(Damage.Harm.NONE, draft.startOf(sign));
    } else {
      return false;
    }
    return true;
  }

  /** With one constant in doubt, so is the ordinal of each. */
  private boolean mendConstants(BracedBody body, int fault) {
    Token last = draft.at(fault - 1);
    boolean membersBegin =
        draft.at(fault).first()
            && (draft.at(fault).isModifier()
                || (draft.at(fault + 1).isWord() && draft.at(fault).isWord() && !last.is(",")));
    if (membersBegin && givenSemicolon.add(last.end()) && draft.insert(fault, ";")) {
      damage.add(Damage.Harm.NONE, last.start());
      return true;
    }
    int end = body.open() + 1;
    while (end < body.close() && !draft.at(end).is(";")) {
      end = draft.at(end).is("{") ? draft.closerOf(end) + 1 : end + 1;
    }
    return end > body.open() + 1 && loseConstants(body.open() + 1, end);
  }

  private boolean loseConstants(int from, int to) {
    int offset = draft.startOf(from);
    List<Token> lost = IntStream.range(from, to).mapToObj(draft::at).toList();
    blank(from, to, Damage.Harm.CONSTANTS);
    lost.stream()
        .filter(Token::isWord)
        .forEach(word -> damage.add(Damage.Harm.CONSTANTS, offset, word.text()));
    return true;
  }

  private boolean blank(int from, int to, Damage.Harm harm) {
    int offset = draft.startOf(from);
    damage.blank(draft, from, to);
    damage.add(harm, offset);
    return true;
  }
}

package dev.lenient.internal.core.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Lines that are indented as a body and end with its brace, although nothing has opened one. Their
 * header was deleted, or has become a comment.
 */
record HeadlessBody(Draft draft, int start, int closer) {
  /** Null for statements that no gap sets apart from the member above, which they then continue. */
  static @Nullable HeadlessBody at(Draft draft, int start) {
    Token first = draft.at(start);
    Token above = draft.at(start - 1);
    if (!first.first()
        || first.indent() <= above.indent()
        || (above.is("}") && first.line() <= above.line() + 1 && !draft.declaresAt(start, false))
        || !(above.is(";", "{", "}")
            || draft.declarationLineOf(start - 1).strip().startsWith("@"))) {
      return null;
    }
    int closer = draft.endOfBlockFrom(start);
    int open = draft.braceAround(start);
    boolean isBody =
        open >= 0
            && closer < draft.size()
            && draft.at(closer).first()
            && draft.at(closer).indent() < first.indent()
            && draft.at(closer).indent() > draft.at(open).indent()
            && draft.at(closer).indent() >= above.indent()
            && BracedBody.around(draft, start).shape() == BracedBody.Shape.MEMBERS;
    return isBody ? new HeadlessBody(draft, start, closer) : null;
  }

  /** That of a class has members, or the constants of an enum. */
  boolean isOfAClass() {
    for (int i = start; i < closer; i = draft.at(i).is("{") ? draft.closerOf(i) + 1 : i + 1) {
      if (draft.at(i).first() && draft.at(i - 1).is(";", "{", "}") && draft.declaresAt(i, false)) {
        return true;
      }
    }
    boolean listsNames =
        !draft.at(start + 1).isWord()
            && draft.at(draft.find(start, closer, ",", "=", ";", "<")).is(",");
    return listsNames || draft.find(start, closer, ";", "{") == closer;
  }

  /** The comment just above it, if there is one. */
  GarbledLine header() {
    return new GarbledLine(
        draft.gapBefore(start).strip().lines().reduce("", (above, line) -> line), false);
  }

  /** Its annotations go with it. Returns the index of the token that followed it. */
  int drop(DamageList<?> damage) {
    int first = BracedBody.around(draft, start).partAround(start);
    int offset = draft.startOf(first);
    GarbledLine header = header();
    damage.add(Damage.Harm.NONE, offset);
    header.record(damage, offset);
    damage.add(Damage.Harm.PERHAPS_A_METHOD, offset);
    int above = BracedBody.around(draft, start).bodyBefore(start);
    if (above >= 0 && !header.opensABody()) {
      // It may also be the rest of the member above, whose brace is then one too many.
      damage.add(Damage.Harm.CODE, draft.startOf(start - 1));
      if (!BracedBody.around(draft, above + 1).isCode()) {
        GarbledLine.recordEach(draft, start, closer, damage, draft.startOf(start - 1));
      }
    }
    boolean isValue = draft.at(closer + 1).is(";", ")");
    if (isValue && draft.at(start - 1).is(";") && !header.opensABody()) {
      // The same for the value of a field.
      damage.add(Damage.Harm.FIELD, draft.startOf(start - 1));
    }
    if (isOfAClass()) {
      if (!header.opensABody()) {
        // An anonymous one is the value of a field.
        damage.add(
            isValue ? Damage.Harm.LOST_UNNAMED_FIELD : Damage.Harm.LOST_UNNAMED_CLASS, offset);
      }
    } else if (header.opensABody() && !header.name().isEmpty()) {
      damage.add(Damage.Harm.LOST_METHOD, offset, header.name());
    } else {
      damage.add(Damage.Harm.LOST_UNNAMED_METHOD, offset);
      // An initializer takes no annotation.
      if (first == start && !draft.returnsAValue(start, closer)) {
        damage.add(Damage.Harm.LOST_STATIC_BLOCK, offset);
      }
    }
    draft.blank(first, closer + 1);
    return first;
  }
}

package dev.lenient.internal.core.syntax;

import org.jspecify.annotations.Nullable;

/**
 * Lines that are indented as a body and end with its brace, although nothing has opened one. Their
 * header was deleted, or has become a comment.
 */
record HeadlessBody(Draft draft, int start, int closer) {
  /** Null unless a gap sets the lines apart from the member above, which they might continue. */
  static @Nullable HeadlessBody at(Draft draft, int start) {
    Token first = draft.at(start);
    Token above = draft.at(start - 1);
    if (!first.first() || first.indent() <= above.indent() || first.line() <= above.line() + 1
        || !(above.is(";", "{", "}") || draft.declarationLineOf(start - 1).strip().startsWith("@"))) {
      return null;
    }
    int closer = draft.find(start, draft.size(), "}");
    boolean isBody =
        draft.at(closer).first()
            && draft.at(closer).indent() < first.indent()
            && draft.at(closer).indent() > draft.at(draft.braceAround(start)).indent()
            && draft.at(closer).indent() >= above.indent()
            && !draft.declaresAt(start, false)
            && draft.braceAround(start) >= 0
            && BracedBody.around(draft, start).shape() == BracedBody.Shape.MEMBERS;
    return isBody && closer < draft.size() ? new HeadlessBody(draft, start, closer) : null;
  }

  /** Its annotations go with it. Returns the index of the token that followed it. */
  int drop(DamageList<?> damage) {
    int first = BracedBody.around(draft, start).partAround(start);
    int offset = draft.startOf(first);
    GarbledLine header =
        new GarbledLine(draft.gapBefore(start).strip().lines().reduce("", (above, line) -> line), false);
    damage.add(Damage.Harm.NONE, offset);
    header.record(damage, offset);
    if (header.isHeader()) {
      damage.add(Damage.Harm.LOST_METHOD, offset, header.name());
    } else {
      damage.add(Damage.Harm.LOST_UNNAMED_METHOD, offset);
      if (!draft.returnsAValue(start, closer)) {
        damage.add(Damage.Harm.LOST_STATIC_BLOCK, offset);
      }
    }
    draft.blank(first, closer + 1);
    return first;
  }
}

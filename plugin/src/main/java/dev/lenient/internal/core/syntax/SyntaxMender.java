package dev.lenient.internal.core.syntax;

import java.nio.CharBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a source parse at the least cost: first the braces, then one error at a time, since only a
 * parser's first error can be trusted.
 *
 * @param <E> the compiler's type for an error
 */
public final class SyntaxMender<E> {
  /** Each costs a parse. A file with more is given up, and declares nothing. */
  public static final int MOST_ERRORS = 200;

  /** One mistake may give many errors, but not as many as a file that is no Java. */
  private static final int GARBAGE_FROM = 5_000;

  /** What each character adds to the open brackets. A cold JVM is slow with branches. */
  private static final byte[] DEPTHS = new byte[128];

  static {
    DEPTHS['{'] = DEPTHS['('] = DEPTHS['['] = 1;
    DEPTHS['}'] = DEPTHS[')'] = DEPTHS[']'] = -1;
  }

  /** The compiler's own parser. */
  public interface Parser<E> {
    @Nullable E firstError(String text);

    int offsetOf(E error);

    E missingBrace(String brace, int offset);

    /** One that the parser would not give in these words. */
    E error(String message, int offset);
  }

  private final Parser<E> parser;
  private final Draft draft;
  private final DamageList<E> damage = new DamageList<>();
  private final MemberMender<E> members;

  public SyntaxMender(String source, Parser<E> parser) {
    this.parser = parser;
    this.draft = new Draft(source);
    this.members = new MemberMender<>(draft, damage);
  }

  /** Whether so many brackets lack a partner that a recursive parser should not even try. */
  public static boolean isHopeless(CharBuffer text) {
    if (text.length() <= MOST_ERRORS) {
      return false;
    }
    // Comments and literals count here, which is quick, and rules out nearly every file.
    int surplus = 0;
    char[] characters = text.hasArray() ? text.array() : text.toString().toCharArray();
    for (int i = 0, end = text.length(); i < end; i++) {
      surplus += DEPTHS[Math.min(characters[i], DEPTHS.length - 1)];
    }
    if (Math.abs(surplus) <= MOST_ERRORS) {
      return false;
    }
    surplus = 0;
    for (Token token : Lexer.tokensOf(text.toString())) {
      surplus += token.is("{", "(", "[") ? 1 : token.is("}", ")", "]") ? -1 : 0;
    }
    return Math.abs(surplus) > MOST_ERRORS;
  }

  /** Takes the number of errors in the text as it is. The parser's last text is the mended one. */
  public List<Damage<E>> mend(int errorsAtFirst) {

    // Each odd space is an error of its own.
    boolean isGarbage = errorsAtFirst > GARBAGE_FROM && draft.oddSpaces().isEmpty();
    if (isGarbage || isHopeless(CharBuffer.wrap(draft.text()))) {
      String cause =
          isGarbage ? GARBAGE_FROM + " syntax errors" : MOST_ERRORS + " brackets without a partner";
      damage.beginGuess(
          parser.error("this file has more than " + cause + ", and declares nothing", 0), 0);
      damage.add(Damage.Harm.LOST_FILE, 0);
      parser.firstError("");
      return damage.all();
    }
    new PastedText<>(draft, parser, damage).mend();
    cutOpenTextBlocks();
    new BrokenComments<>(draft, parser, damage).mend();
    members.dropLoneModifiers(parser);
    new BraceMender<>(draft, parser, damage).mend();
    int errors = 0;
    for (E error = parser.firstError(draft.text());
        error != null;
        error = parser.firstError(draft.text())) {
      int index = draft.indexAt(parser.offsetOf(error));
      int line = draft.at(draft.startOf(index) > parser.offsetOf(error) ? index - 1 : index).line();
      damage.begin(error, line);
      if (++errors > MOST_ERRORS || !mendAt(index)) {
        damage.forgetBetween(-1, Integer.MAX_VALUE);
        damage.add(Damage.Harm.LOST_FILE, 0);
        parser.firstError("");
        break;
      }
    }
    return damage.all();
  }

  /**
   * The parser would read on to the next text block. A lone quote has it stop in the right place.
   */
  private void cutOpenTextBlocks() {
    for (int i = 0; i < draft.size(); i++) {
      Token token = draft.at(i);
      if (token.isOpenTextBlock()) {
        damage.begin(parser.error("unclosed text block", token.start()), token.line());
        draft.shorten(i, 1);
      }
    }
  }

  /** Tries the braces around a token from the inside out. */
  private boolean mendAt(int fault) {
    for (int index = fault; index >= 0; ) {
      BracedBody body = BracedBody.around(draft, index);
      boolean mended =
          switch (body.shape()) {
            case MEMBERS, CONSTANTS -> members.mend(body, index);
            case CODE -> mendCode(body, index);
            case CASES -> mendCase(body, index);
            case VALUES -> false;
          };
      if (mended) {
        return true;
      }
      index = body.open();
    }
    return false;
  }

  private boolean mendCode(BracedBody body, int fault) {
    int open = body.open();
    if (draft.at(open - 1).is(";") && draft.at(open - 2).is(")") && !draft.at(open).first()) {
      // A semicolon may have cut the body of an anonymous class from its creation.
      damage.add(Damage.Harm.FIELD, draft.startOf(open - 2));
    }
    return cut(body.firstInDoubt(fault, body.close()), body.close());
  }

  /** What follows a faulty statement in its block could never run. */
  private boolean cut(int from, int to) {
    if (from >= to) {
      return false;
    }
    int offset = draft.startOf(from);
    damage.blank(draft, from, to);
    damage.add(Damage.Harm.CODE, offset);
    return true;
  }

  private boolean mendCase(BracedBody body, int fault) {
    int start = body.partAround(fault);
    int end = body.nextLabel(start + 1);
    if (draft.at(start).is("case")) {
      return mendLabel(body, start, end);
    }
    if (draft.at(start).is("default") || start == body.open() + 1 || start >= end) {
      return false;
    }
    if (!draft.at(start - 1).is("->")) {
      // Between two rules there is no place for a statement.
      return !body.hasRules()
          && !body.mayHoldALabel(start, end)
          && cut(body.firstInDoubt(fault, end), end);
    }
    damage.blank(draft, start, end);
    return fill(start, "{", "}");
  }

  private boolean mendLabel(BracedBody body, int label, int end) {
    if (draft.at(label + 1).is("$")) {
      return false;
    }
    boolean rules = body.hasRules();
    Damage.Harm harm = mayBePattern(label + 1, end) ? Damage.Harm.PATTERN : Damage.Harm.EXPRESSION;
    damage.blank(draft, label + 1, end);
    // The name needs a space before it.
    if (!draft.insert(label + 1, " ", "$", rules ? "->" : ":")) {
      return false;
    }
    draft.blank(label + 1, label + 2);
    damage.add(harm, draft.startOf(label + 1));
    if (!rules) {
      damage.add(Damage.Harm.CODE, draft.at(label + 2).end());
    }
    return !rules || fill(label + 3, "{", "}");
  }

  /** A type is followed by a variable, by components or by arguments; a constant is not. */
  private boolean mayBePattern(int from, int to) {
    for (int i = from; i < to && !draft.at(i).is("->", ":"); i++) {
      Token next = draft.at(i + 1);
      if (draft.at(i).isWord() && !next.first() && (next.isWord() || next.is("(", "<", "["))) {
        return true;
      }
    }
    return false;
  }

  private boolean fill(int index, String... block) {
    boolean filled = draft.insert(index, block);
    if (filled) {
      damage.add(Damage.Harm.CODE, draft.at(index).end());
    }
    return filled;
  }
}

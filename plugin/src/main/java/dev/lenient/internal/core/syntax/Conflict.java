package dev.lenient.internal.core.syntax;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.lenient.internal.core.text.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One hunk of a merge conflict, in git's {@code merge}, {@code diff3} or {@code zdiff3} style. A
 * marker that was left behind by itself is a hunk with two empty sides.
 *
 * @param start of the first marker
 * @param end of the last marker's line
 */
public record Conflict(int start, Conflict.Side ours, Conflict.Side theirs, int end) {
  private static final Pattern MARKER =
      Pattern.compile("(?m)^(?:(<{7,}|\\|{7,}|>{7,})(?: .*)?|(={7,})[ \\t]*)$");

  /** The offsets of one version's lines. */
  public record Side(int start, int end) {}

  /** None if each marker lies within a comment or a literal, where it is the user's own text. */
  public static List<Conflict> in(String text) {
    List<MatchResult> markers = MARKER.matcher(text).results().toList();
    if (markers.isEmpty()) {
      return List.of();
    }
    Set<Integer> tokens = Lexer.tokensOf(text).stream().map(Token::start).collect(toSet());
    if (markers.stream().noneMatch(marker -> tokens.contains(marker.start()))) {
      return List.of();
    }
    List<Conflict> found = new ArrayList<>();
    for (int i = 0; i < markers.size(); i++) {
      MatchResult first = markers.get(i);
      int last = next(markers, i, '>');
      int middle = next(markers, i, '=');
      if (signOf(first) == '<'
          && middle < last
          && last < markers.size()
          && last < next(markers, i, '<')) {
        Side ours =
            new Side(first.end(), markers.get(Math.min(middle, next(markers, i, '|'))).start());
        int theirsFrom = markers.get(middle).end();
        int theirsTo = markers.get(last).start();
        Side theirs = new Side(theirsFrom, theirsTo);
        found.add(new Conflict(first.start(), ours, theirs, markers.get(last).end()));
        i = last;
      } else if (tokens.contains(first.start())) {
        Side empty = new Side(first.end(), first.end());
        found.add(new Conflict(first.start(), empty, empty, first.end()));
      }
    }
    return found;
  }

  /** A conflict within the common ancestor has longer markers. */
  private static int next(List<MatchResult> markers, int after, char sign) {
    int i = after + 1;
    while (i < markers.size()
        && !(signOf(markers.get(i)) == sign
            && sizeOf(markers.get(i)) == sizeOf(markers.get(after)))) {
      i++;
    }
    return i;
  }

  private static char signOf(MatchResult marker) {
    return marker.group().charAt(0);
  }

  private static int sizeOf(MatchResult marker) {
    return requireNonNullElse(marker.group(1), marker.group(2)).length();
  }

  /** The text with one side of each hunk, and white space for the rest, so no offset moves. */
  public static String keeping(Function<Conflict, Side> kept, List<Conflict> all, String text) {
    StringBuilder version = new StringBuilder(text);
    for (Conflict each : all) {
      Side side = kept.apply(each);
      for (int i = each.start; i < each.end; i++) {
        if ((i < side.start() || i >= side.end()) && !SourceText.isLineBreak(text.charAt(i))) {
          version.setCharAt(i, ' ');
        }
      }
    }
    return version.toString();
  }

  /** What each hunk holds in one version of the text. */
  public static List<Code> codeOf(List<Conflict> all, String version) {
    Draft draft = new Draft(version);
    List<Code> found = new ArrayList<>();
    for (Conflict each : all) {
      int from = draft.indexAt(each.start);
      int to = from;
      int depth = 0;
      boolean plain = true;
      for (; to < draft.size() && draft.startOf(to) < each.end; to++) {
        depth += draft.at(to).is("{") ? 1 : draft.at(to).is("}") ? -1 : 0;
        boolean continues = to == from && draft.at(to).is("else", "catch", "finally");
        plain &= depth >= 0 && !continues && !(depth == 0 && draft.at(to).is("case", "default"));
      }
      found.add(
          from == to
              ? new Code(each.start, each.start, true)
              : new Code(draft.startOf(from), draft.at(to - 1).end(), plain && depth == 0));
    }
    return found;
  }

  /**
   * The offsets of the tokens on one side.
   *
   * @param staysInBlock whether they neither leave their block nor add to a statement before them
   */
  public record Code(int start, int end, boolean staysInBlock) {
    public boolean isEmpty() {
      return start == end;
    }
  }
}

package dev.lenient.internal.core.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edits to one source, in the source's own style. Edits inside a replacement lapse.
 */
public class TextEditor {
  private static final long INSERTION = 0;
  private static final long REPLACEMENT = Long.MAX_VALUE;

  private final SourceText source;
  private final List<Edit> edits = new ArrayList<>();
  private @Nullable FileSplit files;
  private @Nullable String step;

  protected TextEditor(SourceText source) {
    this.source = source;
  }

  public SourceText source() {
    return source;
  }

  public FileSplit files() {
    files = files == null ? new FileSplit(this) : files;
    return files;
  }

  public void insert(int offset, String text) {
    edits.add(new Edit(offset, offset, text, 0, INSERTION));
  }

  public void replace(int start, int end, String text) {
    edits.add(new Edit(start, end, text, 0, REPLACEMENT - (end - start)));
  }

  /** Deletes the text with the spaces on one side, or its lines if it has them to itself. */
  public void delete(int start, int end) {
    if (source.beginsLine(start) && source.endsLine(end)) {
      replace(source.lineStart(start), source.nextLineStart(end), "");
    } else if (source.endsLine(end)) {
      replace(source.skipSpacesBack(start), end, "");
    } else if (source.beginsLine(start) || source.skipSpacesBack(start) < start) {
      replace(start, source.skipSpaces(end), "");
    } else {
      replace(start, end, "");
    }
  }

  /** Puts text on both sides of a range, and moves the lines that begin within it. */
  public void surround(int start, int end, String before, String after, int shift) {
    long outerFirst = ((long) (Integer.MAX_VALUE - (end - start)) << 24) + edits.size();
    edits.add(new Edit(start, start, before, shift, outerFirst));
    edits.add(new Edit(end, end, after, -shift, -outerFirst));
  }

  /**
   * Nests the statements between two offsets in a new statement.
   *
   * @param start just after a brace or a statement
   * @param end at the closing brace
   * @param closing lines, of which those that begin with a tab go one level deeper
   */
  public void nest(int start, int end, String opening, List<String> closing) {
    int first = source.nextCode(start);
    if (source.endsCode(start) && source.beginsLine(end) && first < end) {
      String indent = source.indentation(first);
      surround(
          source.nextLineStart(start),
          source.lineStart(end),
          indent + opening + "\n",
          layOut(closing, indent) + "\n",
          1);
    } else {
      String flat = closing.stream().map(String::strip).collect(joining(" "));
      surround(start, end, " " + opening, flat + " ", 0);
    }
  }

  /** Joins lines at an indentation; each leading tab stands for one more level. */
  public String layOut(List<String> lines, String indent) {
    return lines.stream()
        .map(
            line ->
                line.isEmpty()
                    ? ""
                    : indent
                        + step().repeat(line.length() - line.stripLeading().length())
                        + line.stripLeading())
        .collect(joining("\n"));
  }

  /** One level of indentation: the commonest step after an opening brace. */
  public String step() {
    if (step == null) {
      Map<String, Integer> counts = new TreeMap<>();
      String text = source.text();
      for (int at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) {
        if (source.endsCode(at + 1)) {
          String outer = source.indentation(at);
          String inner = source.indentation(Math.min(source.nextCode(at + 1), text.length()));
          if (inner.length() > outer.length() && inner.startsWith(outer)) {
            counts.merge(inner.substring(outer.length()), 1, Integer::sum);
          }
        }
      }
      step =
          counts.entrySet().stream()
              .max(Map.Entry.comparingByValue())
              .map(Map.Entry::getKey)
              .orElse("    ");
    }
    return step;
  }

  public boolean isChanged() {
    return !edits.isEmpty();
  }

  boolean removesText() {
    return edits.stream().anyMatch(edit -> edit.end() > edit.start());
  }

  String result() {
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingLong(Edit::order));
    return new Rewriter(source, step()).apply(edits);
  }
}

package dev.lenient.internal.core.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Where the top-level classes of an edited source go. Each file gets the imports that it uses. */
public final class FileSplit {
  /**
   * No source that compiles has this outside a comment or a literal, where it is all but unknown.
   */
  private static final String CUT = "\0\uffff\0";

  private static final Pattern HEAD =
      Pattern.compile("(?s)(?:(?:\\s++|//[^\\n]*+|/\\*.*?\\*/)*+(?:package|import)\\b[^;]*;)*+");
  private static final Pattern IMPORT =
      Pattern.compile("(?m)^[ \\t]*import\\s+[^;*]*?(\\p{javaJavaIdentifierPart}+)\\s*;[ \\t]*\\R");

  private final TextEditor editor;

  /** For each class in order, the name of its new file; empty if it stays. */
  private final List<String> homes = new ArrayList<>();

  private @Nullable String newName;

  FileSplit(TextEditor editor) {
    this.editor = editor;
  }

  /** The next class, which ends at an offset, stays. */
  public void keep(int end) {
    moveOut(end, "");
  }

  public void moveOut(int end, String fileName) {
    editor.insert(end, CUT);
    homes.add(fileName);
  }

  public void rename(String fileName) {
    newName = fileName;
  }

  @Nullable String newName() {
    return newName;
  }

  /** The text of each file, by name. What stays has the empty name, and comes first. */
  Map<String, String> split(String edited) {
    Map<String, String> files = new LinkedHashMap<>();
    if (homes.stream().allMatch(String::isEmpty)) {
      String whole = edited.replace(CUT, "");
      files.put("", editor.removesText() ? withoutOrphanedImports(whole) : whole);
      return files;
    }
    int headEnd = endOfHead(edited);
    String[] parts = edited.substring(headEnd).split(CUT, -1);
    files.put("", "");
    for (int i = 0; i < parts.length; i++) {
      files.merge(i < homes.size() ? homes.get(i) : "", parts[i], String::concat);
    }
    String whole = String.join("", parts);
    files.replaceAll(
        (name, body) -> join(edited.substring(0, headEnd), body, name.isEmpty() ? whole : null));
    return files;
  }

  /** Takes out the imports whose last use the edits removed. */
  private String withoutOrphanedImports(String edited) {
    String head = edited.substring(0, endOfHead(edited));
    String body = edited.substring(head.length());
    String original = editor.source().text();
    String kept = keepImports(head, body, original.substring(endOfHead(original)));
    if (kept.length() == head.length()) {
      return edited;
    }
    kept = kept.replaceAll("(\\r?\\n)(\\r?\\n){2,}(?=import|$)", "$1$1");
    boolean endsBlank = kept.isEmpty() || kept.endsWith("\n\n") || kept.endsWith("\n\r\n");
    return kept + (endsBlank ? body.replaceFirst("\\A\\R", "") : body);
  }

  private static int endOfHead(String text) {
    Matcher head = HEAD.matcher(text);
    return head.lookingAt() && head.end() > 0 ? endOfLine(text, head.end()) : 0;
  }

  private static int endOfLine(String text, int offset) {
    Matcher rest = Pattern.compile("[ \\t]*(//.*)?\\R").matcher(text).region(offset, text.length());
    return rest.lookingAt() ? rest.end() : offset;
  }

  private static String join(String head, String body, @Nullable String before) {
    String kept = keepImports(head, body, before).replaceFirst("(\\R)\\s*\\z", "$1");
    return kept.isBlank() ? body.replaceFirst("\\A\\s*\\R", "") : kept + body;
  }

  /** An import that nothing used {@code before} is not this patch's to remove. */
  private static String keepImports(String head, String body, @Nullable String before) {
    return IMPORT
        .matcher(head)
        .replaceAll(
            line -> {
              boolean stays =
                  mentions(body, line.group(1))
                      || (before != null && !mentions(before, line.group(1)));
              return stays ? Matcher.quoteReplacement(line.group()) : "";
            });
  }

  private static boolean mentions(String code, String name) {
    for (int at = code.indexOf(name); at >= 0; at = code.indexOf(name, at + 1)) {
      if (!isInName(code, at - 1) && !isInName(code, at + name.length())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInName(String code, int at) {
    return at >= 0 && at < code.length() && Character.isJavaIdentifierPart(code.charAt(at));
  }
}

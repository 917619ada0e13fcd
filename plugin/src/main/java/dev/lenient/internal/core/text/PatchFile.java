package dev.lenient.internal.core.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A patch as it is stored: notes, and then a diff for each file. The diffs are of bytes, one to a
 * character, so that any encoding and line end passes through.
 */
public final class PatchFile {
  /** How every patch begins, up to its mark. */
  public static final String HEADING = "# Apply with git apply, or patch -p1.\n# ";

  /** How the remark on a place that is left to the user begins. */
  public static final String LEFT = "not repaired (";

  static final String WIDENS = "widens ";

  private static final String CREATES = "--- /dev/null";
  private static final String RENAMES = "diff --git ";
  private static final Pattern HUNK =
      Pattern.compile("@@ -(\\d+),(\\d+) \\+\\d+,(\\d+) @@.*", Pattern.DOTALL);
  private static final Pattern NOTE =
      Pattern.compile("(?:" + WIDENS + ")?(.*?\\.java):(\\d*):? (.*)");

  /** By a text that sorts the remarks before the widenings, and each by file and line. */
  private final Map<String, String> notes = new TreeMap<>();

  /** By the file's name as the diff's header has it. */
  private final Map<String, String> diffs = new TreeMap<>();

  public static PatchFile parse(byte[] bytes) {
    PatchFile patch = new PatchFile();
    List<String> lines = List.of(new String(bytes, ISO_8859_1).split("(?<=\n)"));
    int at = 2;
    for (; at < lines.size() && lines.get(at).startsWith("# "); at++) {
      patch.note(asText(lines.get(at).substring(2)).stripTrailing());
    }
    while (at < lines.size()) {
      int end = endOfDiff(lines, at);
      patch.add(String.join("", lines.subList(at, end)));
      at = end;
    }
    return patch;
  }

  /** A deleted line can look like a header, so the lines of each hunk are counted. */
  private static int endOfDiff(List<String> lines, int start) {
    int at = start + (lines.get(start).startsWith(RENAMES) ? 3 : 0);
    if (at < lines.size() && lines.get(at).startsWith("--- ")) {
      at += 2;
    }
    Matcher hunk = HUNK.matcher("");
    while (at < lines.size() && hunk.reset(lines.get(at)).matches()) {
      int left = Integer.parseInt(hunk.group(2)) + Integer.parseInt(hunk.group(3));
      for (at++; at < lines.size() && (left > 0 || lines.get(at).startsWith("\\")); at++) {
        left -= lines.get(at).startsWith(" ") ? 2 : lines.get(at).startsWith("\\") ? 0 : 1;
      }
    }
    return Math.min(lines.size(), Math.max(at, start + 1));
  }

  void note(String note) {
    Matcher parts = NOTE.matcher(note);
    // A number with fewer digits is the smaller.
    String place =
        parts.matches()
            ? parts.group(1) + "\0" + (char) parts.group(2).length() + parts.group(2)
            : "";
    notes.put((note.startsWith(WIDENS) ? "1" : "0") + place + "\0" + note, note);
  }

  void add(String diff) {
    if (!diff.isEmpty()) {
      diffs.put(nameOf(diff), diff);
    }
  }

  /** Where two compilations of one source disagree, the first stands, and a remark says so. */
  public void addAll(PatchFile other) {
    notes.putAll(other.notes);
    other.diffs.forEach(
        (name, diff) -> {
          if (!diffs.computeIfAbsent(name, key -> diff).equals(diff)) {
            note(name + ":1: " + LEFT + "compiled twice): the compilations need different changes");
          }
        });
  }

  /**
   * Takes over what an earlier patch had for the sources that were not compiled this time, unless
   * it has been applied since. Returns whether there was any.
   */
  public boolean keepFrom(PatchFile earlier, Path base, Set<String> compiled) {
    Set<String> kept = new HashSet<>();
    StringBuilder keptText = new StringBuilder();
    earlier.diffs.forEach(
        (name, diff) -> {
          if (!compiled.contains(name) && !diff.startsWith(CREATES) && applies(diff, base, name)) {
            kept.add(name);
            keptText.append(diff);
          }
        });
    earlier.diffs.forEach(
        (name, diff) -> {
          String moved = "(?m)^-.*\\b" + Pattern.quote(name.replaceAll(".*/|\\.java$", "")) + "\\b";
          if (kept.contains(name)
              || (diff.startsWith(CREATES) && Pattern.compile(moved).matcher(keptText).find())) {
            diffs.putIfAbsent(name, diff);
          }
        });
    earlier.notes.values().stream()
        .filter(note -> kept.contains(partOf(note, 1)))
        .forEach(this::note);
    return !kept.isEmpty();
  }

  private static boolean applies(String diff, Path base, String name) {
    try {
      String file = "\n" + Files.readString(base.resolve(name), ISO_8859_1) + "\n";
      return Stream.of(diff.split("\n@@ [^\n]*"))
          .skip(1)
          .map(hunk -> hunk.replaceAll("\n[+\\\\][^\n]*", "").replaceAll("\n[ -]", "\n"))
          .allMatch(file::contains);
    } catch (IOException | InvalidPathException e) {
      return false;
    }
  }

  private static String nameOf(String diff) {
    Matcher name =
        Pattern.compile(
                "(?m)^(?:rename from \"?|--- \"?a/|\\+\\+\\+ \"?b/)(.*?)[\"\t]?\n",
                Pattern.UNIX_LINES)
            .matcher(diff);
    return name.find() ? asText(name.group(1)) : diff;
  }

  private static String partOf(String note, int group) {
    Matcher parts = NOTE.matcher(note);
    return parts.matches() ? parts.group(group) : "";
  }

  public Set<String> files() {
    return diffs.keySet();
  }

  /** The places that a person has to look at, each with file and line. */
  public List<String> remarks() {
    return notes.values().stream().filter(note -> !note.startsWith(WIDENS)).toList();
  }

  /** The public and protected members that get more exceptions. */
  public List<String> widenings() {
    return notes.values().stream()
        .filter(note -> note.startsWith(WIDENS))
        .map(note -> partOf(note, 3))
        .toList();
  }

  /** Empty if there is nothing to change or to tell. */
  public byte[] render(String mark) {
    if (diffs.isEmpty() && notes.isEmpty()) {
      return new byte[0];
    }
    StringBuilder text = new StringBuilder(asBytes(HEADING + mark + "\n"));
    notes.values().forEach(note -> text.append("# ").append(asBytes(note)).append('\n'));
    // git would read a plain diff after a rename as part of it.
    diffs.values().stream()
        .sorted(Comparator.comparing(diff -> diff.startsWith(RENAMES)))
        .forEach(text::append);
    return text.toString().getBytes(ISO_8859_1);
  }

  static String asBytes(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  private static String asText(String bytes) {
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }
}

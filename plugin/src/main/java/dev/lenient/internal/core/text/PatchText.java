package dev.lenient.internal.core.text;

import static dev.lenient.internal.core.text.PatchFile.asBytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.lenient.internal.core.values.Mistake;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes a patch from edited sources, and from what is said about them. */
public final class PatchText {
  private static final int CONTEXT_LINES = 3;

  private final PatchFile patch = new PatchFile();
  private final Map<Change, Integer> counts = new EnumMap<>(Change.class);

  /** Why a source that the compiler has read in this charset cannot be patched; null if it can. */
  public static @Nullable String obstacle(SourceText source, @Nullable Path file, Charset charset) {
    if (file == null) {
      return "the source is not a file on disk";
    }
    try {
      return charset.canEncode()
              && Arrays.equals("\n".getBytes(charset), new byte[] {'\n'})
              && Arrays.equals(source.text().getBytes(charset), Files.readAllBytes(file))
          ? null
          : "a patch cannot keep the file's encoding, which the compiler takes for " + charset;
    } catch (IOException e) {
      return "the file cannot be read again: " + e;
    }
  }

  public void remark(String file, int line, String text) {
    patch.note((file + ":" + line + ": " + text).replaceAll("\\s*\\R\\s*", " "));
  }

  public void widen(String file, String signature) {
    patch.note((PatchFile.WIDENS + file + ": " + signature).replaceAll("\\R", " "));
  }

  public void count(Change change) {
    counts.merge(change, 1, Integer::sum);
  }

  public Map<Change, Integer> counts() {
    return counts;
  }

  public PatchFile file() {
    return patch;
  }

  /** Adds the edits of a source that has no {@linkplain #obstacle obstacle}. */
  public void change(String name, TextEditor editor, Charset charset) {
    List<String> before = lines(editor.source().text().getBytes(charset));
    String folder = name.substring(0, name.lastIndexOf('/') + 1);
    String newName = editor.files().newName();
    Map<String, String> files = editor.files().split(editor.result());
    files.forEach(
        (file, text) -> {
          List<String> after = lines(text.getBytes(charset));
          if (!file.isEmpty()) {
            patch.add(diff("/dev/null", "b/" + folder + file, List.of(), after));
          } else if (newName == null) {
            patch.add(diff("a/" + name, "b/" + name, before, after));
          } else {
            String to = folder + newName;
            patch.add(
                "diff --git "
                    + quoted("a/" + name)
                    + " "
                    + quoted("b/" + to)
                    + "\n"
                    + "rename from "
                    + quoted(name)
                    + "\nrename to "
                    + quoted(to)
                    + "\n"
                    + diff("a/" + name, "b/" + to, before, after));
          }
        });
  }

  private static String diff(String from, String to, List<String> before, List<String> after) {
    return UnifiedDiffUtils.generateUnifiedDiff(
            header(asBytes(from)),
            header(asBytes(to)),
            before,
            DiffUtils.diff(before, after),
            CONTEXT_LINES)
        .stream()
        // The library counts from 1 even in a file that has no lines.
        .map(line -> (before.isEmpty() ? line.replaceFirst("^@@ -1,0 ", "@@ -0,0 ") : line) + "\n")
        .collect(joining());
  }

  private static String quoted(String name) {
    String bytes = asBytes(name);
    return header(bytes).equals(bytes) ? bytes : Mistake.quote(bytes);
  }

  private static String header(String name) {
    if (name.chars().anyMatch(c -> c < ' ' || c == '"' || c == '\\')) {
      return Mistake.quote(name);
    }
    return name.contains(" ") ? name + "\t" : name;
  }

  private static List<String> lines(byte[] bytes) {
    List<String> lines = new ArrayList<>(List.of(new String(bytes, ISO_8859_1).split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + "\n\\ No newline at end of file");
    }
    return lines;
  }
}

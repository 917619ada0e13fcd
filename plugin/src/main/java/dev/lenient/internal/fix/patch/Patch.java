package dev.lenient.internal.fix.patch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.output.SourcePaths;
import dev.lenient.internal.output.SourceText;
import dev.lenient.internal.suppression.Mistake;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The edits to every source, and the places that a person has to look at. */
public final class Patch {
  private static final int CONTEXT_LINES = 3;

  private record Remark(String file, int line, String text) {}

  private final SourcePaths paths;
  private final Ledger ledger;
  private final Map<JavaFileObject, Editor> editors = new LinkedHashMap<>();
  private final Map<Editor, Optional<Charset>> charsets = new HashMap<>();
  private final Set<Charset> candidates = new LinkedHashSet<>();
  private final Set<Remark> remarks =
      new TreeSet<>(
          Comparator.comparing(Remark::file)
              .thenComparingInt(Remark::line)
              .thenComparing(Remark::text));

  public Patch(Context context, SourcePaths paths, Ledger ledger, Collection<SourceText> sources) {
    this.paths = paths;
    this.ledger = ledger;
    sources.stream()
        .sorted(Comparator.comparing(source -> paths.name(source.unit().sourcefile)))
        .forEach(source -> editors.put(source.unit().sourcefile, new Editor(source)));
    String encoding = Options.instance(context).get("-encoding");
    if (encoding != null && Charset.isSupported(encoding)) {
      candidates.add(Charset.forName(encoding));
    }
    // A build tool may have given the encoding to the file manager alone.
    candidates.addAll(List.of(UTF_8, Charset.defaultCharset(), ISO_8859_1));
    candidates.addAll(Charset.availableCharsets().values());
  }

  public Collection<Editor> editors() {
    return editors.values();
  }

  public Editor editor(JavaFileObject file) {
    return requireNonNull(editors.get(file));
  }

  /** Why a source cannot be patched; null if it can. */
  public @Nullable String obstacle(Editor editor) {
    JavaFileObject file = editor.source().unit().sourcefile;
    if (ledger.isGenerated(file)) {
      return "the source is generated";
    }
    if (SourcePaths.onDisk(file) == null) {
      return "the source is not a file on disk";
    }
    return charsets.computeIfAbsent(editor, this::detectCharset).isEmpty()
        ? "a patch cannot keep the file's encoding"
        : null;
  }

  public void remark(Editor editor, int position, String text) {
    SourceText source = editor.source();
    remarks.add(
        new Remark(paths.name(source.unit().sourcefile), source.line(Math.max(0, position)), text));
  }

  /** One line each, with file and line. */
  public List<String> remarks() {
    return remarks.stream()
        .map(r -> (r.file() + ":" + r.line() + ": " + r.text()).replaceAll("\\s*\\R\\s*", " "))
        .toList();
  }

  /** Empty if there is nothing to change or to tell. */
  public byte[] render(String mark) throws IOException {
    ByteArrayOutputStream diffs = new ByteArrayOutputStream();
    for (Editor editor : editors.values()) {
      if (editor.isChanged() && obstacle(editor) == null) {
        diffs.write(diff(editor).getBytes(ISO_8859_1));
      }
    }
    if (diffs.size() == 0 && remarks.isEmpty()) {
      return new byte[0];
    }
    StringBuilder header =
        new StringBuilder("# Apply with git apply, or patch -p1.\n# " + mark + "\n");
    remarks().forEach(remark -> header.append("# ").append(remark).append('\n'));
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    whole.write(header.toString().getBytes(UTF_8));
    diffs.writeTo(whole);
    return whole.toByteArray();
  }

  /** The diff is of bytes, one to a character, so that any encoding and line end passes through. */
  private String diff(Editor editor) {
    Charset charset = requireNonNull(charsets.get(editor)).orElseThrow();
    List<String> before = lines(editor.source().text().getBytes(charset));
    List<String> after = lines(editor.result().getBytes(charset));
    String name =
        new String(paths.name(editor.source().unit().sourcefile).getBytes(UTF_8), ISO_8859_1);
    return UnifiedDiffUtils.generateUnifiedDiff(
            header("a/" + name),
            header("b/" + name),
            before,
            DiffUtils.diff(before, after),
            CONTEXT_LINES)
        .stream()
        .map(line -> line + "\n")
        .collect(joining());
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

  private Optional<Charset> detectCharset(Editor editor) {
    SourceText source = editor.source();
    try {
      byte[] bytes =
          Files.readAllBytes(requireNonNull(SourcePaths.onDisk(source.unit().sourcefile)));
      return candidates.stream()
          .filter(
              charset ->
                  charset.canEncode() && Arrays.equals("\n".getBytes(charset), new byte[] {'\n'}))
          .filter(charset -> Arrays.equals(source.text().getBytes(charset), bytes))
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}

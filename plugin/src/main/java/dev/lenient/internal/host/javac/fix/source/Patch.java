package dev.lenient.internal.host.javac.fix.source;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.core.text.PatchFile;
import dev.lenient.internal.core.text.PatchText;
import dev.lenient.internal.host.javac.log.GeneratedSources;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** The editors of one compilation's sources, which together make the patch. */
public final class Patch {
  private final Context context;
  private final SourcePaths paths;
  private final GeneratedSources generated;
  private final PatchText text = new PatchText();
  private final Map<SourceEditor, Optional<String>> obstacles = new HashMap<>();
  private final Map<JavaFileObject, SourceEditor> editors = new LinkedHashMap<>();

  public Patch(
      Context context,
      SourcePaths paths,
      GeneratedSources generated,
      Collection<ParsedSource> sources) {
    this.context = context;
    this.paths = paths;
    this.generated = generated;
    sources.stream()
        .sorted(Comparator.comparing(source -> paths.name(source.file())))
        .forEach(source -> editors.put(source.unit().sourcefile, new SourceEditor(source)));
  }

  public Collection<SourceEditor> editors() {
    return editors.values();
  }

  public SourceEditor editor(JavaFileObject file) {
    return requireNonNull(editors.get(file));
  }

  /** Why a source cannot be patched; null if it can. */
  public @Nullable String obstacle(SourceEditor editor) {
    return obstacles
        .computeIfAbsent(editor, key -> Optional.ofNullable(findObstacle(key)))
        .orElse(null);
  }

  private @Nullable String findObstacle(SourceEditor editor) {
    return generated.contains(editor.source().unit().sourcefile)
            || SourcePaths.isBuildOutput(paths.name(editor.source().file()))
        ? "the source is generated"
        : PatchText.obstacle(
            editor.source(), SourcePaths.onDisk(editor.source().file().uri()), charsetOf(editor));
  }

  private Charset charsetOf(SourceEditor editor) {
    return Internals.charsetOf(context, editor.source().unit().sourcefile);
  }

  public void remark(SourceEditor editor, int position, String remark) {
    ParsedSource source = editor.source();
    text.remark(paths.name(source.file()), source.line(Math.max(0, position)), remark);
  }

  /** Lists a place that is left to the user. */
  public void leave(SourceEditor editor, int position, String what, String why) {
    remark(editor, position, PatchFile.LEFT + what + "): " + why);
  }

  public void count(Change change) {
    text.count(change);
  }

  public void widen(SourceEditor editor, String signature) {
    text.widen(paths.name(editor.source().file()), signature);
  }

  /** Call it once, after the last edit. */
  public PatchText finish() {
    for (SourceEditor editor : editors.values()) {
      if (editor.isChanged() && obstacle(editor) == null) {
        text.change(paths.name(editor.source().file()), editor, charsetOf(editor));
      }
    }
    return text;
  }
}

package dev.lenient.internal.host.javac.fix.source;

import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.core.text.TextEditor;

/** Edits a source whose trees are at hand. */
public final class SourceEditor extends TextEditor {
  private final ParsedSource parsed;

  SourceEditor(ParsedSource parsed) {
    super(parsed);
    this.parsed = parsed;
  }

  @Override
  public ParsedSource source() {
    return parsed;
  }
}

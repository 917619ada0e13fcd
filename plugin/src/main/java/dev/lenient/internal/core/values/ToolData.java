package dev.lenient.internal.core.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.settings.Tool;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One tool's data file. A line is a value, what it silences and, for javac, since when, between
 * tabs. {@code @default} describes the values that have no text of their own; {@code @prefix} says
 * that the tool also takes each value behind that prefix or in lower case; {@code @open} that it
 * has more CamelCase values than are listed; {@code @parts} that it takes any run of a value's
 * parts between dots; {@code @classes} that it takes a value in any case, and as the name of a
 * class; {@code @anycase} that it takes that one value in any case.
 */
final class ToolData {
  private final Map<String, Entry> bySpelling = new LinkedHashMap<>();
  private final List<Entry> patterns = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Tool tool;
  private String description = "";
  private String prefix = "";
  private String anyCase = "";
  private boolean open;
  private boolean takesParts;
  private boolean takesClasses;

  ToolData(Tool tool) {
    this.tool = tool;
    try (InputStream data = ToolData.class.getResourceAsStream(tool.id() + ".tsv")) {
      for (String line : new String(requireNonNull(data).readAllBytes(), UTF_8).split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          read(line.strip().split("\t", -1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read(String[] columns) {
    switch (columns[0]) {
      case "@default" -> description = columns[1];
      case "@prefix" -> prefix = columns[1];
      case "@open" -> open = true;
      case "@parts" -> takesParts = true;
      case "@classes" -> takesClasses = true;
      case "@anycase" -> anyCase = columns[1];
      default ->
          add(
              new Entry(
                  tool,
                  columns[0],
                  columns.length > 1 ? columns[1] : description,
                  columns.length > 2 ? columns[2] : ""));
    }
  }

  private void add(Entry entry) {
    entries.add(entry);
    if (entry.isPattern()) {
      patterns.add(entry);
      return;
    }
    bySpelling.put(entry.name(), entry);
    if (!prefix.isEmpty()) {
      String lowerCase = entry.name().toLowerCase(Locale.ROOT);
      for (String spelling : List.of(lowerCase, prefix + entry.name(), prefix + lowerCase)) {
        bySpelling.put(spelling, entry);
      }
    }
  }

  @Nullable Entry exactly(String value) {
    return bySpelling.get(value);
  }

  /** The value that the tool takes this for, by its own rules of spelling. */
  @Nullable Entry inAnySpelling(String value) {
    Entry entry = exactly(value.equalsIgnoreCase(anyCase) ? anyCase : value);
    if (entry == null && takesClasses) {
      String bare = value.startsWith(prefix) ? value.substring(prefix.length()) : value;
      entry = exactly(bare.replaceAll(".*\\.|Check$", "").toLowerCase(Locale.ROOT));
    }
    for (int i = 0; entry == null && takesParts && i < entries.size(); i++) {
      entry =
          ("." + entries.get(i).name() + ".").contains("." + value + ".") ? entries.get(i) : null;
    }
    return entry;
  }

  @Nullable Entry find(String value) {
    Entry entry = inAnySpelling(value);
    for (int i = 0; entry == null && i < patterns.size(); i++) {
      entry = patterns.get(i).matchesAsPattern(value) ? patterns.get(i) : null;
    }
    return entry;
  }

  Map<String, Entry> bySpelling() {
    return bySpelling;
  }

  List<Entry> entries() {
    return entries;
  }

  boolean isOpen() {
    return open;
  }
}

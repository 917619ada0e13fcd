package dev.lenient.internal.core.values;

import dev.lenient.internal.core.settings.Tool;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The catalog in words, for the command line and for completion. */
public final class Explanations {
  private final Catalog catalog = new Catalog();

  /** One line for each tool that knows the value; empty if none does. */
  public List<String> explain(String value) {
    return catalog.find(value).stream().map(Explanations::describe).toList();
  }

  /** Every value, under its tool's name. */
  public List<String> list() {
    List<String> lines = new ArrayList<>();
    for (Tool tool : Tool.values()) {
      lines.add(tool.title() + " (tools=" + tool.id() + ")");
      for (Entry entry : catalog.of(tool).entries()) {
        lines.add(String.format("  %-30s %s", entry.name(), effect(entry)));
      }
    }
    return lines;
  }

  /**
   * The values that begin with what was typed, as source text with its description; javac's first.
   */
  public Map<String, String> completions(String typed) {
    String start = typed.replace("\"", "");
    Map<String, String> offers = new LinkedHashMap<>();
    for (Tool tool : Tool.values()) {
      for (Entry entry : catalog.of(tool).entries()) {
        String name = entry.name();
        if (entry.isHonoured()
            && !entry.isPattern()
            && name.regionMatches(true, 0, start, 0, start.length())) {
          offers.putIfAbsent(Mistake.quote(name), describe(entry));
        }
      }
    }
    return offers;
  }

  private static String describe(Entry entry) {
    return entry.tool().title() + ": " + effect(entry);
  }

  private static String effect(Entry entry) {
    if (!entry.isHonoured()) {
      return "not honoured; only -Xlint:-" + entry.name() + " silences " + entry.silences();
    }
    String since = entry.since().isEmpty() ? "" : " (since " + entry.sinceInWords() + ")";
    return "silences " + entry.silences() + since;
  }
}

package dev.lenient.internal.core.values;

import dev.lenient.internal.core.settings.Tool;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Every tool's values. A file is read when first needed: most code uses only javac's. */
final class Catalog {
  private final Map<Tool, ToolData> loaded = new EnumMap<>(Tool.class);

  ToolData of(Tool tool) {
    ToolData data = loaded.get(tool);
    if (data == null) {
      data = new ToolData(tool);
      loaded.put(tool, data);
    }
    return data;
  }

  /** Whether one of these tools lists exactly this value, and honours it. */
  boolean isListed(String value, Set<Tool> tools) {
    for (Tool tool : tools) {
      Entry entry = of(tool).exactly(value);
      if (entry != null && entry.isHonoured()) {
        return true;
      }
    }
    return false;
  }

  /** What each tool that knows the value, if only by a pattern, has on it. */
  List<Entry> find(String value) {
    return Stream.of(Tool.values())
        .flatMap(tool -> Stream.ofNullable(of(tool).find(value)))
        .toList();
  }
}

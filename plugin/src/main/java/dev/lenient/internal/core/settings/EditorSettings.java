package dev.lenient.internal.core.settings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a project asks of an editor. A project that does not ask stays strict. */
public final class EditorSettings {
  private static final String FLAG = "-Xplugin:Lenient";

  private EditorSettings() {}

  /**
   * Null if neither a {@code .lenient} nor the build asks.
   *
   * @param javacFlags those that the build passes; they come last
   */
  public static @Nullable Settings of(Path folder, List<String> javacFlags) throws UsageException {
    Path file = ProjectFile.find(folder);
    List<String> words = new ArrayList<>(file == null ? List.of() : ProjectFile.read(file));
    boolean asks = file != null;
    for (String flag : javacFlags) {
      List<String> parts = List.of(flag.strip().replaceAll("^\"|\"$", "").split("\\s+"));
      if (parts.get(0).equals(FLAG)) {
        asks = true;
        words.addAll(parts.subList(1, parts.size()));
      }
    }
    ArgumentParser parser = new ArgumentParser(words);
    if (!parser.problems().isEmpty()) {
      throw new UsageException("the build's " + FLAG + ": " + String.join("; ", parser.problems()));
    }
    return asks ? parser.settings() : null;
  }
}

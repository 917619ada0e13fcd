package dev.lenient.internal.core.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.lenient.internal.core.finding.Finding;
import dev.lenient.internal.core.finding.SourceFile;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.settings.Kind;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the findings back from a report that Lenient wrote. */
public final class SarifReader {
  private SarifReader() {}

  /** Those in files that still exist, and that are not among the ones just compiled. */
  public static List<Finding> outside(Set<String> compiled, byte[] report, Path base) {
    List<Finding> findings = new ArrayList<>();
    Map<String, Map<String, String>> results = new LinkedHashMap<>();
    Map<String, List<String>> lines = new HashMap<>();
    try (JsonReader json = new JsonReader(new StringReader(new String(report, UTF_8)))) {
      collect(json, results);
      for (Map<String, String> result : results.values()) {
        String name = URLDecoder.decode(result.getOrDefault("uri", ""), UTF_8);
        Kind kind = Kind.withId(result.getOrDefault("ruleId", ""));
        if (kind != null && !compiled.contains(name) && Files.isRegularFile(base.resolve(name))) {
          if (!lines.containsKey(name)) {
            lines.put(name, Files.readString(base.resolve(name), ISO_8859_1).lines().toList());
          }
          findings.add(
              finding(
                  kind,
                  new SourceFile(base.resolve(name).toUri(), name),
                  result,
                  requireNonNull(lines.get(name))));
        }
      }
    } catch (IOException | IllegalArgumentException | IllegalStateException e) {
      // An empty or damaged report has nothing to keep.
      return List.of();
    }
    return findings;
  }

  /**
   * Gathers the values within each result by their last name, which is enough to tell them apart.
   */
  private static void collect(JsonReader json, Map<String, Map<String, String>> results)
      throws IOException {
    for (JsonToken token = json.peek(); token != JsonToken.END_DOCUMENT; token = json.peek()) {
      switch (token) {
        case BEGIN_OBJECT -> json.beginObject();
        case END_OBJECT -> json.endObject();
        case BEGIN_ARRAY -> json.beginArray();
        case END_ARRAY -> json.endArray();
        case NAME -> {
          String unused = json.nextName();
        }
        case STRING, NUMBER -> {
          String path = json.getPath();
          String value = json.nextString();
          if (path.startsWith("$.runs[0].results[")) {
            results
                .computeIfAbsent(
                    path.substring(0, path.indexOf("].", "$.runs[0].".length())),
                    key -> new HashMap<>())
                .put(path.substring(path.lastIndexOf('.') + 1), value);
          }
        }
        default -> json.skipValue();
      }
    }
  }

  private static Finding finding(
      Kind kind, SourceFile file, Map<String, String> result, List<String> lines) {
    Verdict verdict =
        switch (result.getOrDefault("kind", "")) {
          case "inSource" -> Verdict.SILENCED;
          case "external" -> Verdict.IGNORED;
          default -> "error".equals(result.get("level")) ? Verdict.ERROR : Verdict.WARNING;
        };
    Finding.Region region =
        result.containsKey("startLine")
            ? new Finding.Region(
                Integer.parseInt(result.get("startLine")),
                Integer.parseInt(result.get("startColumn")),
                Integer.parseInt(result.get("endLine")),
                Integer.parseInt(result.get("endColumn")))
            : null;
    String text = result.getOrDefault("text", "");
    // A report without fingerprints is from before braces were doubled.
    String message =
        result.containsKey(SarifReport.FINGERPRINT) ? text.replaceAll("([{}])\\1", "$1") : text;
    boolean hasLine =
        region != null && region.startLine() >= 1 && region.startLine() <= lines.size();
    return new Finding(
        kind,
        verdict,
        file,
        region,
        message,
        region != null && hasLine ? lines.get(region.startLine() - 1) : "");
  }
}

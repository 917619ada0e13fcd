package dev.lenient.internal.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.lenient.internal.core.finding.Finding;
import dev.lenient.internal.core.finding.Verdict;
import dev.lenient.internal.core.settings.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Writes SARIF 2.1.0. Nothing in it depends on the time, the machine or the locale. */
public final class SarifReport {
  /** The only fingerprint that GitHub reads. */
  static final String FINGERPRINT = "primaryLocationLineHash";

  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);
  private final SourcePaths paths;
  private final Map<String, Integer> occurrences = new HashMap<>();

  public SarifReport(SourcePaths paths) {
    this.paths = paths;
  }

  /**
   * Returns the whole document.
   *
   * @param complete false if other errors kept the compiler from analysing everything
   */
  public byte[] render(List<Finding> findings, String mark, boolean complete) throws IOException {
    json.setIndent("  ");
    json.beginObject();
    json.name("$schema").value("https://json.schemastore.org/sarif-2.1.0.json");
    json.name("version").value("2.1.0");
    json.name("runs").beginArray().beginObject();
    json.name("properties").beginObject().name("origin").value(mark).endObject();
    // Code scanning replaces earlier results of the same category, so each compilation has its own.
    String category = "lenient/" + (paths.roots().isEmpty() ? "" : paths.roots().first() + "/");
    json.name("automationDetails").beginObject().name("id").value(category).endObject();
    writeTool();
    writeInvocation(complete);
    json.name("columnKind").value("utf16CodeUnits");
    json.name("results").beginArray();
    for (Finding finding : findings) {
      writeResult(finding);
    }
    json.endArray().endObject().endArray().endObject();
    return (text + "\n").getBytes(UTF_8);
  }

  private void writeTool() throws IOException {
    json.name("tool").beginObject().name("driver").beginObject();
    json.name("name").value("Lenient");
    String version = SarifReport.class.getPackage().getImplementationVersion();
    json.name("version").value(Objects.requireNonNullElse(version, "unknown"));
    json.name("rules").beginArray();
    for (Kind kind : Kind.values()) {
      json.beginObject().name("id").value(kind.id());
      writeText("shortDescription", kind.summary());
      writeText("fullDescription", kind.summary() + " " + kind.remedy());
      writeText("help", kind.remedy());
      json.endObject();
    }
    json.endArray().endObject().endObject();
  }

  private void writeInvocation(boolean complete) throws IOException {
    json.name("invocations").beginArray().beginObject();
    json.name("executionSuccessful").value(complete);
    if (!complete) {
      json.name("toolExecutionNotifications").beginArray().beginObject();
      writeText(
          "message", "Other compile errors stopped the analysis, so findings may be missing.");
      json.endObject().endArray();
    }
    json.endObject().endArray();
  }

  private void writeResult(Finding finding) throws IOException {
    Verdict verdict = finding.verdict();
    json.beginObject().name("ruleId").value(finding.kind().id());
    json.name("level").value(verdict == Verdict.ERROR ? "error" : "warning");
    writeText("message", finding.message());
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject();
    json.name("uri").value(SourcePaths.encode(paths.name(finding.file()))).endObject();
    Finding.Region region = finding.region();
    if (region != null) {
      json.name("region").beginObject();
      json.name("startLine").value(region.startLine());
      json.name("startColumn").value(region.startColumn());
      json.name("endLine").value(region.endLine());
      json.name("endColumn").value(region.endColumn());
      json.endObject();
    }
    json.endObject().endObject().endArray();
    json.name("partialFingerprints")
        .beginObject()
        .name(FINGERPRINT)
        .value(fingerprint(finding))
        .endObject();
    // A result without the property would say that nothing is known of its suppressions.
    json.name("suppressions").beginArray();
    if (verdict == Verdict.SILENCED || verdict == Verdict.IGNORED) {
      json.beginObject()
          .name("kind")
          .value(verdict == Verdict.SILENCED ? "inSource" : "external")
          .endObject();
    }
    json.endArray().endObject();
  }

  /**
   * Of the line's visible ASCII, so that neither its place, its indentation nor its encoding
   * counts.
   */
  private String fingerprint(Finding finding) {
    String essence =
        paths.name(finding.file())
            + "\n"
            + finding.kind().id()
            + "\n"
            + finding.line().replaceAll("[^!-~]", "");
    String hash = UUID.nameUUIDFromBytes(essence.getBytes(UTF_8)).toString().replace("-", "");
    return hash + ":" + occurrences.merge(hash, 1, Integer::sum);
  }

  /** In SARIF, single braces enclose a placeholder. */
  private void writeText(String name, String content) throws IOException {
    json.name(name)
        .beginObject()
        .name("text")
        .value(content.replaceAll("[{}]", "$0$0"))
        .endObject();
  }
}

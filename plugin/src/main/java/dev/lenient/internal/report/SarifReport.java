package dev.lenient.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonWriter;
import dev.lenient.internal.finding.Finding;
import dev.lenient.internal.finding.Ledger;
import dev.lenient.internal.finding.Messages;
import dev.lenient.internal.finding.Outcome;
import dev.lenient.internal.output.SourcePaths;
import dev.lenient.internal.output.SourceText;
import dev.lenient.internal.settings.Kind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.JavaFileObject;

/** Writes SARIF 2.1.0. Nothing in it depends on the time, the machine or the locale. */
public final class SarifReport {
  private final StringWriter text = new StringWriter();
  private final JsonWriter json = new JsonWriter(text);
  private final Map<JavaFileObject, SourceText> sources;
  private final SourcePaths paths;
  private final Messages messages;

  public SarifReport(
      Map<JavaFileObject, SourceText> sources, SourcePaths paths, Messages messages) {
    this.sources = sources;
    this.paths = paths;
    this.messages = messages;
  }

  /**
   * Returns the whole document.
   *
   * @param complete false if other errors kept javac from analysing everything
   */
  public byte[] render(List<Ledger.Item> items, String mark, boolean complete) throws IOException {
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
    for (Ledger.Item item : inOrder(items)) {
      writeResult(item.finding(), item.outcome());
    }
    json.endArray().endObject().endArray().endObject();
    return (text + "\n").getBytes(UTF_8);
  }

  private List<Ledger.Item> inOrder(List<Ledger.Item> items) {
    return items.stream()
        .sorted(
            Comparator.comparing((Ledger.Item item) -> paths.name(item.finding().file()))
                .thenComparingInt(item -> item.finding().position()))
        .toList();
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

  private void writeResult(Finding finding, Outcome outcome) throws IOException {
    json.beginObject().name("ruleId").value(finding.kind().id());
    json.name("level").value(outcome == Outcome.ERROR ? "error" : "warning");
    writeText("message", messages.text(finding.error()));
    json.name("locations").beginArray().beginObject().name("physicalLocation").beginObject();
    json.name("artifactLocation").beginObject();
    json.name("uri").value(SourcePaths.encode(paths.name(finding.file()))).endObject();
    SourceText source = sources.get(finding.file());
    if (source != null && finding.position() >= 0) {
      Region region = Region.of(finding, source);
      json.name("region").beginObject();
      writePlace("start", region.start(), source);
      writePlace("end", region.end(), source);
      json.endObject();
    }
    json.endObject().endObject().endArray();
    if (outcome == Outcome.SILENCED || outcome == Outcome.IGNORED) {
      json.name("suppressions").beginArray().beginObject();
      json.name("kind").value(outcome == Outcome.SILENCED ? "inSource" : "external");
      json.endObject().endArray();
    }
    json.endObject();
  }

  private void writePlace(String which, int offset, SourceText source) throws IOException {
    json.name(which + "Line").value(source.line(offset));
    json.name(which + "Column").value(offset - source.lineStart(offset) + 1L);
  }

  private void writeText(String name, String content) throws IOException {
    json.name(name).beginObject().name("text").value(content).endObject();
  }
}

package dev.lenient.internal.core.verdict;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.protocol.Note;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The verdict as JSON. */
public record VerdictFile(Path file) {
  private static final int FORMAT = 1;

  /** Fails before any work is done if the file cannot be written, or holds something else. */
  public void probe() throws IOException {
    OutputFile.probe(file, VerdictFile::isVerdict);
  }

  private static boolean isVerdict(Path file) throws IOException {
    if (Files.size(file) == 0) {
      return true;
    }
    Set<String> members = new HashSet<>();
    try (JsonReader json = new JsonReader(Files.newBufferedReader(file, UTF_8))) {
      json.beginObject();
      while (json.hasNext()) {
        members.add(json.nextName() + " " + json.peek());
        json.skipValue();
      }
    } catch (IOException | IllegalStateException e) {
      return false;
    }
    return members.containsAll(List.of("format NUMBER", "tests BEGIN_ARRAY", "errors BEGIN_ARRAY"));
  }

  /** Writes all of it, or nothing. */
  public void write(byte[] json) throws IOException {
    // The build may have removed its folder, or put something else there.
    probe();
    OutputFile.replace(file, json);
  }

  public static byte[] jsonOf(BuildVerdict verdict, ProjectSources sources) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonWriter json = new JsonWriter(text)) {
      json.setIndent("  ");
      json.setSerializeNulls(false);
      json.beginObject().name("format").value(FORMAT).name("partial").value(verdict.isPartial());
      json.name("notes").beginArray();
      for (String caveat : verdict.caveats()) {
        json.value(caveat);
      }
      Map<DeferredError, Integer> errors = verdict.errors();
      Map<DeferredError, Integer> indexes = new HashMap<>();
      errors.keySet().forEach(error -> indexes.put(error, indexes.size()));
      json.endArray().name("tests").beginArray();
      for (RunVerdict run : verdict.runs()) {
        Map<String, String> files = new HashMap<>();
        for (TestResult test : run.results()) {
          if (test.state() != TestResult.State.NOT_RUN) {
            String file =
                test.failure().line() == 0
                    ? null
                    : files.computeIfAbsent(
                        test.failure().source(),
                        source -> sources.find(source, run.plan().roots()));
            write(run.plan().name() + " " + test.test().id().text(), test, file, indexes, json);
          }
        }
      }
      json.endArray().name("notRun").beginArray();
      for (TestResult test : verdict.tests(TestResult.State.NOT_RUN)) {
        json.beginObject().name("class").value(test.name().type());
        json.name("name").value(test.name().method().isEmpty() ? null : test.name().method());
        json.endObject();
      }
      json.endArray().name("errors").beginArray();
      for (Map.Entry<DeferredError, Integer> each : errors.entrySet()) {
        DeferredError error = each.getKey();
        json.beginObject().name("file").value(error.path()).name("line").value(error.line());
        json.name("message")
            .value(error.message())
            .name("blocks")
            .value(each.getValue())
            .endObject();
      }
      json.endArray();
      writeWork(verdict, indexes, json);
      json.endObject();
    }
    return (text + "\n").getBytes(UTF_8);
  }

  private static void writeWork(
      BuildVerdict verdict, Map<DeferredError, Integer> indexes, JsonWriter json)
      throws IOException {
    json.name("causes").beginArray();
    for (Cause cause : verdict.causes()) {
      json.beginObject().name("summary").value(cause.summary());
      json.name("file").value(cause.place().path()).name("line").value(cause.place().line());
      json.name("blocks")
          .value(cause.blocks())
          .name("errors")
          .jsonValue(indexesOf(cause.errors(), indexes));
      json.endObject();
    }
    json.endArray().name("gates").beginArray();
    for (Note.Gate gate : verdict.gates()) {
      json.beginObject()
          .name("name")
          .value(gate.name())
          .name("message")
          .value(gate.message())
          .endObject();
    }
    json.endArray().name("stopped").value(verdict.stopped().orElse(null));
  }

  private static void write(
      String id,
      TestResult test,
      @Nullable String file,
      Map<DeferredError, Integer> indexes,
      JsonWriter json)
      throws IOException {
    json.beginObject().name("class").value(test.name().type());
    json.name("name").value(test.name().method());
    json.name("id").value(id).name("display").value(test.test().display());
    json.name("state").value(test.state().name().toLowerCase(Locale.ROOT));
    json.name("errors").jsonValue(indexesOf(test.errors(), indexes));
    if (test.outcome() != null) {
      json.name("outcome").value(test.outcome().name().toLowerCase(Locale.ROOT));
    }
    if (test.state() == TestResult.State.FAILED || test.outcome() == TestResult.State.FAILED) {
      json.name("message").value(test.failure().whole());
      json.name("file")
          .value(file)
          .name("line")
          .value(file == null ? null : Integer.valueOf(test.failure().line()));
    }
    if (test.state() == TestResult.State.FAILED) {
      json.name("hints").jsonValue(indexesOf(test.hints(), indexes));
    }
    if (!test.skippedInitializers().isEmpty()) {
      json.name("skippedInitializers").jsonValue(indexesOf(test.skippedInitializers(), indexes));
    }
    json.name("uncertain").value(test.isUncertain() ? Boolean.TRUE : null);
    json.name("carried").value(test.isCarried() ? Boolean.TRUE : null);
    json.name("flaky").value(test.isFlaky() ? Boolean.TRUE : null);
    json.endObject();
  }

  private static String indexesOf(
      Collection<DeferredError> errors, Map<DeferredError, Integer> indexes) {
    return errors.stream().map(indexes::get).toList().toString();
  }
}

package dev.lenient.internal.core.protocol;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.lenient.internal.core.marks.Aspect;
import dev.lenient.internal.core.marks.DeferredError;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordFileTest {
  private static final TestId ID = new TestId("a");
  private static final DeferredError ERROR = new DeferredError("src/A.java", 3, 40, "gone");

  private static final Origin ORIGIN = new Origin(List.of(ID), List.of("p/A"));

  @TempDir Path temp;

  private RecordFile<Event> file() {
    return new RecordFile<>(temp.resolve("events"), Event.class);
  }

  @Test
  void eachKindOfEvent_comesBack() throws IOException {
    List<Event> events =
        List.of(
            new Event.Found(ID, null, true, new TestName("A", "null"), ""),
            new Event.Began(ID),
            new Event.Ended(ID, Event.Outcome.FAILED, Failure.of("one"), "two", "B"),
            new Event.Skipped(ID, Event.Reason.DEPENDENT, List.of(ID, ID)),
            new Event.Reached(ID, ERROR, false),
            new Event.Strayed(ERROR, List.of()),
            new Event.Used(
                ORIGIN,
                "]^",
                List.of("context 1"),
                List.of("in"),
                List.of("out"),
                List.of(new Input(Input.Kind.FILE, "in", "1,2", ""))),
            new Event.Threw(ORIGIN, List.of("p/A.run"), ERROR),
            new Event.Looked(ORIGIN, List.of(), "p/A", "name", Aspect.VALUE, "q.Reader"),
            new Event.Spawned(ORIGIN, List.of(), "1-1"),
            new Event.Altered(Alteration.JVM, List.of(new TestId("a")), ""),
            new Event.Initialized("p/A"),
            new Event.Lost("why"),
            new Event.Exited());
    for (Event event : events) {
      file().add(event);
    }

    assertThat(events).hasSize(Event.class.getPermittedSubclasses().length);
    assertThat(file().read()).isEqualTo(events);
  }

  @Test
  void anyProbes_comeBack() {
    Random random = new Random(1);
    for (int bound = 1; bound <= 1 << 20; bound *= 4) {
      BitSet probes = new BitSet();
      random.ints(50, 0, bound).forEach(probes::set);

      assertThat(ProbeSet.decode(ProbeSet.encode(probes))).isEqualTo(probes);
    }
  }

  @Test
  void anyText_staysText() throws IOException {
    int[] awkward = "\n\r\t\0\"\\[],\u2028\u202e\u001b é😀".codePoints().toArray();
    int[] chosen = new Random(1).ints(2_000, 0, awkward.length).map(i -> awkward[i]).toArray();
    Event event = new Event.Lost(new String(chosen, 0, chosen.length));
    file().add(event);

    assertThat(file().read()).containsExactly(event);
  }

  @Test
  void halfALastRecord_isLeftOut() throws IOException {
    byte[] next = new Codec().encode(new Event.Lost("why"));
    for (int length = 0; length < next.length; length++) {
      Files.write(file().path(), new Codec().encode(new Event.Began(ID)));
      Files.write(file().path(), Arrays.copyOf(next, length), StandardOpenOption.APPEND);

      assertThat(file().read()).containsExactly(new Event.Began(ID));
    }
  }

  @Test
  void longSeries_comesBack_andNamesATextOnce() throws IOException {
    Codec codec = new Codec();
    List<Event> events = new ArrayList<>();
    try (OutputStream out = Files.newOutputStream(file().path())) {
      for (int i = 0; i < 9_000; i++) {
        events.add(new Event.Began(new TestId("t".repeat(1_000) + i / 3)));
        out.write(codec.encode(events.get(i)));
      }
    }

    assertThat(file().read()).isEqualTo(events);
    assertThat(Files.size(file().path())).isLessThan(3_500_000L);
  }

  @Test
  void anotherVersion_isRefused() throws IOException {
    Files.writeString(file().path(), "[0,\"Exited\",[]]\n");

    assertThat(assertThrows(IOException.class, file()::read)).hasMessageThat().contains("version");
  }
}

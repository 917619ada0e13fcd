package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.Codec;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.ProbedClass;
import dev.lenient.internal.core.protocol.TestRun;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.BitSet;

/**
 * The two files of one run in one JVM. They are no channels, which an interrupted test would close.
 */
final class EventFiles {
  private static final int MOST_WAITING = 1 << 16;

  private final Codec codec = new Codec();
  private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
  private final RandomAccessFile events;
  private final RandomAccessFile classes;
  private final BitSet written = new BitSet();
  private boolean isClosed;

  EventFiles(Path file) throws IOException {
    this.classes = new RandomAccessFile(TestRun.classesBeside(file).toFile(), "rw");
    this.events = new RandomAccessFile(file.toFile(), "rw");
  }

  /** Some events matter only once another follows them, and can wait for that. */
  synchronized void add(Event event) {
    try {
      waiting.writeBytes(codec.encode(event));
      boolean canWait =
          event instanceof Event.Used
              || event instanceof Event.Altered
              || event instanceof Event.Found
              || event instanceof Event.Initialized;
      if (!canWait || waiting.size() > MOST_WAITING) {
        write(events, waiting.toByteArray());
        waiting.reset();
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  synchronized void add(ProbedClass type) {
    try {
      if (!written.get(type.probe())) {
        written.set(type.probe());
        write(classes, type.encode());
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private void write(RandomAccessFile file, byte[] bytes) throws IOException {
    if (!isClosed) {
      file.write(bytes);
    }
  }

  private synchronized void giveUp(IOException cause) {
    isClosed = true;
    try {
      // The records are of no use now, and on a full disk they make room for the reason.
      classes.setLength(0);
      events.setLength(0);
      events.write(
          new Codec().encode(new Event.Lost("they could not be recorded: " + cause.getMessage())));
    } catch (IOException again) {
      System.err.println("lenient: cannot record the tests: " + cause.getMessage());
    }
  }

  synchronized void close() throws IOException {
    isClosed = true;
    events.close();
    classes.close();
  }
}

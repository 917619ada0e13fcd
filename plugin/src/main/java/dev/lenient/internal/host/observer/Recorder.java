package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.RecordFile;
import dev.lenient.internal.core.protocol.TestId;
import dev.lenient.internal.core.protocol.TestName;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes the events of one run in one JVM. It judges nothing. */
public final class Recorder {
  final Workers workers = new Workers();

  private final Set<TestName> leftOut;

  /** Not a channel, which an interrupted test would close. */
  private final RandomAccessFile file;

  private boolean isClosed;

  Recorder(Path events, Set<TestName> leftOut) throws IOException {
    this.file = new RandomAccessFile(events.toFile(), "rw");
    this.leftOut = leftOut;
  }

  /** The tests that {@code retest} need not run. */
  public Set<TestName> leftOut() {
    return leftOut;
  }

  /** A run that begins within another is that one's business, as when the Platform runs JUnit 4. */
  public boolean isIdle() {
    return !workers.anyRuns(node -> true);
  }

  public boolean isInTest() {
    return workers.anyRuns(node -> node.isTest);
  }

  public Node found(String id, @Nullable Node parent, boolean isTest, TestName name, String shown) {
    Node node = new Node(new TestId(id), parent, isTest, name);
    write(new Event.Found(node.id, parent == null ? null : parent.id, isTest, name, shown));
    return node;
  }

  public void begin(Node node) {
    workers.begin(node);
    write(new Event.Began(node.id));
  }

  /** From now on this thread works for a group that its framework never begins. */
  public void focus(@Nullable Node group) {
    workers.focus(group);
  }

  public void end(Node node, Event.Outcome outcome, @Nullable Throwable failure) {
    String summary = failure == null ? "" : Failures.summaryOf(failure);
    String messages = failure == null ? "" : Failures.messagesOf(failure);
    workers.end(node);
    Watchdog.release();
    write(new Event.Ended(node.id, outcome, summary, messages));
  }

  public void skip(Node node, Event.Reason reason, List<Node> needs) {
    workers.end(node);
    write(new Event.Skipped(node.id, reason, needs.stream().map(Node::id).toList()));
  }

  /** Takes the classes on the stack of the thread that has made the error. */
  void reaches(DeferredError error, List<String> stack) {
    List<Node> owners = workers.owners(stack);
    for (Node node : owners) {
      node.isBlocked = true;
      Event reached = new Event.Reached(node.id, error, owners.size() == 1);
      if (node.recorded.add(reached)) {
        write(reached);
      }
    }
    if (owners.isEmpty()) {
      write(new Event.Strayed(error, stack));
    }
  }

  /** Takes an encoded mark, which is a constant of the probe. */
  void lacks(String mark) {
    Node own = workers.current();
    if (own == null || !own.recorded.contains(mark)) {
      for (Node node : workers.owners(null)) {
        if (node.recorded.add(mark)) {
          write(new Event.Lacked(node.id, ErrorMark.decode(mark)));
        }
      }
    }
  }

  void giveUp(String reason) {
    write(new Event.Lost(reason));
  }

  void exit() {
    write(new Event.Exited());
  }

  private synchronized void write(Event event) {
    try {
      if (!isClosed) {
        file.write(RecordFile.lineOf(event));
      }
    } catch (IOException e) {
      isClosed = true;
      try {
        // The events are of no use now, and on a full disk they make room for the reason.
        file.setLength(0);
        file.write(
            RecordFile.lineOf(new Event.Lost("they could not be recorded: " + e.getMessage())));
      } catch (IOException again) {
        System.err.println("lenient: cannot record the tests: " + e.getMessage());
      }
    }
  }

  synchronized void close() throws IOException {
    isClosed = true;
    file.close();
  }
}

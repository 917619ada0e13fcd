package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.marks.MissingClasses;
import dev.lenient.internal.core.marks.ThrownMessages;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Origin;
import dev.lenient.internal.core.protocol.TestId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the deferred errors among all that are made, before any code can swallow them. */
final class ErrorWatch {
  private static final String FAILED_CLASS = "Could not initialize class ";
  private static final Pattern HEADLINE =
      Pattern.compile(
          "(?s)([^\n]*?):(\\d{1,9}): ([^\n]*?)" + Pattern.quote(DeferredError.TAG) + "(\n.*)?");

  private final Session session;
  private final ThrownMessages messages;
  private final MissingClasses missing;
  private final Watchdog watchdog;
  private final Set<Thread> busy = ConcurrentHashMap.newKeySet();
  private final Map<String, List<DeferredError>> byMessage = new ConcurrentHashMap<>();

  /** The JVM names the error of a failed static initializer only the first time. */
  private final Map<String, Set<DeferredError>> byInitializer = new ConcurrentHashMap<>();

  ErrorWatch(Session session, MarkedClasses marks, Probes probes) {
    this.session = session;
    this.messages = new ThrownMessages(marks);
    this.missing = new MissingClasses(marks);
    this.watchdog = new Watchdog(session.recorder, probes);
    marks.marks().filter(ErrorMark::isSilent).forEach(mark -> watchdog.suspect(mark.error()));
  }

  /** A security manager is asked about the observer's own work too, and may be unfinished. */
  void made(Error error) {
    // A full stack may have kept the thread from leaving the set.
    if (busy.add(Thread.currentThread()) || !Stack.here().isWithin(ErrorWatch.class, "examine")) {
      try {
        examine(error);
      } finally {
        busy.remove(Thread.currentThread());
      }
    } else if (String.valueOf(error.getMessage()).contains(DeferredError.TAG)) {
      session.recorder.giveUp(
          "unfinished code, as in a security manager, has stopped Lenient's own work");
    }
  }

  private void examine(Error error) {
    String message = String.valueOf(error.getMessage());
    if (error.getClass() == Error.class && message.contains(DeferredError.TAG)) {
      reach(byMessage.computeIfAbsent(message, this::errorsOf));
    } else if (message.startsWith(FAILED_CLASS)) {
      Set<DeferredError> errors = new HashSet<>();
      for (String type : withSuperclasses(message.substring(FAILED_CLASS.length()))) {
        // No code of the class runs, which would show that the test relies on its initializer.
        session.recorder.footprints.relyOn(type.replace('.', '/'));
        errors.addAll(byInitializer.getOrDefault(type, Set.of()));
      }
      if (!errors.isEmpty()) {
        reach(errors);
      }
    }
  }

  /** A loader asks its parent in vain for a class that it then finds itself. */
  void missed(String type) {
    if (!session.owns(type)) {
      session.recorder.footprints.inputs.missesClass(type);
    }
    List<DeferredError> errors = session.owns(type) ? List.of() : missing.behind(type);
    if (!errors.isEmpty()) {
      reach(errors);
    }
  }

  /** An error in a jar that was not searched is known by its message alone. */
  private List<DeferredError> errorsOf(String message) {
    List<DeferredError> known = messages.in(message);
    Matcher parts = HEADLINE.matcher(message);
    return known.isEmpty() && parts.matches()
        ? List.of(
            new DeferredError(parts.group(1), Integer.parseInt(parts.group(2)), 0, parts.group(3)))
        : known;
  }

  /** A class fails with its superclass. */
  private static List<String> withSuperclasses(String failed) {
    try {
      Class<?> type = Class.forName(failed, false, Thread.currentThread().getContextClassLoader());
      return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
          .map(Class::getName)
          .toList();
    } catch (ClassNotFoundException e) {
      // It has a loader of its own, and is known by its name alone.
      return List.of(failed);
    }
  }

  private void reach(Collection<DeferredError> errors) {
    Stack stack = Stack.here();
    for (StackTraceElement frame : stack.frames()) {
      if (frame.getMethodName().equals("<clinit>")) {
        byInitializer
            .computeIfAbsent(frame.getClassName(), key -> ConcurrentHashMap.newKeySet())
            .addAll(errors);
      }
    }
    Footprints footprints = session.recorder.footprints;
    List<String> methods = new ArrayList<>(stack.methodsOf(session));
    KeptWork.Errand errand = footprints.work.errand();
    if (errand.place() != null && (!errand.isThread() || stack.isRunBy(session))) {
      methods.addAll(Stack.of(errand.place()).methodsOf(session));
    }
    for (DeferredError error : errors) {
      List<TestId> owners = session.recorder.reaches(error, stack).stream().map(Node::id).toList();
      Origin origin = new Origin(owners, footprints.work.here(stack.isRunBy(session)));
      Event threw = new Event.Threw(origin, methods, error);
      if (footprints.count(threw) == 1) {
        session.recorder.files.add(threw);
      }
      watchdog.suspect(error);
    }
  }
}

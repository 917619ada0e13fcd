package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkedClasses;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the deferred errors among all that are made, before any code can swallow them. */
final class ErrorWatch {
  private static final String FAILED_CLASS = "Could not initialize class ";

  private final Recorder recorder;
  private final boolean hasUntaggedErrors;

  /** The JVM names the error of a failed static initializer only the first time. */
  private final Map<String, Set<String>> byInitializer = new ConcurrentHashMap<>();

  ErrorWatch(Recorder recorder, MarkedClasses marks) {
    this.recorder = recorder;
    this.hasUntaggedErrors = marks.byClass().containsValue(Set.of());
  }

  void made(Error error) {
    // The constructor of any other class has yet to run.
    if (error.getClass() == Error.class && error.getMessage() != null) {
      String headline = error.getMessage().lines().findFirst().orElse("");
      if (headline.endsWith(DeferredError.TAG)
          || (hasUntaggedErrors && headline.matches("\\S+\\.java:\\d+: .*"))) {
        reach(Set.of(headline));
      }
    } else if (error.getClass() == NoClassDefFoundError.class
        && !byInitializer.isEmpty()
        && String.valueOf(error.getMessage()).startsWith(FAILED_CLASS)) {
      reach(errorsOf(String.valueOf(error.getMessage()).substring(FAILED_CLASS.length())));
    }
  }

  /** A class fails with its superclass. */
  private Set<String> errorsOf(String failedClass) {
    Set<String> errors = new HashSet<>(byInitializer.getOrDefault(failedClass, Set.of()));
    try {
      Class<?> type =
          Class.forName(failedClass, false, Thread.currentThread().getContextClassLoader());
      for (; type != null; type = type.getSuperclass()) {
        errors.addAll(byInitializer.getOrDefault(type.getName(), Set.of()));
      }
    } catch (ClassNotFoundException e) {
      // It has a loader of its own, and is known by its name alone.
    }
    return errors;
  }

  private void reach(Set<String> headlines) {
    Set<String> classes = new LinkedHashSet<>();
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      classes.add(frame.getClassName());
      if (frame.getMethodName().equals("<clinit>")) {
        byInitializer
            .computeIfAbsent(frame.getClassName(), key -> ConcurrentHashMap.newKeySet())
            .addAll(headlines);
      }
    }
    headlines.forEach(headline -> recorder.reaches(headline, classes));
  }
}

package dev.lenient.internal.host.observer;

import java.util.List;

/**
 * The methods that report to the observer. Those of a framework are public, and serve to hand it a
 * listener: Gradle takes none for JUnit 4, and before 8 hides its launcher from a service.
 */
public enum Point {
  /** Only a constructor sees an error that a test swallows. */
  ERROR_MADE(When.RETURN, "<init>", "", "java/lang/Error"),
  /** Probed only once a blocked test has ignored an interrupt. */
  WAITS(
      When.ENTRY, "park.*|sleep", "", "java/util/concurrent/locks/LockSupport", "java/lang/Thread"),
  LAUNCHER_MADE(
      When.RESULT,
      "create|openSession",
      "Platform",
      "org/junit/platform/launcher/core/LauncherFactory"),
  REQUEST_BUILT(
      When.ENTRY,
      "build",
      "Platform",
      "org/junit/platform/launcher/core/LauncherDiscoveryRequestBuilder"),
  NOTIFIER_MADE(When.RETURN, "<init>", "JUnit4", "org/junit/runner/notification/RunNotifier"),
  /** Before 4.13, no listener is told of a class. */
  RUNNER_BEGINS(When.ENTRY, "run", "JUnit4", runners()),
  RUNNER_ENDS(When.RETURN, "run", "JUnit4", runners()),
  RESULT_MADE(When.RETURN, "<init>", "JUnit3", "junit/framework/TestResult"),
  TESTNG_RUNS(When.ENTRY, "run", "TestNg", "org/testng/TestNG");

  /** Where a method reports its object and its first argument, or else its result. */
  enum When {
    ENTRY,
    RETURN,
    RESULT
  }

  final When when;
  final String methods;
  final String framework;

  @SuppressWarnings("ImmutableEnumChecker") // The list cannot change.
  final List<String> owners;

  Point(When when, String methods, String framework, String... owners) {
    this.when = when;
    this.methods = methods;
    this.framework = framework;
    this.owners = List.of(owners);
  }

  private static String[] runners() {
    return new String[] {
      "org/junit/runners/ParentRunner",
      "org/junit/internal/runners/JUnit38ClassRunner",
      "org/junit/platform/runner/JUnitPlatform"
    };
  }
}

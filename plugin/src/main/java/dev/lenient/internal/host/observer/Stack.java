package dev.lenient.internal.host.observer;

import java.util.List;
import java.util.regex.Pattern;

/** What a thread is in the midst of, the innermost frame first. */
record Stack(List<StackTraceElement> frames) {
  private static final int MOST_NAMED = 40;

  /** Serialization and the service loader read a class for themselves, as a library does. */
  private static final Pattern JDK =
      Pattern.compile(
          "(java(?!\\.io\\.ObjectStreamClass|\\.util\\.ServiceLoader)|jdk|sun|com\\.sun|dev\\.lenient\\.internal)\\..*");

  /** These reflect for whoever calls them. */
  private static final Pattern GO_BETWEEN =
      Pattern.compile("(org\\.springframework\\.(util|core|cglib|asm)|net\\.bytebuddy)\\..*");

  private static final Pattern TOOL =
      Pattern.compile("(org\\.apache\\.maven|(worker\\.)?org\\.gradle|org\\.jacoco)\\..*");

  private static final String JUNITS_TASK =
      "org.junit.platform.engine.support.hierarchical.NodeTestTask";

  static Stack of(Throwable made) {
    return new Stack(List.of(made.getStackTrace()));
  }

  static Stack here() {
    return of(new Throwable());
  }

  List<String> classes() {
    return frames.stream().map(StackTraceElement::getClassName).distinct().toList();
  }

  /** As in {@code p/Till.add}. */
  List<String> methodsOf(Session session) {
    return frames.stream()
        .filter(frame -> session.owns(frame.getClassName().replace('.', '/')))
        .map(frame -> frame.getClassName().replace('.', '/') + "." + frame.getMethodName())
        .distinct()
        .limit(MOST_NAMED)
        .toList();
  }

  /** The innermost class that does not merely pass a request on; nothing if there is none. */
  String actor() {
    for (StackTraceElement frame : frames) {
      String type = frame.getClassName();
      if (!JDK.matcher(type).matches() && !GO_BETWEEN.matcher(type).matches()) {
        return type;
      }
    }
    return "";
  }

  /** Whether the build tool acts here, and no test. */
  boolean isTools() {
    return TOOL.matcher(actor()).matches();
  }

  boolean isWithin(Class<?> type, String method) {
    return frames.stream()
        .anyMatch(
            frame ->
                frame.getClassName().equals(type.getName())
                    && frame.getMethodName().equals(method));
  }

  /** The JDK asks a field for its type before it first gets or sets its value. */
  boolean preparesAField() {
    return frames.stream()
        .anyMatch(
            frame ->
                frame.getClassName().equals("java.lang.reflect.Field")
                    && frame.getMethodName().endsWith("Accessor"));
  }

  /** JUnit makes a test's object and asks its conditions before it says that the test begins. */
  boolean preparesATest() {
    return frames.stream()
        .filter(
            frame ->
                frame.getClassName().equals(JUNITS_TASK)
                    && !frame.getMethodName().startsWith("lambda"))
        .limit(1)
        .anyMatch(frame -> frame.getMethodName().matches("prepare|checkWhetherSkipped"));
  }

  /** Whether the thread was made to run the project's code, and not to serve whoever comes. */
  boolean isRunBy(Session session) {
    for (int i = frames.size() - 1; i >= 0; i--) {
      String type = frames.get(i).getClassName();
      if (!type.matches("java\\.lang\\.(Virtual)?Thread.*|java\\.util\\.Timer.*")) {
        return session.owns(type.replace('.', '/'));
      }
    }
    return false;
  }
}

package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Event;
import java.util.regex.Pattern;

/** Knows which libraries look at much of a class, and go by little of it. Any other goes by all. */
final class Readers {
  private static final Pattern RUNNER =
      Pattern.compile(
          "(junit|org\\.(junit|testng|spockframework|gradle|apache\\.maven)"
              + "|com\\.tngtech\\.archunit\\.junit|net\\.jqwik\\.engine\\.discovery)\\..*");

  /** They pass over each member that has no annotation of theirs. */
  private static final Pattern WIRER =
      Pattern.compile(
          "(org\\.springframework\\.(beans\\.factory|context|aop|test(?!\\.util\\.)|boot|scheduling|transaction)"
              + "|com\\.google\\.inject|org\\.mockito|io\\.quarkus)\\..*");

  /** They list every member in advance, and read the value of each that matters. */
  private static final Pattern INDEXER =
      Pattern.compile("(org\\.hibernate\\.validator|org\\.codehaus\\.groovy|groovy)\\..*");

  /** Of the methods that they list, they go by the accessors and by those with annotations. */
  private static final Pattern MAPPER =
      Pattern.compile(
          "((com\\.fasterxml|tools)\\.jackson|org\\.(springframework|hibernate|yaml|apache\\.ibatis))\\..*");

  /** It copies the annotations of a class to its mock. */
  private static final Pattern COPIER = Pattern.compile("org\\.mockito\\.internal\\.creation\\..*");

  /**
   * They search class files by the annotations and supertypes of a class, and load what they find.
   */
  private static final Pattern SCANS_HEADERS =
      Pattern.compile(
          "org\\.(springframework(?!\\.modulith)|hibernate|mockito|aspectj|apache\\.ibatis|flywaydb|jacoco)\\..*|liquibase\\..*");

  private static final Pattern SCANS_MEMBERS =
      Pattern.compile(
          "(io\\.(quarkus|smallrye|github\\.classgraph)|nonapi\\.io\\.github\\.classgraph|javassist|com\\.thoughtworks\\.paranamer"
              + "|org\\.(jboss\\.(jandex|weld)|reflections|glassfish|eclipse\\.(jetty|persistence)|apache\\.(catalina|tomcat)|codehaus\\.groovy))\\..*");

  private Readers() {}

  static boolean isRunner(String reader) {
    return RUNNER.matcher(reader).matches();
  }

  /** Whether it reads a file anew for each test that wants it. */
  static boolean forgets(String reader) {
    return reader.matches(
        "(org\\.junit\\.jupiter\\.(params|engine\\.extension)|org\\.junit\\.rules|org\\.assertj)\\..*");
  }

  static boolean isScanner(String reader) {
    return SCANS_HEADERS.matcher(reader).matches() || SCANS_MEMBERS.matcher(reader).matches();
  }

  /** Unlike a library, it shows each time that it goes by what it remembers. */
  static boolean isSerialization(String reader) {
    return reader.startsWith("java.io.");
  }

  /** A pattern for the calls that lead to the library of a reader. */
  static String callsOf(String reader) {
    return Pattern.quote(
            reader.replaceFirst("^(java\\.util\\.\\w+|(\\w+\\.){1,3}).*", "$1").replace('.', '/'))
        + ".*";
  }

  /** Takes a mark that shows in the look. */
  static boolean notices(Event.Looked look, ErrorMark mark) {
    String reader = look.reader();
    boolean misleads = mark.role() == ErrorMark.Role.MISLEADS;
    return switch (look.aspect()) {
      case ANNOTATIONS ->
          misleads
              ? !COPIER.matcher(reader).matches()
              : ((!isRunner(reader) || !look.frames().isEmpty())
                  && !WIRER.matcher(reader).matches());
      case VALUE -> !WIRER.matcher(reader).matches();
      case TYPE -> !WIRER.matcher(reader).matches() && !INDEXER.matcher(reader).matches();
      case SERIAL_FORM -> false;
      // A constructor may have lost a parameter for the sake of a container.
      case FIELDS, METHODS ->
          mark.role() == ErrorMark.Role.STANDS_IN
              ? reader.startsWith("java.util.ServiceLoader")
              : !WIRER.matcher(reader).matches()
                  && !INDEXER.matcher(reader).matches()
                  && (!isRunner(reader) || look.member().equals("<init>"))
                  && !((mark.role() == ErrorMark.Role.LACKS_HEADER
                          || mark.role() == ErrorMark.Role.LACKS_METHOD)
                      && look.member().isEmpty()
                      && MAPPER.matcher(reader).matches());
      case BYTES ->
          (SCANS_HEADERS.matcher(reader).matches() || isRunner(reader))
              ? (misleads && mark.subjects().isEmpty())
              : misleads
                  || mark.role() == ErrorMark.Role.LACKS_INTERFACE
                  || !SCANS_MEMBERS.matcher(reader).matches();
    };
  }
}

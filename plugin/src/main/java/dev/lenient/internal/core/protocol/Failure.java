package dev.lenient.internal.core.protocol;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Why a test has failed.
 *
 * @param brief one line, with the values and the root cause
 * @param whole the message of each exception in the chain
 * @param source where it happened in the project's code, as {@code p/Till.java}; empty if nowhere
 */
public record Failure(String brief, String whole, String source, int line) {
  public static final Failure NONE = new Failure("", "", "", 0);

  private static final int LONGEST_PART = 110;
  private static final int LONGEST_WRAPPER = 60;
  private static final int SHOWN_BEFORE_DIFFERENCE = 20;
  private static final int LONGEST = 400;

  private static final Pattern COMPARISON =
      Pattern.compile(
          "(?is)(.{0,500}?\\bexpected\\s*:?)\\s*(.*?)\\s*\\b(but was\\s*:?|but found|but\\s*: was)\\s*(.*)");

  /**
   * Stack traces, the places that Mockito lists, a bean's file, the bars of Spock's diagram, and
   * ArchUnit's preamble.
   */
  private static final Pattern CLUTTER =
      Pattern.compile(
          "(?m)^\\s*(-> )?at \\S.*\\)$|(?<=') defined in (file|URL|class path resource) \\[[^]]*]|^Throwable that failed the check:[\\s\\S]*|(?<=^|  )\\|(?= |$)|org\\.opentest4j\\.AssertionFailedError: |^Architecture Violation \\[\\w+: \\w+] - ");

  /** The head of what soft assertions have gathered. */
  private static final Pattern SEVERAL =
      Pattern.compile("\\(\\d+ failures?\\)|following (\\d+ )?assert\\w* failed");

  public static Failure of(String sentence) {
    return new Failure(sentence, sentence, "", 0);
  }

  /** Takes the outermost exception first, and tells the project's classes by their names. */
  public static Failure of(List<Thrown> chain, Predicate<String> isOwn) {
    String whole = chain.stream().map(Thrown::text).collect(joining("\nCaused by: "));
    for (int i = chain.size() - 1; i >= 0; i--) {
      for (StackTraceElement frame : chain.get(i).frames()) {
        if (frame.getFileName() != null
            && frame.getLineNumber() > 0
            && isOwn.test(frame.getClassName())) {
          String folder = frame.getClassName().replaceFirst("[^.]*$", "").replace('.', '/');
          return new Failure(
              briefOf(chain), whole, folder + frame.getFileName(), frame.getLineNumber());
        }
      }
    }
    return new Failure(briefOf(chain), whole, "", 0);
  }

  private static String briefOf(List<Thrown> chain) {
    Thrown outer = chain.get(0);
    Thrown root = chain.get(chain.size() - 1);
    if (chain.size() == 1
        || (outer.isAssertion()
            && !root.message().isBlank()
            && outer.message().contains(root.message()))) {
      return compact(outer.text());
    }
    // Of Spring's many wrappers, the innermost of these says what could not be made.
    Thrown wrapper =
        chain.stream()
            .filter(each -> !each.equals(root) && each.message().startsWith("Error creating bean"))
            .reduce((first, last) -> last)
            .orElse(outer);
    return shorten(
            compact(wrapper.text()),
            !wrapper.equals(outer) || outer.isAssertion() ? 2 * LONGEST_PART : LONGEST_WRAPPER)
        + "; caused by "
        + compact(root.text());
  }

  /** Keeps some of each part, so that one long value does not push out the other. */
  private static String compact(String message) {
    String text = CLUTTER.matcher(message).replaceAll("");
    Matcher comparison = COMPARISON.matcher(text);
    if (!comparison.matches() || SEVERAL.matcher(text).find()) {
      List<String> lines =
          text.lines().map(Failure::oneLine).filter(line -> !line.isEmpty()).toList();
      return shorten(
          lines.stream()
              .map(line -> shorten(line, Math.max(LONGEST_PART, LONGEST / lines.size())))
              .collect(joining(" ")),
          LONGEST);
    }
    String expected = spelledOut(comparison.group(2));
    String actual = spelledOut(comparison.group(4));
    int same = Arrays.mismatch(expected.toCharArray(), actual.toCharArray());
    int from = same > LONGEST_PART - SHOWN_BEFORE_DIFFERENCE ? same - SHOWN_BEFORE_DIFFERENCE : 0;
    String gap = from > 0 ? "..." : "";
    return String.join(
        " ",
        shorten(oneLine(comparison.group(1)), LONGEST_PART),
        gap + shorten(expected.substring(from), LONGEST_PART),
        oneLine(comparison.group(3)).replace(" :", ":"),
        gap + shorten(actual.substring(from), LONGEST_PART));
  }

  /** White space may be all that two values differ in. */
  private static String spelledOut(String value) {
    return value.strip().replace("\r", "\\r").replace("\n", "\\n").replace("\t", "\\t");
  }

  private static String oneLine(String text) {
    return text.strip().replaceAll("\\s*\\R\\s*", " ").replaceAll(" {3,}", "  ");
  }

  public static String shorten(String text, int longest) {
    return text.length() <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(longest - 2, -1)) + "...";
  }
}

package dev.lenient.internal.core.protocol;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One exception of a chain of causes.
 *
 * @param type the name of its class
 * @param frames the innermost first
 */
public record Thrown(
    String type, String message, boolean isAssertion, List<StackTraceElement> frames) {
  private static final Pattern FRAME =
      Pattern.compile("\\s+at (?:\\S*/)?([^\\s/(]+)\\.([^.(]+)\\(([^:)]+):(\\d{1,9})\\).*");
  private static final Pattern AFTER_MESSAGE =
      Pattern.compile("\\s+(at \\S.*\\(.*\\).*|\\.\\.\\. \\d+ more)");

  /** Reads a chain as {@code printStackTrace} writes it. */
  static List<Thrown> parse(String trace) {
    List<Thrown> chain = new ArrayList<>();
    for (String part : trace.strip().split("\\RCaused by: ", -1)) {
      List<StackTraceElement> frames = new ArrayList<>();
      for (String line : part.lines().toList()) {
        Matcher frame = FRAME.matcher(line);
        if (frame.matches()) {
          frames.add(
              new StackTraceElement(
                  frame.group(1),
                  frame.group(2),
                  frame.group(3),
                  Integer.parseInt(frame.group(4))));
        }
      }
      String head =
          part.lines().takeWhile(AFTER_MESSAGE.asMatchPredicate().negate()).collect(joining("\n"));
      String[] words = head.split("(?<=\\w)(:\\s*|\\n)", 2);
      chain.add(
          new Thrown(
              words[0],
              words.length > 1 ? words[1] : "",
              words[0].matches(".*(Assertion\\w*Error|ComparisonFailure)"),
              frames));
    }
    return chain;
  }

  /** An assertion's message needs no name of a class. */
  String text() {
    String name = type.replaceFirst(".*[.$]", "");
    return message.isBlank() ? name : isAssertion ? message.strip() : name + ": " + message.strip();
  }
}

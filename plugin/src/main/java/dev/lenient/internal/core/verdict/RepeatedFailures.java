package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.protocol.Failure;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Spring tries a context once, and tells its later tests only that it has given up. */
final class RepeatedFailures {
  private static final Pattern OF_A_CONTEXT =
      Pattern.compile(
          "(Failed to load ApplicationContext|skipping repeated attempt to load context) for (.*)");

  private final Map<String, Failure> byContext = new HashMap<>();

  /** Takes the tests in their order. */
  TestResult explain(TestResult test) {
    Matcher said = OF_A_CONTEXT.matcher(test.failure().whole());
    if (!said.find()) {
      return test;
    }
    String context = said.group(2).replaceAll("@\\p{XDigit}+|testClass = [^,]*", "");
    return test.with(
        said.group(1).startsWith("Failed")
            ? byContext.merge(context, test.failure(), (earlier, own) -> own)
            : byContext.getOrDefault(context, test.failure()));
  }
}

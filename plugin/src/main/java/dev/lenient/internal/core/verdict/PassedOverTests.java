package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The lost tests that no runner has reported, as when it runs only the classes within a class. */
final class PassedOverTests {
  private PassedOverTests() {}

  /** None if a filter may have left them out. */
  static List<TestResult> of(Plan plan, List<TestResult> seen) {
    Set<TestName> names = new HashSet<>();
    Set<String> files = new HashSet<>(plan.classes());
    for (TestResult test : plan.classes().isEmpty() ? List.<TestResult>of() : seen) {
      names.add(test.name());
      files.add(outermost(test.name().type()));
    }
    List<TestResult> missing = new ArrayList<>();
    for (ClassOutline type : plan.marks().classes()) {
      String name = type.name().replace('/', '.');
      for (ErrorMark mark : files.contains(outermost(name)) ? type.marks() : List.<ErrorMark>of()) {
        TestName test = new TestName(name, String.join("", mark.subjects()));
        if (mark.role() == ErrorMark.Role.LOSES_TEST && names.add(test)) {
          missing.add(TestResult.unseen(test, Set.of(mark.error())));
        }
      }
    }
    return missing;
  }

  private static String outermost(String type) {
    return type.replaceFirst("\\$.*", "");
  }
}

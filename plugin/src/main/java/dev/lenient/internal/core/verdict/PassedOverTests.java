package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The lost tests that no runner has reported, as when it finds no test in a damaged class. */
final class PassedOverTests {
  private PassedOverTests() {}

  static List<TestResult> of(Plan plan, List<TestResult> seen) {
    Set<TestName> names = new HashSet<>();
    Set<String> started = new HashSet<>();
    for (TestResult test : seen) {
      names.add(test.name());
      started.add(outermost(test.name().type()));
    }
    Set<String> planned = new HashSet<>(plan.classes());

    List<TestResult> missing = new ArrayList<>();
    for (ClassOutline type : plan.marks().classes()) {
      String name = type.name().replace('/', '.');
      for (ErrorMark mark : type.marks()) {
        TestName test = new TestName(name, String.join("", mark.subjects()));
        // A filter goes by a test that stands in as it would by the lost one.
        if ((mark.role() == ErrorMark.Role.HIDES_TEST
                || (mark.role() == ErrorMark.Role.LOSES_TEST && !plan.isFiltered()))
            && (started.contains(outermost(name)) || planned.contains(outermost(name)))
            && names.add(test)) {
          missing.add(TestResult.unseen(test, Set.of(mark.error())));
        }
      }
      boolean hasBrokenHeader =
          type.marks().stream().anyMatch(mark -> mark.role() == ErrorMark.Role.RESHAPES);
      if (planned.contains(name)
          && !started.contains(name)
          && (hasBrokenHeader || !plan.isFiltered())) {
        Set<DeferredError> errors = new TreeSet<>();
        type.marks().forEach(mark -> errors.add(mark.error()));
        missing.add(TestResult.unseen(new TestName(name, TestName.UNNAMED), errors));
      }
    }
    return missing;
  }

  private static String outermost(String type) {
    return type.replaceFirst("\\$.*", "");
  }
}

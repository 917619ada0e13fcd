package dev.lenient.internal.core.verdict;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.protocol.Plan;
import dev.lenient.internal.core.protocol.TestName;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Where a build chooses its tests by tags, a lost tag may have let a test in or kept it out. */
final class LostTags {
  /** Its test has no method if the tag was on the class. */
  private record Loss(TestName test, DeferredError error) {
    boolean covers(TestName other) {
      return test.method().isEmpty()
          ? (other.type() + "$").startsWith(test.type() + "$")
          : test.equals(other);
    }
  }

  private final List<Loss> losses = new ArrayList<>();

  LostTags(Plan plan) {
    for (ClassOutline type : plan.marks().classes()) {
      for (ErrorMark mark : type.marks()) {
        if (mark.role() == ErrorMark.Role.LACKS_TAG && plan.rules().choosesByTag()) {
          TestName test =
              new TestName(type.name().replace('/', '.'), String.join("", mark.subjects()));
          losses.add(new Loss(test, mark.error()));
        }
      }
    }
  }

  List<DeferredError> of(TestName test) {
    return losses.stream().filter(loss -> loss.covers(test)).map(Loss::error).toList();
  }

  /** A blocked entry for each test or class that the build has left out. */
  Stream<TestResult> missingFrom(List<TestResult> results) {
    return losses.stream()
        .filter(loss -> results.stream().noneMatch(each -> loss.covers(each.name())))
        .map(Loss::test)
        .distinct()
        .map(test -> TestResult.unseen(test, new TreeSet<>(of(test))));
  }
}

package dev.lenient.tests.measure;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Library;
import dev.lenient.tests.support.Result;
import dev.lenient.tests.support.Sources;
import dev.lenient.tests.support.TraceCheck;
import dev.lenient.tests.support.WorkTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes every throws clause out of real libraries, and has one patch make them strict again. */
final class WayBack {
  private WayBack() {}

  static void run(Path scratch) {
    List<String> failures = new ArrayList<>();
    for (Javac javac : Javac.installed()) {
      for (Library library : Library.ALL) {
        WorkTree tree = WorkTree.at(Folders.fresh(scratch));
        Path sources = library.unpack(tree.root());
        Map<String, Set<String>> before = clauses(sources);
        Sources.removeThrows(sources);
        Sources.addDeadLoops(sources);
        Result lenient =
            javac.compile(
                tree.fixing("all=ignore"), library.arguments(sources, Folders.fresh(scratch)));
        tree.apply();
        Result strict =
            javac.compile("-nowarn", library.arguments(sources, Folders.fresh(scratch)));
        Map<String, Set<String>> after = clauses(sources);
        System.out.printf(
            "%s, %s: %d clauses, %d came back (%d the same), %d new, %d rethrows, %d not repaired, strict: %s%n",
            javac,
            library,
            before.size(),
            before.keySet().stream().filter(after::containsKey).count(),
            before.keySet().stream().filter(key -> before.get(key).equals(after.get(key))).count(),
            after.keySet().stream().filter(key -> !before.containsKey(key)).count(),
            tree.remarks().stream().filter(line -> line.contains(": rethrows")).count(),
            tree.remarks().stream().filter(line -> line.contains("not repaired")).count(),
            strict.status() == 0);
        if (lenient.status() != 0 || strict.status() != 0) {
          failures.add(lenient.status() != 0 ? lenient.output() : strict.output());
        }
      }
    }
    assertThat(failures).isEmpty();
  }

  /** Half of the seeds on the oldest JDK, and half on the newest. */
  static void traces(Path scratch) {
    int seeds = Integer.getInteger("seeds", 2000);
    List<Javac> all = Javac.installed();
    List<String> failures = Collections.synchronizedList(new ArrayList<>());
    Map<String, Long> remarks =
        IntStream.range(0, seeds)
            .parallel()
            .boxed()
            .flatMap(
                seed -> {
                  try {
                    return TraceCheck.run(all.get(seed % 2 * (all.size() - 1)), seed, scratch)
                        .stream();
                  } catch (AssertionError e) {
                    failures.add(e.getMessage());
                    return Stream.empty();
                  }
                })
            .collect(
                Collectors.groupingBy(remark -> remark.split(" ", -1)[2], Collectors.counting()));
    System.out.println(seeds + " programs, " + failures.size() + " differ; remarks: " + remarks);
    assertThat(failures).isEmpty();
  }

  /** The simple names that each method declares, by file, signature and occurrence. */
  private static Map<String, Set<String>> clauses(Path root) {
    Map<String, Set<String>> clauses = new HashMap<>();
    Map<String, Integer> seen = new HashMap<>();
    for (Path file : Folders.files(root, ".java")) {
      Sources.parse(file)
          .forEach(
              MethodTree.class,
              (method, owner) -> {
                String key =
                    file
                        + " "
                        + ((ClassTree) owner).getSimpleName()
                        + " "
                        + method.getName()
                        + method.getParameters();
                int occurrence = seen.merge(key, 1, Integer::sum);
                if (!method.getThrows().isEmpty()) {
                  clauses.put(
                      key + occurrence,
                      method.getThrows().stream()
                          .map(type -> type.toString().replaceAll(".*\\.", ""))
                          .collect(toSet()));
                }
              });
    }
    return clauses;
  }
}

package dev.lenient.internal.core.marks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the deferred errors that explain why a class cannot be loaded by its name. */
public final class MissingClasses {
  private static final Pattern UNKNOWN = Pattern.compile("cannot find symbol: (\\p{Lu}\\w*)(;.*)?");

  private final Map<String, List<DeferredError>> byFile = new HashMap<>();
  private final Map<String, List<DeferredError>> byUnknownName = new HashMap<>();

  public MissingClasses(MarkedClasses marks) {
    for (DeferredError error : marks.errors().distinct().toList()) {
      String file = error.path().substring(error.path().lastIndexOf('/') + 1);
      byFile.computeIfAbsent(file, key -> new ArrayList<>()).add(error);
      Matcher unknown = UNKNOWN.matcher(error.message());
      if (unknown.matches()) {
        byUnknownName.computeIfAbsent(unknown.group(1), key -> new ArrayList<>()).add(error);
      }
    }
  }

  /** Those that miss any class. */
  public List<DeferredError> all() {
    return byUnknownName.values().stream().flatMap(List::stream).toList();
  }

  /**
   * Those in the file that should declare it, and those that miss it in the same project. It takes
   * a name with slashes, and runs while classes are loaded, so it links no lambda.
   */
  public List<DeferredError> behind(String type) {
    int slash = type.lastIndexOf('/');
    String simple = type.substring(slash + 1);
    List<DeferredError> found = new ArrayList<>();
    for (DeferredError error : byFile.getOrDefault(simple.concat(".java"), List.of())) {
      if (error.path().endsWith(type.concat(".java"))) {
        found.add(error);
      }
    }
    // Libraries probe for optional classes, whose simple names the project may miss too.
    int second = type.indexOf('/', type.indexOf('/') + 1);
    String project = "/".concat(type.substring(0, (second < 0 ? slash : second) + 1));
    for (DeferredError error : byUnknownName.getOrDefault(simple, List.of())) {
      if (error.path().contains(project)) {
        found.add(error);
      }
    }
    return found;
  }
}

package dev.lenient.internal.core.imports;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The classes that a simple name could stand for, if it were imported.
 *
 * @param topLevel the qualified names of those that the source can use
 * @param nested those of the project's nested classes, which are never chosen
 */
public record Candidates(Set<String> topLevel, Set<String> nested) {

  private static final int MOST_LISTED = 8;

  /** By package, since Java 8 has no modules. */
  private static final Pattern DESKTOP =
      Pattern.compile(
          "(java\\.(applet|awt|beans)|javax\\.(accessibility|imageio|print|sound|swing))\\.(?!datatransfer).*");

  public static final Candidates NONE = new Candidates(Set.of(), Set.of());

  public Candidates {
    topLevel = new TreeSet<>(topLevel);
    nested = new TreeSet<>(nested);
    if (!topLevel.stream().allMatch(DESKTOP.asMatchPredicate())) {
      topLevel.removeIf(DESKTOP.asMatchPredicate());
    }
  }

  /** Most names that begin otherwise are variables and packages, which valid code is full of. */
  public static boolean looksLikeClass(char firstLetter) {
    return Character.isLetter(firstLetter) && !Character.isLowerCase(firstLetter);
  }

  /** Lombok goes by the imports that a source has, and would pass over this class in silence. */
  public static boolean needsWrittenImport(String qualified) {
    return qualified.startsWith("lombok.");
  }

  public static String warning(String qualified) {
    return qualified.substring(qualified.lastIndexOf('.') + 1)
        + " is not imported; add: import "
        + qualified
        + ";";
  }

  /** The one class that the name can mean; null if there are several, or none. */
  public @Nullable String chosen() {
    return topLevel.size() == 1 && nested.isEmpty() ? topLevel.iterator().next() : null;
  }

  /** What to add to the message about the unknown name; empty if no import would help. */
  public String advice() {
    List<String> all = Stream.concat(topLevel.stream(), nested.stream()).toList();
    if (all.size() <= 1) {
      return all.isEmpty() ? "" : "; to import it, add: import " + all.get(0);
    }
    return "; import one of "
        + String.join(", ", all.subList(0, Math.min(all.size(), MOST_LISTED)))
        + (all.size() > MOST_LISTED ? " and " + (all.size() - MOST_LISTED) + " more" : "");
  }
}

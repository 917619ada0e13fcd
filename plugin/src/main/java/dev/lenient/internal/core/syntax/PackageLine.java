package dev.lenient.internal.core.syntax;

import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.settings.Spelling;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the package declaration of a text that may be no Java at all. */
public final class PackageLine {
  private PackageLine() {}

  /** The package, which is empty if none is declared; null if the declaration is not whole. */
  public static @Nullable String of(String text) {
    Draft draft = new Draft(text);
    if (!draft.at(0).is("package")) {
      return draft.at(0).is("import", "public", "class") ? "" : null;
    }
    int last = 1;
    while (draft.at(last).isWord() && draft.at(last + 1).is(".")) {
      last += 2;
    }
    return draft.at(last).isWord() && draft.at(last + 1).is(";")
        ? IntStream.rangeClosed(1, last).mapToObj(i -> draft.at(i).text()).collect(joining())
        : null;
  }

  /** Whether the text begins with a line that only lacks the keyword. */
  public static boolean isMistyped(String text) {
    Draft draft = new Draft(text);
    int end = draft.find(0, draft.size(), ";", "{", "(", "=");
    return draft.at(end).is(";")
        && draft.at(end).line() == draft.at(0).line()
        && IntStream.range(1, end).noneMatch(i -> draft.at(i).text().matches("\\p{Lu}.*|\\*"))
        && (end == 1
            || draft.at(1).is(".")
            || Spelling.distance(draft.at(0).text(), "package") <= 3);
  }
}

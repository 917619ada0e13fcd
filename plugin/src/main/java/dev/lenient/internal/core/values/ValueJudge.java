package dev.lenient.internal.core.values;

import static dev.lenient.internal.core.values.Mistake.quote;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.core.settings.Tool;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a mistaken {@code @SuppressWarnings} value from one that some tool, or some team, owns. */
public final class ValueJudge {
  private static final String DOCLINT = "doclint:";

  private final Catalog catalog = new Catalog();
  private final Map<String, Optional<Mistake>> verdicts = new HashMap<>();
  private final List<String> allowed;
  private final Set<Tool> accepted = EnumSet.allOf(Tool.class);
  private final Set<Tool> chosen;

  public ValueJudge(Settings settings) {
    allowed = settings.allowed();
    chosen = settings.tools();
    if (!chosen.isEmpty()) {
      accepted.retainAll(chosen);
      accepted.add(Tool.LENIENT);
    }
  }

  public @Nullable Mistake judge(String value) {
    if (catalog.isListed(value, accepted) || isAllowed(value)) {
      return null;
    }
    if (!verdicts.containsKey(value)) {
      verdicts.put(value, Optional.ofNullable(judgeUnlisted(value)));
    }
    return requireNonNull(verdicts.get(value)).orElse(null);
  }

  private boolean isAllowed(String value) {
    return allowed.stream()
        .anyMatch(glob -> value.matches(Pattern.quote(glob).replace("*", "\\E.*\\Q")));
  }

  private @Nullable Mistake judgeUnlisted(String value) {
    List<String> words =
        Pattern.compile("[^\\s\\h,;|]+").matcher(value).results().map(MatchResult::group).toList();
    if (words.isEmpty()) {
      return new Mistake("a blank value silences nothing; remove it");
    }
    if (isDoclintList(value) || isIntellijList(value, words)) {
      return null;
    }
    return words.get(0).equals(value) ? judgeWord(value) : judgeWords(value, words);
  }

  /** Only doclint reads a list within one value. */
  private boolean isDoclintList(String value) {
    return value.startsWith(DOCLINT)
        && Stream.of(value.substring(DOCLINT.length()).split(",", -1))
            .allMatch(group -> catalog.isListed(DOCLINT + group, accepted));
  }

  /**
   * IntelliJ splits a value. The other tools do not, so none of the words may be meant for them.
   */
  private boolean isIntellijList(String value, List<String> words) {
    return accepted.contains(Tool.INTELLIJ)
        && value.matches("[\\w.-]+( *, *[\\w.-]+)+")
        && words.stream().allMatch(this::isForIntellij);
  }

  private boolean isForIntellij(String word) {
    List<Tool> owners = catalog.find(word).stream().map(Entry::tool).toList();
    return owners.isEmpty()
        ? Character.isUpperCase(word.charAt(0)) && judge(word) == null
        : owners.contains(Tool.INTELLIJ) && !owners.contains(Tool.JAVAC);
  }

  /** Whether it is one of this javac's {@code -Xlint} keys, and an annotation can silence it. */
  public boolean isLintKey(String value, int release) {
    Entry entry = catalog.of(Tool.JAVAC).exactly(value);
    return entry != null && entry.isHonouredIn(release) && !value.startsWith("doclint");
  }

  private Mistake judgeWords(String value, List<String> words) {
    List<String> meant = new ArrayList<>();
    boolean sure = true;
    for (String word : words) {
      Mistake mistake = judge(word);
      boolean corrected = mistake != null && !mistake.correction().isEmpty();
      meant.addAll(mistake != null && corrected ? mistake.correction() : List.of(word));
      sure &= mistake == null || corrected;
    }
    String list = meant.stream().map(Mistake::quote).collect(joining(", "));
    String message =
        words.size() == 1
            ? quote(value) + " has stray characters, and values match exactly; write " + list
            : quote(value) + " is read as one value; write {" + list + "}";
    return new Mistake(
        sure ? message : message + ", or move any remark to a comment", sure ? meant : List.of());
  }

  private @Nullable Mistake judgeWord(String value) {
    List<Entry> owners = catalog.find(value);
    if (owners.stream().anyMatch(owner -> !owner.isHonoured())) {
      return new Mistake(
          quote(value)
              + " is an -Xlint key that no annotation can silence; pass -Xlint:-"
              + value
              + " to javac");
    }
    if (accepted.stream().anyMatch(tool -> catalog.of(tool).inAnySpelling(value) != null)) {
      return null;
    }
    // Sonar's form fits these too, but no repository is named so.
    if (value.matches("(?i)(lenient|doclint|-?Xlint):.*")) {
      owners = List.of();
    }
    boolean acceptedByPattern = owners.stream().anyMatch(owner -> accepted.contains(owner.tool()));
    if (!owners.isEmpty() && !acceptedByPattern) {
      String names = owners.stream().map(owner -> owner.tool().title()).collect(joining(", "));
      return outsideTools(value, "belongs to " + names + ", and");
    }
    if (value.equals(Kind.DEFERRED.tag())) {
      return new Mistake(
          quote(value) + " silences nothing, as deferred errors are always shown; remove it");
    }
    Guess guess = guess(value);
    if (guess != null && (owners.isEmpty() || guess.value().contains(":") == value.contains(":"))) {
      String cause = guess.distance() == 0 ? " has the wrong case" : " is not a known value";
      return new Mistake(
          quote(value) + cause + "; did you mean " + quote(guess.value()) + "?",
          guess.sure() && owners.isEmpty() ? List.of(guess.value()) : List.of());
    }
    return acceptedByPattern ? null : judgeStranger(value);
  }

  private @Nullable Guess guess(String value) {
    String bare = value.replaceFirst("^-?Xlint:-?|:all$", "");
    return !bare.equals(value) && catalog.isListed(bare, EnumSet.of(Tool.JAVAC, Tool.LENIENT))
        ? new Guess(bare, value.length() - bare.length(), true)
        : Guess.of(value, catalog, accepted);
  }

  private @Nullable Mistake judgeStranger(String value) {
    if (Guess.isPlainWord(value) || value.startsWith("lenient:") || value.startsWith(DOCLINT)) {
      return new Mistake(
          "no tool that Lenient knows reads "
              + quote(value)
              + "; remove it, or accept it with allow=. \"java -jar lenient.jar explain\" lists the values");
    }
    boolean mayBeOwned =
        chosen.isEmpty()
            || (value.matches("[A-Z][\\w-]*")
                && accepted.stream().anyMatch(tool -> catalog.of(tool).isOpen()));
    return mayBeOwned ? null : outsideTools(value, "belongs to no tool that Lenient knows, and");
  }

  private Mistake outsideTools(String value, String ownership) {
    String tools = chosen.stream().map(Tool::id).collect(joining(","));
    return new Mistake(
        quote(value)
            + " "
            + ownership
            + " tools="
            + tools
            + " does not accept it; remove it, or widen tools= or allow=");
  }
}

package dev.lenient.internal.core.settings;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the words after {@code -Xplugin:Lenient}, and collects what is wrong with them. */
public final class ArgumentParser {
  private final Map<Kind, Level> levels = new EnumMap<>(Kind.class);
  private final List<String> allowed = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();
  private Set<Tool> tools = Set.of();
  private final Set<Argument> switches = EnumSet.noneOf(Argument.class);
  private boolean skipsBlocked;
  private @Nullable Path verdict;
  private @Nullable String fixRun;
  private @Nullable Path report;
  private @Nullable Path fix;

  public ArgumentParser(List<String> words) {
    for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
      String word = rest.next();
      int equals = word.indexOf('=');
      if (equals >= 0) {
        accept(word.substring(0, equals), unquote(word.substring(equals + 1), rest));
      } else if (isSwitch(word)) {
        turnOn(word);
      } else if (!word.isEmpty()) {
        accept(word, "");
      }
    }
    demandOwnFiles("report", report, "fix", fix);
    demandOwnFiles("report", report, "verdict", verdict);
    demandOwnFiles("fix", fix, "verdict", verdict);
  }

  private void turnOn(String word) {
    Argument argument = Argument.withId(word);
    switches.add(argument);
    if (argument == Argument.IMPORTS) {
      levels.remove(Kind.IMPORT, Level.ERROR);
    }
  }

  private void demandOwnFiles(
      String name, @Nullable Path file, String otherName, @Nullable Path other) {
    if (file != null && other != null && absolute(file).equals(absolute(other))) {
      problems.add(
          name + "= and " + otherName + "= both name " + file + "; give each its own file");
    }
  }

  private static boolean isSwitch(String word) {
    Argument argument = Argument.withId(word);
    return argument != null && argument.value().isEmpty();
  }

  /** For the words that a compiler is given, which has no tests to run. */
  public void rejectTestOptions(List<String> words) {
    for (String word : words) {
      if (TestOptions.isOne(word)) {
        problems.add(
            "\""
                + word
                + "\" is an argument of the lenient command, as in: lenient "
                + word
                + " mvn test");
      }
    }
  }

  /** Reads {@code -Alenient.NAME=} options, where the plugin is off. */
  public static ArgumentParser forProcessor(Map<String, String> options) {
    ArgumentParser parser = new ArgumentParser(wordsOf(options));
    if (parser.report != null
        || parser.fix != null
        || parser.switches.contains(Argument.DEFER)
        || parser.switches.contains(Argument.IMPORTS)) {
      parser.problems.add(
          "each of report, fix and defer needs -Xplugin:Lenient, and so does imports");
    }
    return parser;
  }

  /** The arguments that annotation processor options stand for. */
  public static List<String> wordsOf(Map<String, String> options) {
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, String> option : options.entrySet()) {
      if (option.getKey().startsWith("lenient.")) {
        String value = option.getValue() == null ? "" : option.getValue();
        words.add(
            option.getKey().substring("lenient.".length()) + (value.isEmpty() ? "" : "=" + value));
      }
    }
    return words;
  }

  /** Whether a word on a command line is meant for the plugin, rightly or not. */
  public static boolean mayBeArgument(String word) {
    int equals = word.indexOf('=');
    return isSwitch(word)
        || (equals > 0 && !word.startsWith("-") && word.lastIndexOf('/', equals) < 0);
  }

  /**
   * Valid arguments with their files made absolute, since a build may compile in another folder.
   */
  public static List<String> anchored(List<String> words, Path folder) {
    List<String> anchored = new ArrayList<>();
    for (String word : words) {
      ArgumentParser alone = new ArgumentParser(List.of(word));
      Path file =
          alone.fix != null ? alone.fix : alone.report != null ? alone.report : alone.verdict;
      String name = word.substring(0, word.indexOf('=') + 1);
      anchored.add(file == null ? word : name + absolute(folder.resolve(file)));
    }
    return anchored;
  }

  /** The {@code fix} command needs every module to compile, and has one output of its own. */
  public void joinFixRun(String run) {
    setAll(Level.IGNORE);
    levels.put(Kind.SUPPRESSION, Level.IGNORE);
    report = null;
    fix = null;
    fixRun = run;
  }

  /** All the problems as one message. */
  public String complaint() {
    return "[lenient] " + String.join("\n", problems);
  }

  public Settings settings() {
    return new Settings(
        levels,
        switches.contains(Argument.DEFER),
        switches.contains(Argument.IMPORTS) && levels.get(Kind.IMPORT) != Level.ERROR,
        switches.contains(Argument.NO_WERROR),
        report,
        fix,
        switches.contains(Argument.KEEP_API),
        fixRun,
        allowed,
        tools,
        switches.contains(Argument.STALE));
  }

  public TestOptions testOptions() {
    return new TestOptions(
        verdict,
        skipsBlocked,
        switches.contains(Argument.RETEST),
        switches.contains(Argument.QUIET),
        switches.contains(Argument.INSTALL_ANYWAY));
  }

  /** One sentence a mistake; empty when the arguments are valid. */
  public List<String> problems() {
    return problems;
  }

  /** javac splits the plugin's arguments at every space, even between quotes. */
  private String unquote(String start, Iterator<String> rest) {
    if (!start.startsWith("'") && !start.startsWith("\"")) {
      return start;
    }
    String quote = start.substring(0, 1);
    StringBuilder value = new StringBuilder(start.substring(1));
    while (!value.toString().endsWith(quote)) {
      if (!rest.hasNext()) {
        problems.add("the quote that opens " + start + " is never closed");
        return value.toString();
      }
      value.append(' ').append(rest.next());
    }
    return value.substring(0, value.length() - 1);
  }

  private void accept(String name, String value) {
    switch (name) {
      case "all" -> setAll(level(name, value));
      case "report" -> report = outputFile(name, value);
      case "fix" -> fix = outputFile(name, value);
      case "verdict" -> verdict = outputFile(name, value);
      case "blocked" -> skipsBlocked = skips(value);
      case "allow" -> allowed.addAll(items(name, value));
      case "tools" -> tools = tools(value);
      case "import" -> {
        if (value.isEmpty()) {
          problems.add(
              "\"import\" needs a level. To have forgotten imports resolved, write \"imports\"");
        } else {
          setLevel(name, value);
        }
      }
      case "defer", "deferred" ->
          problems.add(
              "\""
                  + (value.isEmpty() ? name : name + "=" + value)
                  + "\" is not valid: deferred errors have no level; write \"defer\" alone to turn"
                  + " them on");
      default -> {
        if (isSwitch(name)) {
          problems.add("\"" + name + "\" takes no value; write it alone");
        } else {
          setLevel(name, value);
        }
      }
    }
  }

  private boolean skips(String value) {
    if (!value.equals("skip") && !value.equals("fail")) {
      problems.add(
          "\"blocked"
              + (value.isEmpty() ? "" : "=" + value)
              + "\" is not valid; write blocked=fail or blocked=skip");
    }
    return value.equals("skip");
  }

  private void setAll(Level level) {
    for (Kind kind : Kind.values()) {
      if (kind.isLeniency()) {
        levels.put(kind, level);
      }
    }
    if (level == Level.ERROR) {
      switches.removeAll(EnumSet.of(Argument.DEFER, Argument.IMPORTS));
    }
  }

  private void setLevel(String name, String value) {
    List<String> names = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (kind.id().equals(name)) {
        levels.put(kind, level(name, value));
        return;
      }
      if (kind != Kind.DEFERRED) {
        names.add(kind.id());
      }
    }
    for (Argument argument : Argument.values()) {
      names.add(argument.id());
    }
    reject("argument", name, "", names);
  }

  private Level level(String name, String value) {
    List<String> ids = new ArrayList<>();
    for (Level level : Level.values()) {
      if (level.id().equals(value)) {
        return level;
      }
      ids.add(level.id());
    }
    if (value.isEmpty()) {
      problems.add(
          "\"" + name + "\" needs a level, as in " + name + "=warn. Valid levels: " + list(ids));
    } else {
      reject("level", value, " in \"" + name + "=" + value + "\"", ids);
    }
    return Level.WARN;
  }

  private Set<Tool> tools(String value) {
    Map<String, Tool> known = new LinkedHashMap<>();
    for (Tool tool : Tool.values()) {
      known.put(tool.id(), tool);
    }
    Set<Tool> chosen = EnumSet.noneOf(Tool.class);
    for (String item : items("tools", value)) {
      Tool tool = known.get(item.toLowerCase(Locale.ROOT).replace("-", ""));
      if (tool == null) {
        reject("tool", item, "", known.keySet());
      } else {
        chosen.add(tool);
      }
    }
    return chosen;
  }

  private List<String> items(String name, String value) {
    List<String> items = new ArrayList<>();
    for (String item : value.split(",", -1)) {
      if (!item.isBlank()) {
        items.add(item.strip());
      }
    }
    if (items.isEmpty()) {
      problems.add("\"" + name + "\" needs a list, as in " + name + "=a,b");
    }
    return items;
  }

  private @Nullable Path outputFile(String name, String value) {
    if (value.isEmpty()) {
      problems.add("\"" + name + "\" needs a file, as in " + name + "=FILE");
    } else if (value.toLowerCase(Locale.ROOT).endsWith(".java")) {
      problems.add(name + "=" + value + " would overwrite a source; name the file to be written");
    } else {
      try {
        return Path.of(value);
      } catch (InvalidPathException e) {
        problems.add(name + "=" + value + " is not a path here: " + e.getReason());
      }
    }
    return null;
  }

  private void reject(String what, String given, String where, Collection<String> valid) {
    problems.add(
        String.format(
            "unknown %s \"%s\"%s; did you mean \"%s\"? Valid %ss: %s",
            what, given, where, Spelling.nearest(given, valid), what, list(valid)));
  }

  private static String list(Collection<String> words) {
    return String.join(", ", words);
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }
}

package dev.lenient.tests.support;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Java file whose comments say what must happen to it.
 *
 * <pre>
 * // jdk: 21           the oldest Java that can read it
 * // plugin: ARGS      arguments after -Xplugin:Lenient
 * // fix: ARGS         arguments for writing the patch
 * // javac: FLAGS      more flags for javac
 * // prints: LINE      a line of its output when run
 * // fails: TEXT       compilation fails, and mentions TEXT
 * code // warns: KIND  this line gets that warning; unmarked lines get none
 * // loosely: KIND     warnings of this kind may stand on any line, and there is at least one
 * code // says: TEXT   a warning on this line mentions TEXT
 * code // dead         the classes are stock javac's for the file without these lines
 * </pre>
 */
public record Case(Path file) {
  public static List<Case> in(String folder) {
    return Folders.files(Project.CASES.resolve(folder), ".java").stream().map(Case::new).toList();
  }

  /**
   * Those that an editor can show: of the lenient kinds, and with no flags of their own. {@code
   * LENIENT_CASES} may list more folders.
   */
  public static List<Case> forEditors() {
    List<Case> cases = new ArrayList<>();
    Stream.concat(
            Stream.of("flow", "kinds"),
            Stream.of(System.getenv().getOrDefault("LENIENT_CASES", "").split(File.pathSeparator)))
        .filter(folder -> !folder.isEmpty())
        .forEach(folder -> cases.addAll(in(folder)));
    cases.removeIf(each -> !each.values("plugin").isEmpty() || !each.flags().isEmpty());
    return cases;
  }

  public boolean mustFail() {
    return !values("fails").isEmpty();
  }

  public String name() {
    return file.getFileName().toString().replace(".java", "");
  }

  public boolean suits(Javac javac) {
    return suits(javac.language());
  }

  public boolean suits(int language) {
    return values("jdk").stream().allMatch(oldest -> Integer.parseInt(oldest) <= language);
  }

  public List<String> values(String tag) {
    return numbered(tag).stream().map(entry -> entry.split(" ", 2)[1]).toList();
  }

  /** The tag's values, each as {@code LINE VALUE}. */
  public List<String> numbered(String tag) {
    Pattern pattern = Pattern.compile("// " + tag + ": (.*?)(?= // |$)");
    List<String> lines = Folders.read(file).lines().toList();
    return IntStream.range(0, lines.size())
        .boxed()
        .flatMap(i -> pattern.matcher(lines.get(i)).results().map(m -> (i + 1) + " " + m.group(1)))
        .toList();
  }

  public List<String> flags() {
    return values("javac").stream().flatMap(flags -> Stream.of(flags.split(" "))).toList();
  }

  /** The source with its {@code // dead} lines emptied. */
  public String withoutDeadLines() {
    return Folders.read(file).replaceAll("(?m)^.*// dead\\b.*$", "");
  }

  @Override
  public String toString() {
    return Project.CASES.relativize(file).toString();
  }
}

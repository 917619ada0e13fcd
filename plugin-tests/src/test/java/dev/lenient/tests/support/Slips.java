package dev.lenient.tests.support;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes one slip of the hand at a time in a valid class. Where that gives an error, each member
 * must answer as it did before, or throw a deferred error.
 */
public final class Slips {
  /** Puts a text in the place of another. */
  public record Slip(int start, int end, String text) {}

  /** Takes the number of slips that gave an error, and of the answers after those. */
  public record Outcome(int errors, int answers, int thrown, List<String> faults) {}

  private static final Path FOLDER = Project.TARGET.resolve("test-classes/slips");
  private static final String SOURCE = Folders.read(FOLDER.resolve("ShopCart.java"));
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");
  private static final Pattern LINE = Pattern.compile("(?m)^ *(\\S.*)\\n");
  private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])|(?<=\\b\\w\\w)\\B");
  private static final Pattern NEEDED_NAMES =
      Pattern.compile("(?s)Point\\n.*Named\\n.*int(maxSize|5).*Helper\\n.*SMALL\\n.*LARGE\\n");
  private static final List<String> SIGNS =
      List.of(";", ",", ".", "(", ")", "{", "}", "/", "*", "\"", "'", "=", "<", "@", "#", "x ");

  private Slips() {}

  public static List<Slip> all() {
    Set<Slip> all = new LinkedHashSet<>();
    for (MatchResult token : TOKEN.matcher(SOURCE).results().toList()) {
      int start = token.start();
      int end = token.end();
      String text = token.group();
      all.add(new Slip(start, end, ""));
      all.add(new Slip(end - 1, end, ""));
      all.add(new Slip(start, start, text + " "));
      all.add(new Slip(start, start + 1, text.substring(0, 1).toUpperCase(Locale.ROOT)));
      all.add(new Slip(start, start + 1, text.substring(0, 1).toLowerCase(Locale.ROOT)));
      all.add(new Slip(end, end + 1, ""));
      all.add(new Slip(end, SOURCE.indexOf('\n', end), ""));
      for (String sign : SIGNS) {
        all.add(new Slip(start, start, sign));
        all.add(new Slip(end, end, sign));
      }
    }
    for (MatchResult hump : HUMP.matcher(SOURCE).results().toList()) {
      Stream.of(" ", "-", ".", "(", ";")
          .forEach(sign -> all.add(new Slip(hump.start(), hump.start(), sign)));
    }
    for (MatchResult line : LINE.matcher(SOURCE).results().toList()) {
      all.add(new Slip(line.start(), line.end(), ""));
      all.add(new Slip(line.start(), line.start(), line.group()));
      all.add(new Slip(line.start(), line.start(), "//"));
      // Between two members, it would make a valid comment that ends with the next one.
      if (line.start(1) - line.start() > 2 || line.start() > SOURCE.lastIndexOf("*/")) {
        all.add(new Slip(line.start(1), line.start(1), "/* "));
      }
    }
    all.removeIf(Slips::leavesNoTrace);
    return List.copyOf(all);
  }

  /** Nothing shows that an import, an interface or a constant was there, once its name is gone. */
  private static boolean leavesNoTrace(Slip slip) {
    String text = with(slip);
    return text.contains("awtPoint")
        || !NEEDED_NAMES.matcher(text.replaceAll("(?m)^//.*|[^\\w\\n]", "")).find();
  }

  /** All are compiled at once, each in a package of its own, beside the class as it was. */
  public static Outcome check(Javac javac, List<Slip> slips, Path scratch) {
    Path sources = Folders.fresh(scratch);
    Path classes = Folders.fresh(scratch);
    String probes = Folders.read(FOLDER.resolve("Probes.java"));
    for (int i = 0; i <= slips.size(); i++) {
      Path home = sources.resolve("p" + i);
      String head = "package p" + i + ";\n";
      Folders.write(home.resolve("Probes.java"), head + probes);
      String text = head + (i < slips.size() ? with(slips.get(i)) : SOURCE);
      Folders.write(home.resolve("ShopCart.java"), i % 2 == 0 ? text : text.replace("\n", "\r\n"));
    }
    String said =
        javac
            .compile(
                Project.lenient("defer"),
                List.of("-d", classes, FOLDER.resolve("Answers.java")),
                Folders.files(sources, ".java"))
            .output();
    assertWithMessage(said.replaceAll("(?m)^.*: warning: .*\\R.*\\R.*\\R", ""))
        .that(Folders.files(classes, "Probes.class"))
        .hasSize(slips.size() + 1);
    List<List<String>> answers =
        javac.run(classes, "Answers").ok().lines().stream()
            .map(line -> List.of(line.split("\t")))
            .toList();
    List<String> finished = answers.get(slips.size());
    assertThat(finished).doesNotContain("deferred");
    int errors = 0;
    int thrown = 0;
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < slips.size(); i++) {
      String file = Pattern.quote(sources.resolve("p" + i).resolve("ShopCart.java").toString());
      if (Pattern.compile(file + ":\\d+: warning: .lenient:deferred").matcher(said).find()) {
        List<String> given = answers.get(i);
        errors++;
        thrown += Collections.frequency(given, "deferred");
        Slip slip = slips.get(i);
        IntStream.range(0, finished.size())
            .filter(n -> !List.of("deferred", finished.get(n)).contains(given.get(n)))
            .limit(1)
            .forEach(
                n ->
                    faults.add(
                        "%s gives %s for %s"
                            .formatted(describe(slip), given.get(n), finished.get(n))));
      }
    }
    return new Outcome(errors, errors * finished.size(), thrown, faults);
  }

  private static String with(Slip slip) {
    return SOURCE.substring(0, slip.start()) + slip.text() + SOURCE.substring(slip.end());
  }

  /** Its line, with the lost text in brackets and the new text in guillemets. */
  private static String describe(Slip slip) {
    String before = SOURCE.substring(0, slip.start());
    String line =
        before.substring(before.lastIndexOf('\n') + 1)
            + ("⟦" + SOURCE.substring(slip.start(), slip.end()) + "⟧").replace("⟦⟧", "")
            + ("«" + slip.text() + "»").replace("«»", "")
            + SOURCE.substring(slip.end()).lines().findFirst().orElse("");
    return before.split("\n", -1).length + ": " + line.strip().replace("\n", "⏎");
  }
}

package dev.lenient.tests.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** The XML reports below a project, read apart from Lenient, to hold a verdict against. */
public record RunnerReports(List<RunnerReports.Case> cases) {
  /** What a runner counts as a test. */
  public record Case(String type, String name, String state) {}

  /** Two groups without tests, in the Jupiter project. Runners disagree on whether they count. */
  private static final String EMPTY_FACTORY = "none()";

  private static final String DISABLED_ROWS = "disabledRows";

  /** From the closest match to the loosest; runners decorate a name in many ways. */
  private static final List<BiPredicate<Case, JsonNode>> MATCHES =
      List.of(
          (own, entry) -> isOfClass(own, entry) && own.name().equals(text(entry, "display")),
          (own, entry) -> own.name().equals(text(entry, "display")),
          (own, entry) -> isOfClass(own, entry) && bare(own.name()).equals(text(entry, "name")),
          (own, entry) -> bare(own.name()).equals(text(entry, "name")),
          (own, entry) -> own.name().contains(text(entry, "display")));

  public static RunnerReports in(Path project) {
    List<Case> cases = new ArrayList<>();
    for (Path file : Folders.files(project, ".xml")) {
      if (file.toString().matches(".*/(\\w+-reports|test-results/\\w+)/TEST-[^/]*")) {
        cases.addAll(casesOf(file));
      }
    }
    return new RunnerReports(cases);
  }

  private static List<Case> casesOf(Path file) {
    try {
      NodeList all =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(file.toFile())
              .getElementsByTagName("testcase");
      List<Case> cases = new ArrayList<>();
      for (int i = 0; i < all.getLength(); i++) {
        Element each = (Element) all.item(i);
        String state =
            has(each, "failure") || has(each, "error")
                ? "failed"
                : has(each, "skipped") ? "skipped" : "passed";
        cases.add(new Case(each.getAttribute("classname"), each.getAttribute("name"), state));
      }
      return cases;
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError(file.toString(), e);
    }
  }

  private static boolean has(Element test, String tag) {
    return test.getElementsByTagName(tag).getLength() > 0;
  }

  /**
   * Pairs each case with an entry of the same state, and lists what is left on either side. A case
   * may be left only if it is the group of some entries, or a further exception of a failed one.
   */
  public List<String> differencesFrom(JsonNode verdict) {
    List<Case> unpaired = new ArrayList<>(cases);
    List<JsonNode> entries = new ArrayList<>();
    verdict.get("tests").forEach(entries::add);
    List<JsonNode> left = new ArrayList<>(entries);
    for (BiPredicate<Case, JsonNode> match : MATCHES) {
      unpaired.removeIf(
          own ->
              left.stream()
                  .filter(
                      entry -> own.state().equals(text(entry, "state")) && match.test(own, entry))
                  .findFirst()
                  .map(left::remove)
                  .orElse(false));
    }
    List<String> differences = new ArrayList<>();
    for (Case own : unpaired) {
      // A runner may count a whole class that it skips as one test.
      if (own.state().equals("skipped")
          && (own.name().equals(own.type()) || own.name().isEmpty())) {
        left.removeIf(entry -> isOfClass(own, entry) && text(entry, "state").equals("skipped"));
        continue;
      }
      boolean isRepeated =
          own.state().equals("failed") && cases.indexOf(own) != cases.lastIndexOf(own);
      boolean isGroup =
          entries.stream().anyMatch(entry -> text(entry, "display").startsWith(own.name() + " ["))
              || own.name().equals(EMPTY_FACTORY);
      if (!isRepeated && !isGroup) {
        differences.add("only the runner has " + own);
      }
    }
    left.removeIf(entry -> text(entry, "name").equals(DISABLED_ROWS));
    left.forEach(entry -> differences.add("only the verdict has " + entry));
    if (entries.stream().map(entry -> text(entry, "id")).distinct().count() < entries.size()) {
      differences.add("two entries have one id");
    }
    if (verdict.get("partial").asBoolean()) {
      differences.add("the verdict is partial: " + verdict.get("notes"));
    }
    return differences;
  }

  private static boolean isOfClass(Case own, JsonNode entry) {
    return own.type().equals(text(entry, "class"));
  }

  private static String bare(String name) {
    return name.replaceFirst("(?s)(?<=.)[(\\[{].*", "");
  }

  private static String text(JsonNode entry, String member) {
    return entry.get(member).asText();
  }
}

package dev.lenient.internal.core.protocol;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Recording.Case;
import dev.lenient.internal.core.text.Xml;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the reports that Surefire and Gradle write by themselves. */
final class XmlReports {
  static final String FILES = "TEST-*.xml";

  private XmlReports() {}

  static List<Case> read(Collection<Path> files) throws IOException {

    List<Case> cases = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        read(Xml.readerOf(in), cases);
      } catch (XMLStreamException e) {
        throw new IOException("the runner's report " + file + " is damaged", e);
      }
    }
    return cases;
  }

  private static void read(XMLStreamReader xml, List<Case> cases) throws XMLStreamException {
    while (xml.hasNext()) {
      String tag = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (tag.equals("testcase")) {
        cases.add(
            new Case(text(xml, "classname"), text(xml, "name"), Outcome.PASSED, Failure.NONE, 0));
      } else if (!cases.isEmpty() && tag.matches("skipped|failure|error|\\w+(Failure|Error)")) {
        Case last = cases.remove(cases.size() - 1);
        Outcome outcome = tag.equals("skipped") ? Outcome.ABORTED : Outcome.FAILED;
        Failure failure =
            outcome == Outcome.FAILED ? failureAt(xml, tag, last.type()) : Failure.NONE;
        cases.add(
            tag.matches("[a-z]+")
                ? new Case(last.type(), last.shown(), outcome, failure, last.otherFailures())
                : new Case(
                    last.type(),
                    last.shown(),
                    last.outcome(),
                    last.failure(),
                    last.otherFailures() + 1));
      }
    }
  }

  /** The report does not say which classes are the project's, so this goes by their packages. */
  private static Failure failureAt(XMLStreamReader xml, String tag, String testClass)
      throws XMLStreamException {
    String head = text(xml, "type") + ": " + text(xml, "message");
    String trace = tag.matches("[a-z]+") ? xml.getElementText() : "";
    String home = testClass.replaceFirst("^((\\w+\\.){1,2}|\\w+).*", "$1");
    return Failure.of(Thrown.parse(trace.isBlank() ? head : trace), type -> type.startsWith(home));
  }

  private static String text(XMLStreamReader xml, String attribute) {
    return requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }
}

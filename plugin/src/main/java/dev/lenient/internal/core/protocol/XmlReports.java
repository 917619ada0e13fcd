package dev.lenient.internal.core.protocol;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.protocol.Event.Outcome;
import dev.lenient.internal.core.protocol.Recording.Case;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the reports that Surefire and Gradle write by themselves. */
final class XmlReports {
  static final String FILES = "TEST-*.xml";

  private XmlReports() {}

  static List<Case> read(Collection<Path> files) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    List<Case> cases = new ArrayList<>();
    for (Path file : files) {
      try (InputStream in = Files.newInputStream(file)) {
        read(factory.createXMLStreamReader(in), cases);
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
        cases.add(new Case(text(xml, "classname"), text(xml, "name"), Outcome.PASSED, "", 0));
      } else if (!cases.isEmpty() && tag.matches("skipped|failure|error|\\w+(Failure|Error)")) {
        Case last = cases.remove(cases.size() - 1);
        Outcome outcome = tag.equals("skipped") ? Outcome.ABORTED : Outcome.FAILED;
        String message = text(xml, "message").strip().lines().findFirst().orElse(text(xml, "type"));
        cases.add(
            tag.matches("[a-z]+")
                ? new Case(last.type(), last.shown(), outcome, message, last.otherFailures())
                : new Case(
                    last.type(),
                    last.shown(),
                    last.outcome(),
                    last.message(),
                    last.otherFailures() + 1));
      }
    }
  }

  private static String text(XMLStreamReader xml, String attribute) {
    return requireNonNullElse(xml.getAttributeValue(null, attribute), "");
  }
}

package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.text.Xml;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the findings of Checkstyle and PMD, whose failures may give only their number. */
final class GateReports {
  private static final int MOST = 20;
  private static final Pattern NAMED =
      Pattern.compile("(?m)(?:details see|report at): (?:file://)?(.+)\\.(?:xml|html)$");

  private GateReports() {}

  /** The findings, and then the messages themselves. Takes the report that they do not name. */
  static Stream<String> before(List<String> messages, Stream<Path> unnamed) {
    Stream<Path> named =
        NAMED
            .matcher(String.join("\n", messages))
            .results()
            .map(found -> new File(found.group(1) + ".xml").toPath());
    return Stream.concat(
        Stream.concat(named, unnamed).flatMap(report -> findingsIn(report).stream()),
        messages.stream());
  }

  private static List<String> findingsIn(Path report) {
    List<String> findings = new ArrayList<>();

    try (InputStream in = Files.newInputStream(report)) {
      XMLStreamReader xml = Xml.readerOf(in);
      String file = "";
      while (xml.hasNext() && findings.size() < MOST) {
        String tag = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
        if (tag.equals("file")) {
          file = xml.getAttributeValue(null, "name");
        } else if (tag.equals("violation")) {
          findings.add(
              file
                  + ":"
                  + xml.getAttributeValue(null, "beginline")
                  + ": ["
                  + xml.getAttributeValue(null, "rule")
                  + "] "
                  + xml.getElementText().strip());
        } else if (tag.equals("error") && "error".equals(xml.getAttributeValue(null, "severity"))) {
          findings.add(
              file
                  + ":"
                  + xml.getAttributeValue(null, "line")
                  + ": "
                  + xml.getAttributeValue(null, "message"));
        }
      }
    } catch (IOException | XMLStreamException unwritten) {
      // A check that has given up leaves no whole report, and its own message says why.
    }
    return findings;
  }
}

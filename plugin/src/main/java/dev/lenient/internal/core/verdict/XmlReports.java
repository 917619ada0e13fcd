package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * The reports that a build tool writes by itself. They can be trusted where no deferred error is on
 * the class path.
 *
 * @param since and {@code until} are in milliseconds, and leave out the reports of other runs
 */
record XmlReports(Path folder, long since, long until) {
  List<TestResult> results() throws IOException {
    List<TestResult> results = new ArrayList<>();
    for (Path file : files("TEST-*.xml")) {
      try (InputStream in = Files.newInputStream(file)) {
        read(in, results);
      } catch (XMLStreamException e) {
        results.add(
            TestResult.plain(
                new TestName(String.valueOf(file.getFileName()), "(report)"),
                TestResult.State.FAILED,
                "the report is damaged"));
      }
    }
    return results;
  }

  /** Surefire leaves a dump when a test JVM does not start, or dies. */
  boolean showACrash() throws IOException {
    return !files("*.{dump,dumpstream}").isEmpty();
  }

  private List<Path> files(String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> all = Files.newDirectoryStream(folder, glob)) {
        for (Path file : all) {
          long written = Files.getLastModifiedTime(file).toMillis();
          if (since <= written && written <= until) {
            files.add(file);
          }
        }
      }
    }
    Collections.sort(files);
    return files;
  }

  private static void read(InputStream in, List<TestResult> results) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    XMLStreamReader xml = factory.createXMLStreamReader(in);
    TestName current = null;
    while (xml.hasNext()) {
      String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
      if (element.equals("testcase")) {
        current = TestName.of(attribute(xml, "classname"), attribute(xml, "name"));
        results.add(TestResult.plain(current, TestResult.State.PASSED, ""));
      } else if (current != null
          && (element.equals("failure") || element.equals("error") || element.equals("skipped"))) {
        TestResult.State state =
            element.equals("skipped") ? TestResult.State.SKIPPED : TestResult.State.FAILED;
        results.set(
            results.size() - 1,
            TestResult.plain(
                current,
                state,
                attribute(xml, "message").lines().findFirst().orElse(attribute(xml, "type"))));
      }
    }
  }

  private static String attribute(XMLStreamReader xml, String name) {
    return requireNonNullElse(xml.getAttributeValue(null, name), "");
  }
}

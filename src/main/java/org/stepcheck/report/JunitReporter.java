package org.stepcheck.report;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.stepcheck.CheckedFile;
import org.stepcheck.Status;
import org.stepcheck.finding.Finding;

/**
 * JUnit XML for GitLab and Jenkins. Each file is one test case, whose name therefore stays the same
 * from run to run: a failure if the file failed, an error if it was not checked.
 */
public final class JunitReporter implements Reporter {
  private static final int EXAMPLES_PER_RULE = 5;
  private static final int NANOS_PER_MILLI = 1_000_000;

  /** Jenkins fails a report with no result, and its older plug-in does not count a skipped one. */
  private static final String NO_FILES =
      "<testsuite name=\"step-check\" tests=\"1\" failures=\"0\" errors=\"0\" time=\"0\">"
          + "<testcase classname=\"step-check\" name=\"no file to check\" time=\"0\"/></testsuite>\n";

  private final Writer out;
  private final RepositoryPaths repository;
  private boolean empty = true;

  public JunitReporter(Writer out) {
    this.out = out;
    this.repository = new RepositoryPaths(Path.of(""));
  }

  @Override
  public void start() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"step-check\">\n");
  }

  @Override
  public void file(CheckedFile file) throws IOException {
    empty = false;
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      writeSuite(xml, file);
      xml.flush();
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
    out.write('\n');
  }

  @Override
  public void finish() throws IOException {
    out.write((empty ? NO_FILES : "") + "</testsuites>\n");
  }

  private void writeSuite(XMLStreamWriter xml, CheckedFile file) throws XMLStreamException {
    String path = legal(PrintableText.of(repository.path(file.path())));
    String seconds = BigDecimal.valueOf(file.timings().total() / NANOS_PER_MILLI, 3).toString();
    xml.writeStartElement("testsuite");
    xml.writeAttribute("name", path);
    xml.writeAttribute("tests", "1");
    xml.writeAttribute("failures", file.status() == Status.FAILED ? "1" : "0");
    xml.writeAttribute("errors", file.status() == Status.NOT_CHECKED ? "1" : "0");
    xml.writeAttribute("time", seconds);
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", "step-check");
    xml.writeAttribute("name", path);
    xml.writeAttribute("file", path);
    xml.writeAttribute("time", seconds);
    if (file.status() == Status.PASSED) {
      xml.writeStartElement("system-out");
    } else {
      xml.writeStartElement(file.status() == Status.FAILED ? "failure" : "error");
      xml.writeAttribute("type", file.status().label());
      xml.writeAttribute("message", PlainFindings.verdict(file));
    }
    xml.writeCharacters(legal(details(path, file)));
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static String details(String path, CheckedFile file) {
    StringBuilder text = new StringBuilder();
    for (FindingGroup group : FindingGroup.of(file.findings())) {
      for (int i = 0; i < Math.min(group.size(), EXAMPLES_PER_RULE); i++) {
        Finding finding = group.findings().get(i);
        text.append(PlainFindings.place(path, finding))
            .append(
                ": " + finding.severity().label() + " [" + PrintableText.of(finding.key()) + "]: ")
            .append(PlainFindings.describe(file.explained(finding), i == 0).replace("\n", "\n    "))
            .append('\n');
      }
      if (group.size() > EXAMPLES_PER_RULE) {
        text.append(PlainFindings.more(group.size() - EXAMPLES_PER_RULE)).append('\n');
      }
    }
    return text.toString();
  }

  /** XML has no way to write these two characters. */
  private static String legal(String printable) {
    return printable.replace("\uFFFE", "<U+FFFE>").replace("\uFFFF", "<U+FFFF>");
  }
}

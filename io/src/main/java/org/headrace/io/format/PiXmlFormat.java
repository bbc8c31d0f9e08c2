package org.headrace.io.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.headrace.api.Source;
import org.headrace.api.series.RawSeries;
import org.headrace.api.series.Series;
import org.headrace.api.series.SeriesFile;
import org.headrace.api.series.SeriesFormat;
import org.osgi.service.component.annotations.Component;

/** Time series in the Published Interface XML of Delft-FEWS. */
@Component
public final class PiXmlFormat implements SeriesFormat {
  private static final Pattern ROOT = Pattern.compile("<(\\w+:)?TimeSeries[\\s>]");

  @Override
  public String name() {
    return "pi-xml";
  }

  @Override
  public String summary() {
    return "Delft-FEWS PI-XML time series, read and written.";
  }

  @Override
  public Match recognise(SeriesFile file) {
    String head = file.head().stripLeading();
    return head.startsWith("<") && ROOT.matcher(head).find() ? Match.EXACT : Match.NO;
  }

  @Override
  public List<RawSeries> read(SeriesFile file) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Reader in = file.open()) {
      return new PiXmlReader(file, factory.createXMLStreamReader(in)).read();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw Source.of(file.path(), line).error("this is not well-formed XML. " + cause);
    }
  }

  @Override
  public Optional<String> extension() {
    return Optional.of("xml");
  }

  @Override
  public void write(List<Series> columns, OutputStream out) throws IOException {
    try {
      PiXmlWriter.write(columns, out);
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }
}

package org.headrace.report.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.headrace.api.option.Node;

/** Writes a tree as JSON. NaN and infinity become null. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
  private static final Separators SEPARATORS =
      Separators.createDefaultInstance()
          .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
          .withObjectEmptySeparator("")
          .withArrayEmptySeparator("");

  private Json() {}

  /** Writes one value to a line, and leaves {@code out} open. */
  public static void write(Node tree, Writer out) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(SEPARATORS)
              .withObjectIndenter(INDENT)
              .withArrayIndenter(INDENT));
      write(tree, json);
      json.writeRaw('\n');
    }
  }

  private static void write(Node node, JsonGenerator json) throws IOException {
    switch (node.shape()) {
      case TEXT -> json.writeString(node.text());
      case FLAG -> json.writeBoolean(Boolean.parseBoolean(node.text()));
      case NUMBER -> {
        if (Double.isFinite(node.number())) {
          json.writeNumber(node.text());
        } else {
          json.writeNull();
        }
      }
      case LIST -> {
        json.writeStartArray();
        for (Node item : node.items()) {
          write(item, json);
        }
        json.writeEndArray();
      }
      case MAP -> {
        json.writeStartObject();
        for (Map.Entry<String, Node> entry : node.entries().entrySet()) {
          json.writeFieldName(entry.getKey());
          write(entry.getValue(), json);
        }
        json.writeEndObject();
      }
    }
  }
}

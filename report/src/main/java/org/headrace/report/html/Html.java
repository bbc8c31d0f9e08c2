package org.headrace.report.html;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds markup. Text and attribute values are always escaped; tags and names never come from
 * users.
 */
final class Html {
  private final StringBuilder markup = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Opens an element, given the names and values of its attributes in turn. */
  Html open(String tag, String... attributes) {
    open.push(tag);
    return single(tag, attributes);
  }

  /** An element that has no end tag. An attribute with an empty value is left out. */
  Html single(String tag, String... attributes) {
    markup.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      if (!attributes[i + 1].isEmpty()) {
        markup.append(' ').append(attributes[i]).append("=\"");
        text(attributes[i + 1]).markup.append('"');
      }
    }
    markup.append('>');
    return this;
  }

  Html close() {
    markup.append("</").append(open.pop()).append('>');
    return this;
  }

  /** An element that holds only text. */
  Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Html text(String text) {
    markup.append(
        text.replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;"));
    return this;
  }

  /** Text in both systems of units, of which the style sheet shows one. */
  Html inUnits(String tag, String si, String us) {
    return si.equals(us)
        ? text(si)
        : element(tag, si, "class", "si").element(tag, us, "class", "us");
  }

  /** Markup, style or script of our own. */
  Html verbatim(String trusted) {
    markup.append(trusted);
    return this;
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}

package dev.lenient.codehtml;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes painted text as HTML. Nothing but the text itself stands between the tags of a block. */
final class HtmlWriter {
  private final Form form;
  private final Css css;
  private final String blockClass;
  private final IdentityHashMap<Style, String> openings = new IdentityHashMap<>();
  private final StringBuilder out = new StringBuilder();

  HtmlWriter(Form form, Css css) {
    this.form = form;
    this.css = css;
    this.blockClass = "code-html-" + css.theme().name().toLowerCase(Locale.ROOT);
  }

  /** {@code firstNumber} is 0 for no line numbers. */
  String block(String text, Painting painting, List<Line> lines, int firstNumber) {
    out.append(
        switch (form) {
          case INLINE -> "<pre style=\"" + css.block() + "\"><code style=\"font:inherit\">";
          case CSS -> "<pre class=\"" + blockClass + "\"><code>";
          case PLAIN -> "<pre><code>";
        });
    // List markers are the one kind of number that needs no style sheet and is never copied.
    boolean numbered = firstNumber > 0;
    if (numbered) {
      int width = Integer.toString(firstNumber + lines.size()).length() + 2;
      out.append("<ol start=\"").append(firstNumber).append('"');
      out.append(form == Form.PLAIN ? ">" : " style=\"margin:0;padding-left:" + width + "ch\">");
    }
    for (Line line : lines) {
      out.append(numbered ? "<li>" : "");
      writeContent(text, painting, line);
      out.append(text, line.end(), line.next()).append(numbered ? "</li>" : "");
    }
    return out.append(numbered ? "</ol>" : "").append("</code></pre>").toString();
  }

  /** Empty unless the form has one. It is the same for every text, so one serves a whole site. */
  String styleSheet() {
    if (form != Form.CSS) {
      return "";
    }
    Map<String, String> rules = new LinkedHashMap<>();
    for (Role role : Role.values()) {
      rules.putAll(css.rules(new Style(role, true, true, true)));
    }
    StringBuilder sheet = new StringBuilder("<style>\n");
    sheet.append('.').append(blockClass).append('{').append(css.block()).append("}\n");
    sheet.append('.').append(blockClass).append(" code{font:inherit}\n");
    rules.forEach(
        (name, rule) ->
            sheet
                .append('.')
                .append(blockClass)
                .append(" .")
                .append(name)
                .append('{')
                .append(rule)
                .append("}\n"));
    return sheet.append("</style>").toString();
  }

  String page(String title, String block) {
    StringBuilder page =
        new StringBuilder("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<title>");
    escape(title, 0, title.length(), page);
    page.append("</title>\n").append(styleSheet()).append("</head>\n");
    page.append(
        form == Form.PLAIN
            ? "<body>"
            : "<body style=\"margin:0;background:" + css.theme().background() + "\">");
    return page.append('\n').append(block).append("\n</body>\n</html>\n").toString();
  }

  private void writeContent(String text, Painting painting, Line line) {
    int start = line.start();
    while (start < line.end()) {
      int end = painting.runEnd(start, line.end());
      // Half a character cannot be encoded.
      end += end < line.end() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
      String opening = openings.computeIfAbsent(painting.at(start), this::opening);
      out.append(opening);
      escape(text, start, end, out);
      out.append(opening.isEmpty() ? "" : "</span>");
      start = end;
    }
  }

  private String opening(Style style) {
    Map<String, String> rules = css.rules(style);
    if (rules.isEmpty()) {
      return "";
    }
    return form == Form.CSS
        ? "<span class=\"" + String.join(" ", rules.keySet()) + "\">"
        : "<span style=\"" + String.join(";", rules.values()) + "\">";
  }

  private static void escape(String text, int start, int end, StringBuilder to) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> to.append("&lt;");
        case '>' -> to.append("&gt;");
        case '&' -> to.append("&amp;");
        case '"' -> to.append("&quot;");
        default -> to.append(c);
      }
    }
  }
}

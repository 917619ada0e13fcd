package dev.lenient.codehtml;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/**
 * Turns source code into HTML. The setters return this object, which is not thread-safe.
 *
 * <pre>{@code
 * String html = new CodeHtml().theme(Theme.DARK).lines(10, 25).render(source, "java");
 * }</pre>
 */
public final class CodeHtml {
  private Form form = Form.INLINE;
  private Theme theme = Theme.LIGHT;
  private String fontFamily = Css.fontFamily("ui-monospace, Menlo, Consolas, monospace");
  private String fontSize = "13px";
  private List<Path> classPath = List.of();
  private @Nullable String title;
  private boolean numbered;
  private boolean selecting;
  private int firstLine = 1;
  private int lastLine = Integer.MAX_VALUE;

  /** Starts with inline styles, the light theme and the whole text. */
  public CodeHtml() {}

  /** The languages that {@link #render} colours. It also takes their file extensions. */
  public static SortedSet<String> languages() {
    return OtherLanguages.names();
  }

  /** The language that a file's name suggests. */
  public static Optional<String> languageOf(String fileName) {
    return fileName.toLowerCase(Locale.ROOT).endsWith(".java")
        ? Optional.of("java")
        : OtherLanguages.ofFile(fileName);
  }

  /** Sets how the HTML carries its colours. */
  public CodeHtml form(Form form) {
    this.form = requireNonNull(form);
    return this;
  }

  /** Sets the colours. */
  public CodeHtml theme(Theme theme) {
    this.theme = requireNonNull(theme);
    return this;
  }

  /** Sets the font: one name, or several between commas. */
  public CodeHtml fontFamily(String families) {
    this.fontFamily = Css.fontFamily(families);
    return this;
  }

  /**
   * Sets the size, in pixels or with a CSS unit.
   *
   * @throws IllegalArgumentException if it is no size
   */
  public CodeHtml fontSize(String size) {
    this.fontSize = Css.fontSize(size);
    return this;
  }

  /** Sets where the classes that Java code uses are found. */
  public CodeHtml classPath(List<Path> entries) {
    this.classPath = List.copyOf(entries);
    return this;
  }

  /** Asks for a whole document with this title. */
  public CodeHtml page(String title) {
    this.title = requireNonNull(title);
    return this;
  }

  /** Shows line numbers, which are not copied with the text. */
  public CodeHtml lineNumbers(boolean shown) {
    this.numbered = shown;
    return this;
  }

  /**
   * Selects lines, counted from 1, and removes their common indentation.
   *
   * @throws IllegalArgumentException if the range is empty
   */
  public CodeHtml lines(int first, int last) {
    if (first < 1 || last < first) {
      throw new IllegalArgumentException(
          "lines " + first + "-" + last + " are no range; count from 1, upwards");
    }
    selecting = true;
    firstLine = first;
    lastLine = last;
    return this;
  }

  /**
   * Returns the HTML. An unknown language comes out without colours.
   *
   * @throws IllegalArgumentException if the selection begins after the last line
   */
  public String render(String text, String language) {
    List<Line> lines = selecting ? Line.select(text, firstLine, lastLine) : Line.split(text);
    Painting painting = new Painting(text.length());
    if (form != Form.PLAIN && language.equalsIgnoreCase("java")) {
      JavaHighlighter.paint(text, classPath, painting);
    } else if (form != Form.PLAIN) {
      OtherLanguages.paint(text, language, painting);
    }
    HtmlWriter writer = new HtmlWriter(form, new Css(theme, fontFamily, fontSize));
    String block = writer.block(text, painting, lines, numbered ? firstLine : 0);
    return title == null ? writer.styleSheet() + block : writer.page(title, block);
  }
}

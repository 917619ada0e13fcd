package dev.lenient.codehtml;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/** Reads the product's output back. */
final class Html {
  private Html() {}

  /** What is left without the tags. */
  static String text(String html) {
    return html.replaceAll("(?s)<style>.*?</style>|<[^>]*>", "")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }

  /** The classes of each occurrence of a word, in order; empty where it has no span of its own. */
  static List<String> stylesOf(String word, String html) {
    return Pattern.compile("(?:<span class=\"([^\"]*)\">)?(?<![\\w-])" + word + "\\b(?![^<]*\">)")
        .matcher(html.substring(html.indexOf("<code>")))
        .results()
        .map(match -> Objects.requireNonNullElse(match.group(1), ""))
        .toList();
  }
}

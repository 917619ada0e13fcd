package dev.lenient.codehtml;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** The declarations that give code its look, with the user's font made safe for any context. */
record Css(Theme theme, String fontFamily, String fontSize) {
  static String fontFamily(String families) {
    StringJoiner list = new StringJoiner(",");
    boolean fallsBack = false;
    for (String family : families.split(",", -1)) {
      String name = family.strip().replaceAll("^['\"]|['\"]$", "");
      fallsBack = name.matches("(ui-)?(monospace|serif|sans-serif)|system-ui");
      if (!name.isEmpty()) {
        list.add(fallsBack ? name : quote(name));
      }
    }
    return (fallsBack ? list : list.add("monospace")).toString();
  }

  static String fontSize(String size) {
    if (!size.matches("\\d*\\.?\\d+(px|pt|em|rem|%)?")) {
      throw new IllegalArgumentException(
          "\"" + size + "\" is no font size; write 14, 11pt or 0.9em");
    }
    return Character.isDigit(size.charAt(size.length() - 1)) ? size + "px" : size;
  }

  private static String quote(String name) {
    StringBuilder quoted = new StringBuilder("'");
    for (int c : name.codePoints().toArray()) {
      if (Character.isLetterOrDigit(c) || c == ' ' || c == '-') {
        quoted.appendCodePoint(c);
      } else {
        quoted.append('\\').append(Integer.toHexString(c)).append(' ');
      }
    }
    return quoted.append('\'').toString();
  }

  String block() {
    return "background:"
        + theme.background()
        + ";color:"
        + theme.colour(Role.TEXT)
        + ";font-family:"
        + fontFamily
        + ";font-size:"
        + fontSize
        + ";line-height:1.45;tab-size:4;padding:12px;overflow-x:auto";
  }

  /** Each class that a style consists of, with its declaration. */
  Map<String, String> rules(Style style) {
    Map<String, String> rules = new LinkedHashMap<>();
    if (style.role() != Role.TEXT) {
      rules.put(
          style.role().name().toLowerCase(Locale.ROOT), "color:" + theme.colour(style.role()));
    }
    if (style.declared()) {
      rules.put("declaration", "font-weight:bold");
    }
    if (style.isStatic()) {
      rules.put("static", "font-style:italic");
    }
    if (style.deprecated()) {
      rules.put("deprecated", "text-decoration:line-through");
    }
    return rules;
  }
}

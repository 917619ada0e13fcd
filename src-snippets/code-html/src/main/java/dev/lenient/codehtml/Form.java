package dev.lenient.codehtml;

/** How the HTML carries its colours. */
public enum Form {
  /** In style attributes, which survive any blog or mail. */
  INLINE,
  /** In classes, after a style sheet. */
  CSS,
  /** Not at all: the text is only escaped and preformatted. */
  PLAIN
}

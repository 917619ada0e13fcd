package dev.lenient.codehtml;

/** How a character looks. */
record Style(Role role, boolean declared, boolean isStatic, boolean deprecated) {
  static final Style TEXT = new Style(Role.TEXT);

  Style(Role role) {
    this(role, false, false, false);
  }
}

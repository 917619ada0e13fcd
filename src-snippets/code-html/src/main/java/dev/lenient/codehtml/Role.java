package dev.lenient.codehtml;

/** What a piece of code is, as far as its colour goes. */
enum Role {
  TEXT,
  KEYWORD,
  STRING,
  NUMBER,
  COMMENT,
  TYPE,
  FIELD,
  METHOD,
  ANNOTATION
}

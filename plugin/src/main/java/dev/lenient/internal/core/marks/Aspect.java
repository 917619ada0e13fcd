package dev.lenient.internal.core.marks;

/** What reflection or a scanner asks of a class. */
public enum Aspect {
  /** Those of the class or of one member, with its parameters. */
  ANNOTATIONS,
  /** The type or the value of one field. */
  VALUE,
  /** Which fields it has. */
  FIELDS,
  /** Which methods it has. */
  METHODS,
  /** Its class file. */
  BYTES
}

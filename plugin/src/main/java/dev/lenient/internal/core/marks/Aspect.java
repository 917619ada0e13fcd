package dev.lenient.internal.core.marks;

/** What reflection or a scanner asks of a class. */
public enum Aspect {
  /** Those of the class or of one member, with its parameters. */
  ANNOTATIONS,
  /** The value of one field, to read or to write it. */
  VALUE,
  /** The type of one field. */
  TYPE,
  /** Which fields it has. */
  FIELDS,
  /** Which methods it has, or which of one name. Its constructors are named {@code <init>}. */
  METHODS,
  /** All that serialization has read of it before, and now goes by again. */
  SERIAL_FORM,
  /** Its class file. */
  BYTES
}

package dev.lenient.internal.host.javac.defer.model;

/** What a subject has lost. Class files hold these names. */
public enum Loss {
  /**
   * It is not declared as the user meant it. Such a method throws, such a class has no objects, and
   * code that uses either, or reads such a field, throws too.
   */
  DECLARATION,
  /** A field has its type, and no value. Reading it throws. */
  VALUE,
  /**
   * A member has lost parameters, so that a container can call it. Code that calls it throws,
   * unless that has lost the same arguments. Two more defects have for their names the places of
   * those parameters, and the types of all.
   */
  PARAMETERS,

  /** A method overrides nothing, and may be one half of a rename. It runs. */
  NAME,
  /** A type is gone from a method's {@code throws}. The method runs. */
  THROWS,
  /** A class may inherit a member of any name. */
  SUPERCLASS,
  /** A class may be a subtype of any interface. */
  INTERFACE,
  /** Beside that: no interface that it lacks is written yet, so no library can ask for one. */
  UNWRITTEN_INTERFACE,
  /** A field or a class of this name is gone. */
  MEMBER,
  /** A method of this name is gone, and nothing could take its place. */
  METHOD,
  /** An imported name means nothing. */
  IMPORT,
  /** An annotation of this name is gone. */
  ANNOTATION,
  /** An annotation type has lost an annotation, and so may not mean what it should. */
  MEANING,
  /** A test that throws stands for this method. */
  TEST,
  /** What a processor would have generated for a class. */
  GENERATED_CODE,
  /** What prepares the tests of a class. */
  SET_UP
}

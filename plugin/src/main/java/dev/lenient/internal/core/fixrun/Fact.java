package dev.lenient.internal.core.fixrun;

/** What one compilation of a {@code fix} run can tell the others. */
public enum Fact {
  /** A class is among its sources. */
  COMPILES,
  /** The patch adds a type to a method's throws clause. */
  ADDS,
  /** The patch takes a type out of it. */
  DROPS,
  /** A type may leave one of its methods, declared or not. */
  LEAKS,
  /** A type may leave its implementation of another's method, or else of the JDK's. */
  LEAKS_INTO,
  /** Its implementation of another's method would like that to declare a type. */
  WISHES,
  /** Its generated code calls a method, and could not handle this new type. */
  OBJECTS,
  /** The patch removes a catch, on the ground that nothing leaks into it. */
  REMOVES_CATCH,
  /** It has a source outside the folder that paths are relative to, and within this one. */
  NEEDS_BASE,
  /** How often the patch makes a change. */
  COUNTS,
  /** Other errors kept it from making its part of the patch. */
  FAILS;

  /** Whether it can change the part of a module that was compiled earlier. */
  boolean flowsBack() {
    return this == LEAKS_INTO || this == WISHES || this == OBJECTS;
  }
}

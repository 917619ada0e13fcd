package dev.lenient.internal.core.marks;

/** One value of a class's {@link #ANNOTATION}: what an error has to do with that class. */
public record ErrorMark(ErrorMark.Role role, DeferredError error) {
  /** It has no class, and reflection does not see it. That of format 2 has no values. */
  public static final String ANNOTATION = "dev.lenient.Deferred";

  /** Class files hold these names. */
  public enum Role {
    /** The error is in the class, or code of the class throws for it. */
    HOLDS,
    /** A declaration is not as it was written, which reflection may notice. */
    RESHAPES,
    /** Making an object skips the initializer of a field. */
    SKIPS_INITIALIZER,
    /** Initializing the class skips the initializer of a static field. */
    SKIPS_STATIC_INITIALIZER,
    /** The objects lack an interface. */
    LACKS_INTERFACE,
    /** A container lacks an object that the class was to make for it. */
    WITHHOLDS_OBJECT,
    /** A processor may have generated nothing for the class. */
    STOPS_GENERATION,
    /** The tests of the class have lost their set-up. */
    BLOCKS_TESTS
  }

  public static ErrorMark decode(String text) {
    int tab = text.indexOf('\t');
    return new ErrorMark(
        Role.valueOf(text.substring(0, tab)), DeferredError.decode(text.substring(tab + 1)));
  }

  public String encode() {
    return role + "\t" + error.encode();
  }
}

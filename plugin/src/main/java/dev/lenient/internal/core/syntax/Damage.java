package dev.lenient.internal.core.syntax;

/**
 * A place where the mended source does not say what the user meant.
 *
 * @param name what was declared there, for the kinds that lose a declaration
 * @param error the syntax error behind it; one error may do several kinds of damage
 */
public record Damage<E>(Damage.Harm harm, int offset, String name, E error) {
  /** What is in doubt. */
  public enum Harm {
    /** Nothing: a stray sign, or the semicolon of an import. */
    NONE,
    /** Nothing, and the text around it is as it was: an odd space, a second copy. */
    SURPLUS,
    /**
     * All that follows, which may be code or the rest of a comment; up to the error, if that is
     * below.
     */
    OPEN_COMMENT,
    /** The code of the innermost block, from the offset on. */
    CODE,
    /** The same, from the statement that holds the offset on. */
    STATEMENT,
    /** The expression at the offset, which is a name that means nothing. */
    EXPRESSION,
    /** The same for a label that may have been a pattern. */
    PATTERN,
    /** The whole method or field that the offset is in. */
    MEMBER,
    /** The value of the field that the offset is in. */
    FIELD,
    /** An annotation, which is gone. */
    ANNOTATION,
    /** The supertypes of the class that the offset is in. */
    SUPERTYPES,
    /** A modifier of the class that the offset is in, which a mistyped word may have been. */
    MODIFIER,
    /** The constants of the enum that the offset is in, which are gone. */
    CONSTANTS,
    /**
     * A method or constructor that is gone: {@code add}, or {@code add(Map} if that much is sure.
     */
    LOST_METHOD,
    /** A method that is gone, and that may have had any name. */
    LOST_UNNAMED_METHOD,
    /** The same for a field. */
    LOST_UNNAMED_FIELD,
    /** What is gone may have been any field, though nothing shows that code counts on one. */
    PERHAPS_A_FIELD,
    /** The same for a method or a block, of which too little is left to tell. */
    PERHAPS_A_METHOD,
    /** A nested class that is gone, and that may have had any name. */
    LOST_UNNAMED_CLASS,
    /** Each of these names, with spaces between them, may have been that of a method. */
    SPELT_METHODS,
    /** The same for each name that begins with this one, whose header breaks off. */
    BEGUN_METHOD,
    /** Each of these names may have been that of a field or a class. */
    SPELT_NAMES,
    /** What may have been a constructor or an initializer block, under this misspelt name. */
    LOST_CONSTRUCTOR,
    /** What may have been a static initializer block. */
    LOST_STATIC_BLOCK,
    /** A field or class that is gone. */
    LOST_NAME,
    /** A statement outside any block, which has these words, with spaces between them. */
    LOST_STATEMENT,

    /** An import that is gone. */
    LOST_IMPORT,
    /** All that the file declares. */
    LOST_FILE;

    /** Whether it says anything about the member that is left where it lies. */
    public boolean isAtItsPlace() {
      return this != SURPLUS
          && this != PERHAPS_A_FIELD
          && this != PERHAPS_A_METHOD
          && this != OPEN_COMMENT
          && this != SPELT_METHODS
          && this != BEGUN_METHOD
          && this != SPELT_NAMES;
    }
  }
}

package dev.lenient.internal.core.marks;

import java.util.List;

/**
 * One value of a class's {@link #ANNOTATION}: what an error has to do with that class.
 *
 * @param subjects as each role says; a mark of format 3 has none
 */
public record ErrorMark(ErrorMark.Role role, List<String> subjects, DeferredError error) {
  /** It has no class, and reflection does not see it. That of format 2 has no values. */
  public static final String ANNOTATION = "dev.lenient.Deferred";

  /** The annotation of a broken declaration, which later compilations read. */
  public static final String OF_DEFECTS = "dev.lenient.Doubtful";

  /** After a method that was cut off: the object that it returns was to be changed. */
  public static final String RESULT = "()";

  /** Begins the name of a cause, before that of a class which is missing. */
  public static final String MISSING_CLASS = "class:";

  /** The same before the name of a method, which has that of its class unless the call has none. */
  public static final String MISSING_METHOD = "method:";

  /** Class files hold these names. */
  public enum Role {
    /** The error is in the class, or code of the class throws for it. */
    HOLDS,
    /**
     * A throw has cut off code of the member that is named first. Then come the methods that it
     * called, as {@code p/Till.add}, and the fields that it changed, as {@code p/Till#sum}. A name
     * that was unknown ends in a question mark.
     */
    CUTS,
    /** The class is not declared as it was written, which any reflection may notice. */
    RESHAPES,
    /**
     * The member has other types than were written. Without a member, an interface is unwritten.
     */
    STANDS_IN,
    /** Whoever goes by the annotations of the member, or else of the class, is misled. */
    MISLEADS,
    /** The same for a method that was taken for a lost test, and so misleads no runner. */
    MAY_BE_NO_TEST,
    /** The method has lost a part of its {@code throws}, which a mock or a proxy goes by. */
    LACKS_THROWS,
    /** A field is gone from the class that is named, or else from this one. */
    LACKS_FIELD,
    /** The same for a getter or a setter. */
    LACKS_ACCESSOR,
    /**
     * Code misses a method. The class and the name follow, and an empty one if a list may show it.
     */
    LACKS_METHOD,
    /** The method or constructor of that name may be declared otherwise once it is finished. */
    LACKS_HEADER,
    /** Making an object skips the initializer of the field. */
    SKIPS_INITIALIZER,
    /** Initializing the class skips the initializer of the static field. */
    SKIPS_STATIC_INITIALIZER,
    /**
     * Code that acts is gone, and nothing throws for it. It may have acted on the classes named.
     */
    LOSES_EFFECTS,
    /** The objects lack an interface that a library could ask for. */
    LACKS_INTERFACE,
    /** What is yet to come in the named class, or else in this, may be why a user of it fails. */
    MAY_FAIL_USERS,
    /** A member or a modifier that is yet to come may be why reflection on that class fails. */
    MAY_BE_RESHAPED,
    /** A processor may have generated nothing for the class, which has the interfaces named. */
    STOPS_GENERATION,
    /** A processor has generated the class without seeing all that was written. */
    IS_MISGENERATED,
    /** A container lacks an object that the class was to offer, whose supertypes are not known. */
    LACKS_BEAN,

    /** The test, or else the class, has lost a tag by which a build may choose its tests. */
    LACKS_TAG,

    /** A test that throws stands for the one of that name, though a runner may overlook it. */
    LOSES_TEST,

    /** The same where nothing stands for it, so that no runner can find it. */
    HIDES_TEST,

    /** The tests of the class have lost their set-up. */
    BLOCKS_TESTS,

    /**
     * The error is one place of the cause that is named. In this role and the next four, the
     * error's message gives way to a part of that cause's line: here, its beginning.
     */
    BELONGS_TO,
    /** What the code asks of the missing class or method. */
    ASKS_FOR,
    /** What may repair the cause. */
    SUGGESTS,
    /** The name that the cause's method may have had before. */
    REPLACES,
    /** The class to which Lombok would have added members, were it not for the cause. */
    SUPPLIES,
    /** The error is in that method, named as {@code p/Till.add}. */
    LIES_IN,
    /** The check of that name has found this fault, and the compiler has gone on. */
    FAILS_GATE
  }

  public static ErrorMark of(Role role, DeferredError error, String... subjects) {
    return new ErrorMark(role, List.of(subjects), error);
  }

  public static ErrorMark decode(String text) {
    int tab = text.indexOf('\t');
    List<String> words = List.of(text.substring(0, tab).split(" ", -1));
    return new ErrorMark(
        Role.valueOf(words.get(0)),
        words.subList(1, words.size()),
        DeferredError.decode(text.substring(tab + 1)));
  }

  public String encode() {
    return role
        + (subjects.isEmpty() ? "" : " " + String.join(" ", subjects))
        + "\t"
        + error.encode();
  }

  /** The class that is damaged, given the one that carries the mark. */
  String damagedClass(String carrier) {
    boolean namesOne =
        switch (role) {
          case LACKS_FIELD, LACKS_ACCESSOR, LACKS_METHOD, MAY_FAIL_USERS, MAY_BE_RESHAPED -> true;
          default -> false;
        };
    return namesOne && !subjects.isEmpty() ? subjects.get(0) : carrier;
  }

  /** Whether a look at a member, or at the class if that is empty, gets a wrong answer. */
  public boolean showsIn(Aspect aspect, String member) {
    return switch (aspect) {
      case BYTES -> true;
      case SERIAL_FORM -> isSilent();
      case FIELDS -> role == Role.LACKS_FIELD;
      case METHODS ->
          role == Role.LACKS_HEADER
              ? (member.isEmpty() ? !subjects.contains("<init>") : subjects.contains(member))
              : role == Role.LACKS_METHOD
                  ? subjects.contains(member)
                  : member.equals("<init>")
                      ? role == Role.STANDS_IN && subjects.contains(member)
                      : role == Role.LACKS_ACCESSOR;
      case ANNOTATIONS ->
          (role == Role.MISLEADS || role == Role.MAY_BE_NO_TEST)
              && (subjects.isEmpty() ? member.isEmpty() : subjects.contains(member));
      case VALUE, TYPE ->
          role == Role.STANDS_IN
              ? subjects.contains(member)
              : skipsInitializer() && (subjects.isEmpty() || subjects.contains(member));
    };
  }

  /** Whether a test can meet it although no error is thrown, and no reflection asks for it. */
  public boolean isSilent() {
    return switch (role) {
      case HOLDS, CUTS, LACKS_METHOD, LOSES_TEST, HIDES_TEST -> false;
      default -> true;
    };
  }

  public boolean skipsInitializer() {
    return role == Role.SKIPS_INITIALIZER || role == Role.SKIPS_STATIC_INITIALIZER;
  }
}

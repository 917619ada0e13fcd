package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.Mutators;
import dev.lenient.internal.core.protocol.Alteration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the state that is in no field of the project, and knows the calls that work with it. */
final class OutsideState {
  static final String DATABASE = "#database";
  private static final String INPUT = "#input";
  private static final String PROPERTIES = Alteration.PROPERTIES;

  /** Before a library's name: its static state. */
  private static final String STATICS = "#statics ";

  /** Before a library's name: what it holds until that is released, such as a port. */
  private static final String HOLDINGS = "#holdings ";

  private static final Pattern PROPERTY =
      Pattern.compile(
          "java/lang/(System\\..*Propert.*|Boolean\\.getBoolean|Integer\\.getInteger|Long\\.getLong)");
  private static final Pattern STORE =
      Pattern.compile(
          "java/sql/(Prepared)?Statement|.*/(EntityManager|(NamedParameter)?Jdbc(Template|Client|Operations)|(Typed)?Query)"
              + "|org/(hibernate/Session|springframework/data/.*Repository)");

  private static final Pattern FRAMEWORK = Pattern.compile("(\\w+/){1,3}");
  private static final Pattern OTHER_LIBRARY =
      Pattern.compile("java/(sql|net|nio/channels)/|org/slf4j/MDC");

  private final ProjectCode code;
  private final Map<String, Boolean> stores = new HashMap<>();

  OutsideState(ProjectCode code) {
    this.code = code;
  }

  /**
   * Most objects of a library end with their test, and one that is left over shows by a failure.
   */
  static boolean countsOnlyForAFailure(String state) {
    return state.startsWith(HOLDINGS);
  }

  Stream<String> changedBy(String call) {
    String name = ProjectCode.nameOf(call);
    String written = name.replace("?", "");
    boolean isChange =
        Mutators.isOne(written)
            && !written.matches("(create|executeQuery|close|next|set(?!Propert|In$)).*");
    Stream<String> stored = Stream.ofNullable(isChange ? storeOf(call) : null);
    boolean resets = name.equals(Mutators.RESET);
    return resets || Mutators.releases(name)
        ? Stream.concat(
            stored,
            Stream.ofNullable(libraryOf(call))
                .map(library -> (resets ? STATICS : HOLDINGS) + library))
        : stored;
  }

  /** For any call in a method that is there to release something. */
  Stream<String> releasedBy(String call) {
    return Stream.ofNullable(libraryOf(call)).map(library -> HOLDINGS + library);
  }

  BitSet readersOf(String state) {
    return state.equals(INPUT)
        ? code.readersOf("java/lang/System#in")
        : code.callersOf(call -> isUsedBy(state, call));
  }

  private boolean isUsedBy(String state, String call) {
    int space = state.indexOf(' ');
    return space < 0
        ? state.equals(storeOf(call))
        : call.startsWith(state.substring(space + 1)) && libraryOf(call) != null;
  }

  private @Nullable String storeOf(String call) {
    if (PROPERTY.matcher(call).matches()) {
      return PROPERTIES;
    } else if (call.equals("java/lang/System.setIn")) {
      return INPUT;
    }
    boolean isStore =
        stores.computeIfAbsent(
            ProjectCode.ownerOf(call),
            type -> code.withSupertypes(type).stream().anyMatch(STORE.asMatchPredicate()));
    return isStore ? DATABASE : null;
  }

  private @Nullable String libraryOf(String call) {
    Matcher name =
        (code.isFramework(ProjectCode.ownerOf(call)) ? FRAMEWORK : OTHER_LIBRARY).matcher(call);
    return name.lookingAt() ? name.group() : null;
  }
}

package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.protocol.Alteration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names what the project's code sets in the static fields of a library or the JDK. */
final class GlobalState {
  private static final String LIBRARY = "#library ";
  private static final Map<String, String> JDK_SETTERS =
      Map.of(
          "java/util/Locale.setDefault",
          Alteration.JVM.root(),
          "java/util/TimeZone.setDefault",
          Alteration.JVM.root(),
          "java/lang/System.setProperty",
          Alteration.PROPERTIES,
          "java/lang/System.clearProperty",
          Alteration.PROPERTIES);
  private static final Pattern SETTER =
      Pattern.compile(
          "(?!.*(Utils?|Helper)\\.).*\\.(set|add|(un|de)?register|install)([A-Z]\\w*)?");
  private static final Pattern SINGLETON =
      Pattern.compile(".*\\.(get)?((Shared|Default|Global)?[iI]nstance|Context|Default|[gG]lobal)");
  private static final Pattern HOME = Pattern.compile("(\\w+/){1,2}");

  private GlobalState() {}

  static boolean isOne(String state) {
    return state.startsWith("#");
  }

  /** The observer sees whether a test has put the JDK's state back, but not a library's. */
  static boolean isObserved(String state) {
    return !state.startsWith(LIBRARY);
  }

  static Set<String> changedBy(Method method, ProjectCode code) {
    Set<String> states = new HashSet<>();
    for (String call : method.staticCalls) {
      Matcher home = HOME.matcher(call);
      if (JDK_SETTERS.containsKey(call)) {
        states.add(JDK_SETTERS.get(call));
      } else if (code.isFramework(ProjectCode.ownerOf(call))
          && home.lookingAt()
          && (SETTER.matcher(call).matches()
              || (SINGLETON.matcher(call).matches()
                  && method.calls.stream()
                      .anyMatch(
                          other ->
                              other.startsWith(home.group())
                                  && SETTER.matcher(other).matches())))) {
        states.add(LIBRARY + home.group());
      }
    }
    return states;
  }

  /**
   * Takes also the states of {@link OutsideState}. Any code may go by the locale or the time zone.
   */
  static BitSet readersOf(String state, ProjectCode code) {
    if (state.startsWith(Alteration.PROPERTIES + "=")) {
      // Its name stands in the class, or is handed to the method.
      Pattern name = Pattern.compile(Pattern.quote(state.substring(state.indexOf('=') + 1)));
      BitSet readers = new BitSet();
      code.methodsAt(readersOf(Alteration.PROPERTIES, code))
          .filter(
              method ->
                  method.owner.mentions(name) || method.descriptor.matches("\\(.*String;.*\\).*"))
          .forEach(method -> readers.set(method.probe));
      return readers;
    } else if (isObserved(state)) {
      return state.equals(Alteration.JVM.field())
          ? code.usesOf(code.known())
          : new OutsideState(code).readersOf(state);
    }
    return code.callersOf(
        call ->
            call.startsWith(state.substring(LIBRARY.length()))
                && !code.owns(ProjectCode.ownerOf(call)));
  }
}

package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.protocol.Alteration;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names what the project's code sets in the static fields of a library or the JDK. */
final class GlobalState {
  private static final String LIBRARY = "#library ";
  private static final Pattern JVM_SETTER =
      Pattern.compile(
          "java/(util/(Locale|TimeZone)\\.setDefault|lang/System\\.(set|clear)Propert.*)");
  private static final Pattern SETTER =
      Pattern.compile(
          "(?!.*(Utils?|Helper)\\.).*\\.(set|add|(un|de)?register|install)([A-Z]\\w*)?");
  private static final Pattern SINGLETON =
      Pattern.compile(".*\\.(get)?((Shared|Default|Global)?[iI]nstance|Context|Default|[gG]lobal)");
  private static final Pattern HOME = Pattern.compile("(\\w+/){1,2}");

  private GlobalState() {}

  static boolean isOne(String state) {
    return state.equals(Alteration.JVM.field()) || state.startsWith(LIBRARY);
  }

  static Set<String> changedBy(Method method, ProjectCode code) {
    Set<String> states = new HashSet<>();
    for (String call : method.staticCalls) {
      Matcher home = HOME.matcher(call);
      if (call.startsWith("java/")) {
        states.addAll(
            JVM_SETTER.matcher(call).matches() ? Set.of(Alteration.JVM.field()) : Set.of());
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

  /** Any code may go by the JVM's settings. */
  static BitSet readersOf(String state, ProjectCode code) {
    return state.startsWith(LIBRARY)
        ? code.callersOf(
            call ->
                call.startsWith(state.substring(LIBRARY.length()))
                    && !code.owns(ProjectCode.ownerOf(call)))
        : code.usesOf(code.known());
  }
}

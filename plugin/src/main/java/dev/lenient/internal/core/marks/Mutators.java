package dev.lenient.internal.core.marks;

import dev.lenient.internal.core.settings.Spelling;
import java.util.List;
import java.util.regex.Pattern;

/** Tells whether a method changes something, without a look at its code. */
public final class Mutators {
  private static final Pattern NAME =
      Pattern.compile(
          "(add|put|set|remove|clear|reset|push|pop|poll|offer|take|append|insert|delete|replace|retain"
              + "|merge|compute|sort|fill|increment|decrement|accumulate|update|getAnd|compareAnd|next"
              + "|(un|de)?register|subscribe|install|init|load|save|store|persist|write|create|flush|batch"
              + "|start|stop|close|run|execute|submit|schedule|supply|complete|countDown|release)([A-Z].*)?");

  private static final Pattern HOLDER =
      Pattern.compile(
          "\\[.*|java/(util/.*|lang/(StringBu|ThreadLocal|ref/).*|n?io/.*)|.*(Cache|[mM]ap|List|[sS]et|Table|Registry|Counter|Bus)");

  /** Their objects keep nothing that a later test could read. */
  private static final Pattern STATELESS =
      Pattern.compile(
          "java/(lang/(?!StringBu|ThreadLocal|ref/)|time/|math/|util/function/).*"
              + "|.*/(Pattern|Matcher|\\w*Executor\\w*|ForkJoinPool|stream/\\w+|\\w*Lock|(?<!logging/)Log(ger)?)");

  /** These change nothing, even where a caller drops the answer, as to see an exception. */
  private static final Pattern QUERY =
      Pattern.compile(
          "<init>|(get(?!And)|is|has|contains|find|forEach|ifPresent|with|reader|writer|readValue|readTree|writeValue|from|to"
              + "|value|parse|format|convert|check|validate|verify|assert|await|join|log|fine|finer|finest|info|warning|severe)([A-Z].*)?");

  /** On a holder these change it too, whatever becomes of their answer. */
  private static final Pattern CONSUMES = Pattern.compile("(try|read|skip|drain)([A-Z].*)?");

  /** Stands for a call of a static method that takes and returns nothing, and puts things back. */
  public static final String RESET = "<reset>";

  private static final List<String> RELEASES =
      List.of(
          "close detach disconnect uninstall unsubscribe shutdown stop terminate destroy dispose release unregister deregister unbind drop delete clear clean reset restore setDefault setCurrentMillis"
              .split(" ", -1));

  private Mutators() {}

  /**
   * Whether a method gives back what was taken. A name that javac does not know ends in a question
   * mark.
   */
  public static boolean releases(String method) {
    String written = method.replace("?", "");
    boolean isUnknown = !written.equals(method);
    String verb = written.replaceFirst("(?<=.)[A-Z].*", "");
    return RELEASES.stream()
        .anyMatch(
            each ->
                written.regionMatches(true, 0, each, 0, each.length())
                    || (isUnknown && (each.startsWith(written) || Spelling.isSlip(verb, each))));
  }

  /** Takes a library's class, named with slashes. */
  public static boolean mayKeepState(String type) {
    return !STATELESS.matcher(type).matches();
  }

  /**
   * Whether a call of a library changes the object that it is made on. One whose result is not used
   * has no other purpose.
   */
  public static boolean changesItsObject(String type, CharSequence method, boolean isUsed) {
    boolean isHolder = HOLDER.matcher(type).matches();
    return mayKeepState(type)
        && ((isHolder && (isOne(method) || CONSUMES.matcher(method).matches()))
            || (!isUsed && !QUERY.matcher(method).matches()));
  }

  /** The same where neither the class nor the method is known well enough to tell. */
  public static boolean mayChangeItsObject(String type, CharSequence method) {
    return mayKeepState(type)
        && !HOLDER.matcher(type).matches()
        && !QUERY.matcher(method).matches();
  }

  public static boolean isOne(CharSequence method) {
    return NAME.matcher(method).matches();
  }
}

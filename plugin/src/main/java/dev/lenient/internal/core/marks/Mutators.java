package dev.lenient.internal.core.marks;

import java.util.regex.Pattern;

/** Tells by its name alone whether a method changes something. */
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

  /** Their methods with such names leave nothing that a later test could read. */
  private static final Pattern STATELESS =
      Pattern.compile(".*/(Pattern|Matcher|\\w*Executor\\w*|ForkJoinPool|stream/\\w+)");

  private Mutators() {}

  /** Whether the objects of a class, named with slashes, keep what such a method gives them. */
  public static boolean isHolder(String type) {
    return HOLDER.matcher(type).matches() && !STATELESS.matcher(type).matches();
  }

  public static boolean isOne(CharSequence method) {
    return NAME.matcher(method).matches();
  }
}

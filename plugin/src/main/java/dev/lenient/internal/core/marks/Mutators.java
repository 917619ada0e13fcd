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

  private Mutators() {}

  public static boolean isOne(CharSequence method) {
    return NAME.matcher(method).matches();
  }
}

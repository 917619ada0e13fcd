package dev.lenient.internal.javac;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.InferenceContext;
import com.sun.tools.javac.util.Context;
import java.lang.reflect.Field;
import java.util.List;

/** What an attribution environment knows but does not show outside javac's package. */
public final class Environments {
  private final Context context;
  private final Field mode = Reflection.field(AttrContext.class, "attributionMode");
  private final Field scope = Reflection.field(AttrContext.class, "scope");
  private final List<Field> targets =
      List.of(
          Reflection.field(AttrContext.class, "returnResult"),
          Reflection.field(AttrContext.class, "yieldResult"));

  public Environments(Context context) {
    this.context = context;
  }

  /** Whether javac is trying out a copy of the tree, as it does for each overload. */
  public boolean isSpeculative(Env<AttrContext> env) {
    return !String.valueOf(Reflection.getOrNull(env.info, mode)).equals("FULL");
  }

  /** The method, initializer or variable that owns the code. */
  public Symbol owner(Env<AttrContext> env) {
    return ((Scope) requireNonNull(Reflection.getOrNull(env.info, scope))).owner;
  }

  /**
   * Keeps each later {@code return} and {@code yield} in this scope out of inference and overload
   * resolution. A target type that is already settled is still checked.
   */
  public void detachResults(Env<AttrContext> env) {
    for (Field target : targets) {
      Object result = Reflection.getOrNull(env.info, target);
      if (result != null && (isSpeculative(env) || isBeingInferred(result))) {
        Object acceptsAnything = Reflection.get(Attr.instance(context), "recoveryInfo");
        Reflection.set(env.info, target.getName(), acceptsAnything);
      }
    }
  }

  private static boolean isBeingInferred(Object result) {
    InferenceContext inference =
        ((Check.CheckContext) Reflection.get(result, "checkContext")).inferenceContext();
    Object target = Reflection.get(result, "pt");
    return Boolean.TRUE.equals(
        Reflection.call(
            inference, InferenceContext.class, "free", new Class<?>[] {Type.class}, target));
  }
}

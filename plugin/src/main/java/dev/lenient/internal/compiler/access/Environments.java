package dev.lenient.internal.compiler.access;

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
import java.lang.reflect.Method;
import java.util.List;

/** What an attribution environment knows but does not show outside javac's package. */
public final class Environments {
  private final Field mode = Reflection.field(AttrContext.class, "attributionMode");
  private final Field scope = Reflection.field(AttrContext.class, "scope");
  private final List<Field> targets =
      List.of(
          Reflection.field(AttrContext.class, "returnResult"),
          Reflection.field(AttrContext.class, "yieldResult"));
  private final Field checkContext = Reflection.field(targets.get(0).getType(), "checkContext");
  private final Field targetType = Reflection.field(targets.get(0).getType(), "pt");
  private final Method mentionsVariables =
      Reflection.method(InferenceContext.class, "free", Type.class);
  private final Object acceptsAnything;

  public Environments(Context context) {
    acceptsAnything = Reflection.get(Attr.instance(context), "recoveryInfo");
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
        Reflection.set(env.info, target, acceptsAnything);
      }
    }
  }

  private boolean isBeingInferred(Object result) {
    InferenceContext inference =
        ((Check.CheckContext) requireNonNull(Reflection.getOrNull(result, checkContext)))
            .inferenceContext();
    Object target = requireNonNull(Reflection.getOrNull(result, targetType));
    return Boolean.TRUE.equals(Reflection.call(inference, mentionsVariables, target));
  }
}

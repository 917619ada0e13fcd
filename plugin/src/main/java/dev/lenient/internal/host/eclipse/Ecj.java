package dev.lenient.internal.host.eclipse;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One copy of ecj, known by its class loader, and the hooks that serve it. */
public final class Ecj implements Function<Object[], Object> {
  static final String HOOKS = "dev.lenient.internal.host.eclipse.hooks.";

  private static final Map<ClassLoader, Ecj> LOADED = new HashMap<>();

  private final ClassLoader loader;
  private volatile @Nullable Boolean fits;
  private volatile @Nullable Function<Object[], Object> hooks;

  /** What a patched class creates, and asks for its hooks. */
  public static final class Link implements Function<Class<?>, Object> {
    @Override
    public Object apply(Class<?> patched) {
      return in(requireNonNull(patched.getClassLoader()));
    }
  }

  private Ecj(ClassLoader loader) {
    this.loader = loader;
  }

  static synchronized Ecj in(ClassLoader loader) {
    Ecj ecj = LOADED.get(loader);
    if (ecj == null) {
      ecj = new Ecj(loader);
      LOADED.put(loader, ecj);
    }
    return ecj;
  }

  /** Takes no lock: the caller holds one of a class loader, and two threads get the same answer. */
  boolean fits() {
    if (fits == null) {
      String missing = new Fit(loader).firstMissing();
      if (missing != null) {
        giveUp("this ecj lacks " + missing);
      } else if (fits == null) {
        fits = true;
      }
    }
    return Boolean.TRUE.equals(fits);
  }

  void giveUp(String reason) {
    fits = false;
    EditorLog.once(
        "leaves the editor strict, as "
            + reason
            + "; use a newer lenient.jar, or an editor with ecj 3.36 to 3.46");
  }

  /** A call's second element is the answer that changes nothing. */
  @Override
  public Object apply(Object[] call) {
    try {
      return Boolean.TRUE.equals(fits) ? hooks().apply(call) : call[1];
    } catch (RuntimeException | LinkageError | ReflectiveOperationException e) {
      // ecj ends a compilation, a completion or a search with an exception.
      if (e instanceof RuntimeException own && e.getClass().getName().startsWith("org.eclipse.")) {
        throw own;
      }
      EditorLog.once("left a place to ecj, after " + e + "; please report this");
      return call[1];
    }
  }

  @SuppressWarnings("unchecked")
  private Function<Object[], Object> hooks() throws ReflectiveOperationException {
    Function<Object[], Object> known = hooks;
    if (known == null) {
      Class<?> type = new HookLoader(loader).loadClass(HOOKS + "Hooks");
      known = (Function<Object[], Object>) type.getConstructor().newInstance();
      hooks = known;
    }
    return known;
  }
}

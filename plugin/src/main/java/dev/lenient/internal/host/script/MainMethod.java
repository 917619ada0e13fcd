package dev.lenient.internal.host.script;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.settings.UsageException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where a script starts. */
record MainMethod(Class<?> type, Method main) {
  /** That of the first class, or else of the one that is named like the file, or else of any. */
  static MainMethod in(List<String> classes, ClassLoader loader, Path file)
      throws UsageException, ClassNotFoundException {
    String named = String.valueOf(file.getFileName()).replaceFirst("\\.java$", "");
    List<String> candidates = new ArrayList<>(classes);
    for (String name : classes) {
      if (name.substring(name.lastIndexOf('.') + 1).equals(named)) {
        candidates.add(1, name);
      }
    }
    for (String name : candidates) {
      Class<?> type = loader.loadClass(name);
      Method main = findMain(type, String[].class);
      main = main == null ? findMain(type) : main;
      if (main != null) {
        return new MainMethod(type, main);
      }
    }
    throw UsageException.failure(file + " has no class with a main method");
  }

  private static @Nullable Method findMain(Class<?> type, Class<?>... parameters) {
    List<Method> methods = new ArrayList<>();
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      methods.addAll(List.of(owner.getDeclaredMethods()));
    }
    methods.addAll(List.of(type.getMethods()));
    return methods.stream()
        .filter(method -> method.getName().equals("main") && method.getReturnType() == void.class)
        .filter(method -> Arrays.equals(method.getParameterTypes(), parameters))
        .filter(method -> !Modifier.isPrivate(method.getModifiers()))
        .findFirst()
        .orElse(null);
  }

  /** Throws what the method throws. */
  void call(List<String> arguments) throws Throwable {
    try {
      Object instance = null;
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        instance = constructor.newInstance();
      }
      main.setAccessible(true);
      main.invoke(
          instance,
          main.getParameterCount() == 0
              ? new Object[0]
              : new Object[] {arguments.toArray(new String[0])});
    } catch (NoSuchMethodException | InstantiationException e) {
      throw UsageException.failure(
          type.getName()
              + " cannot be created; make main static, or add a constructor without parameters");
    } catch (InvocationTargetException e) {
      throw withoutLauncherFrames(requireNonNull(e.getCause()));
    } catch (ExceptionInInitializerError e) {
      throw withoutLauncherFrames(e);
    }
  }

  private static Throwable withoutLauncherFrames(Throwable thrown) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Throwable t = thrown; t != null && seen.add(t); t = t.getCause()) {
      StackTraceElement[] frames = t.getStackTrace();
      int end = frames.length;
      if (end > 0 && frames[end - 1].getClassName().startsWith("dev.lenient.internal.")) {
        while (end > 0
            && frames[end - 1]
                .getClassName()
                .matches("(dev\\.lenient\\.internal|jdk\\.internal|java\\.lang\\.reflect)\\..*")) {
          end--;
        }
        t.setStackTrace(Arrays.copyOf(frames, end));
      }
    }
    return thrown;
  }
}

package dev.lenient.internal.host.script;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lenient.internal.core.settings.UsageException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A compiled script: loads its classes from memory, and starts it as {@code java} would. */
final class Script extends URLClassLoader {
  private final Map<String, ByteArrayOutputStream> classes;
  private final List<String> topLevelClasses;
  private final RunOptions options;

  Script(
      Map<String, ByteArrayOutputStream> classes, List<String> topLevelClasses, RunOptions options)
      throws MalformedURLException {
    super(new URL[0], getSystemClassLoader());
    this.classes = classes;
    this.topLevelClasses = topLevelClasses;
    this.options = options;
    for (Path entry : options.classPath()) {
      addURL(entry.toUri().toURL());
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    ByteArrayOutputStream compiled = classes.get(name);
    return compiled == null
        ? super.findClass(name)
        : defineClass(name, compiled.toByteArray(), 0, compiled.size());
  }

  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    ByteArrayOutputStream compiled =
        name.endsWith(".class")
            ? classes.get(name.replaceAll("\\.class$", "").replace('/', '.'))
            : null;
    return compiled == null
        ? super.getResourceAsStream(name)
        : new ByteArrayInputStream(compiled.toByteArray());
  }

  /** Runs the first class that has a main method, and throws what that throws. */
  void launch(List<String> arguments) throws Throwable {
    Thread.currentThread().setContextClassLoader(this);
    System.setProperty("jdk.launcher.sourcefile", options.file().toString());
    System.setProperty(
        "java.class.path",
        options.classPath().stream().map(Path::toString).collect(joining(File.pathSeparator)));
    for (String name : topLevelClasses) {
      Class<?> type = loadClass(name);
      Method main = findMain(type, String[].class);
      main = main == null ? findMain(type) : main;
      if (main != null) {
        invoke(type, main, arguments.toArray(new String[0]));
        return;
      }
    }
    throw UsageException.failure(options.file() + " has no class with a main method");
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

  private static void invoke(Class<?> type, Method main, String[] arguments) throws Throwable {
    try {
      Object instance = null;
      if (!Modifier.isStatic(main.getModifiers())) {
        Constructor<?> constructor = type.getDeclaredConstructor();
        constructor.setAccessible(true);
        instance = constructor.newInstance();
      }
      main.setAccessible(true);
      main.invoke(
          instance, main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments});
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

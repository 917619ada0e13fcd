package dev.lenient.internal.host.observer;

import java.net.URLClassLoader;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Loads adapters so that they see both the observer and the tests' own copy of their framework. */
final class AdapterLoader extends URLClassLoader {
  private static final String ADAPTERS = Adapter.class.getPackageName() + ".frameworks.";

  private final Map<String, Adapter> adapters = new HashMap<>();
  private final Recorder recorder;

  AdapterLoader(@Nullable ClassLoader framework, Recorder recorder) {
    super(((URLClassLoader) Adapter.class.getClassLoader()).getURLs(), framework);
    this.recorder = recorder;
  }

  synchronized Adapter adapterFor(String framework) throws ReflectiveOperationException {
    Adapter adapter = adapters.get(framework);
    if (adapter == null) {
      Class<?> type = loadClass(ADAPTERS + framework + "Adapter");
      adapter = (Adapter) type.getConstructor(Recorder.class).newInstance(recorder);
      adapters.put(framework, adapter);
    }
    return adapter;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    if (name.startsWith(ADAPTERS)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
    return name.startsWith("dev.lenient.")
        ? Adapter.class.getClassLoader().loadClass(name)
        : super.loadClass(name, resolve);
  }
}

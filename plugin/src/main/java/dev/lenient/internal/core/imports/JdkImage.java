package dev.lenient.internal.core.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Looks a class up in the running JDK, which is far quicker than to list its packages. */
public final class JdkImage {
  private final Map<String, ModuleReader> readers = new HashMap<>();

  public JdkImage() {
    try {
      for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
        ModuleReader reader = module.open();
        for (ModuleDescriptor.Exports export : module.descriptor().exports()) {
          if (!export.isQualified()) {
            readers.put(export.source(), reader);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those that it offers to all code. */
  public List<String> packages() {
    return List.copyOf(readers.keySet());
  }

  /** True only if the JDK has the package, and no such class in it. */
  public boolean lacks(String home, String simpleName) {
    ModuleReader reader = readers.get(home);
    try {
      return reader != null
          && reader.find(home.replace('.', '/') + "/" + simpleName + ".class").isEmpty();
    } catch (IOException e) {
      return false;
    }
  }
}

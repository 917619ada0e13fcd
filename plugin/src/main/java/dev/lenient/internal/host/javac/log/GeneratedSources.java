package dev.lenient.internal.host.javac.log;

import java.net.URI;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import javax.tools.JavaFileObject;

/** The files that annotation processors wrote, and that the user therefore cannot change. */
public final class GeneratedSources {
  private final Set<URI> generated = new HashSet<>();

  public void addAll(Collection<JavaFileObject> files) {
    files.forEach(file -> generated.add(file.toUri()));
  }

  public boolean contains(JavaFileObject file) {
    return !generated.isEmpty() && generated.contains(file.toUri());
  }
}

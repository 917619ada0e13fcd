package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.ObserverAgent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;

/** The jar of {@link ObserverAgent}, for which parallel modules may ask at once. */
final class AgentJar {
  private AgentJar() {}

  static Path beside(Journal journal, Path lenient) throws IOException {
    Path jar = journal.file().resolveSibling("observer.jar");
    if (!Files.exists(jar)) {
      String agent = ObserverAgent.class.getName();
      Manifest manifest = new Manifest();
      manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
      manifest.getMainAttributes().putValue("Can-Retransform-Classes", "true");
      manifest.getMainAttributes().putValue("Premain-Class", agent);
      manifest.getMainAttributes().putValue("Launcher-Agent-Class", agent);
      String entry = agent.replace('.', '/') + ".class";
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ZipFile own = new ZipFile(lenient.toFile());
          JarOutputStream out = new JarOutputStream(bytes, manifest)) {
        out.putNextEntry(new JarEntry(entry));
        own.getInputStream(own.getEntry(entry)).transferTo(out);
      }
      OutputFile.replace(jar, bytes.toByteArray());
    }
    return jar;
  }
}

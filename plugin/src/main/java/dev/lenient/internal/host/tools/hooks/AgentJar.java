package dev.lenient.internal.host.tools.hooks;

import dev.lenient.internal.core.marks.ClassOutline;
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
import org.objectweb.asm.Opcodes;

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
        byte[] code = own.getInputStream(own.getEntry(entry)).readAllBytes();
        // An old JVM dies of an agent that it cannot load. This way the agent says what is wrong.
        out.write(ClassOutline.withVersion(code, Opcodes.V1_8));
      }
      OutputFile.replace(jar, bytes.toByteArray());
    }
    return jar;
  }
}

package dev.lenient.internal.core.verdict;

import static java.util.Objects.requireNonNull;

import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.protocol.BuildOptions;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** Makes the jar of {@link ObserverAgent}. */
public final class ObserverJar {
  private static final String ENTRY = "dev/lenient/internal/core/verdict/ObserverAgent";

  private ObserverJar() {}

  /** Parallel modules may ask for it at once. */
  public static Path in(Path folder) throws IOException {
    Path jar = folder.resolve("observer.jar");
    if (!Files.exists(jar)) {
      Manifest manifest = new Manifest();
      Attributes attributes = manifest.getMainAttributes();
      attributes.putValue("Manifest-Version", "1.0");
      attributes.putValue("Premain-Class", ENTRY.replace('/', '.'));
      attributes.putValue("Launcher-Agent-Class", ENTRY.replace('/', '.'));
      attributes.putValue("Can-Retransform-Classes", "true");

      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (JarOutputStream out = new JarOutputStream(bytes, manifest);
          InputStream agent =
              requireNonNull(ObserverJar.class.getResourceAsStream("ObserverAgent.class"))) {
        out.putNextEntry(new JarEntry(ENTRY + ".class"));
        out.write(agent.readAllBytes());
      }
      OutputFile.replace(jar, bytes.toByteArray());
    }
    return jar;
  }

  /** The flag that has a JVM record its tests in the folder of a run. */
  public static String flag(Path agent, Path lenientJar, TestRun run) {
    return "-javaagent:"
        + agent
        + "="
        + BuildOptions.encode(List.of(lenientJar.toUri().toString(), run.folder().toString()));
  }
}

package dev.lenient.internal.core.protocol;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A class of the project, as a test JVM has loaded it.
 *
 * @param probe the one that reflection on it hits; those of its methods follow, in their order
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record ProbedClass(int probe, byte[] bytes) {
  public byte[] encode() {
    return ByteBuffer.allocate(2 * Integer.BYTES + bytes.length)
        .putInt(probe)
        .putInt(bytes.length)
        .put(bytes)
        .array();
  }

  public static List<ProbedClass> readAll(Path file) throws IOException {
    List<ProbedClass> classes = new ArrayList<>();
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      while (true) {
        int probe = in.readInt();
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        classes.add(new ProbedClass(probe, bytes));
      }
    } catch (EOFException end) {
      // A process that was killed may have left half a class.
      return classes;
    }
  }
}

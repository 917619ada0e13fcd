package dev.lenient.internal.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of records, one a line, to which several processes may add at once. */
public record RecordFile<T>(Path path, Class<T> type) {
  public static byte[] lineOf(Object value) throws IOException {
    return Codec.encode(value).getBytes(UTF_8);
  }

  public void add(T value) throws IOException {
    try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
      out.write(lineOf(value));
    }
  }

  public List<T> read() throws IOException {
    String text = Files.exists(path) ? new String(Files.readAllBytes(path), UTF_8) : "";
    List<T> values = new ArrayList<>();
    // A process that was killed may have left half a line.
    for (int start = 0, end; (end = text.indexOf('\n', start)) >= 0; start = end + 1) {
      values.add(Codec.decode(text.substring(start, end), type));
    }
    return values;
  }
}

package dev.lenient.internal.core.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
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
    List<T> values = new ArrayList<>();
    if (Files.exists(path)) {
      try (Reader text = new InputStreamReader(Files.newInputStream(path), UTF_8)) {
        StringBuilder rest = new StringBuilder();
        char[] chunk = new char[8192];
        // A process that was killed, or that is still writing, may have left half a line.
        for (int count; (count = text.read(chunk)) >= 0; ) {
          int from = rest.length();
          rest.append(chunk, 0, count);
          for (int end; (end = rest.indexOf("\n", from)) >= 0; from = 0) {
            values.add(Codec.decode(rest.substring(0, end), type));
            rest.delete(0, end + 1);
          }
        }
      }
    }
    return values;
  }
}

package dev.lenient.internal.core.protocol;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file of records, to which several processes may add at once. */
public record RecordFile<T>(Path path, Class<T> type) {
  public void add(T value) throws IOException {
    try (OutputStream out = new FileOutputStream(path.toFile(), true)) {
      out.write(new Codec().encode(value));
    }
  }

  public List<T> read() throws IOException {
    List<T> values = new ArrayList<>();
    if (Files.exists(path)) {
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(path));
      Codec codec = new Codec();
      for (T value; (value = codec.decode(bytes, type)) != null; ) {
        values.add(value);
      }
    }
    return values;
  }
}

package dev.lenient.codehtml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Reads a file or standard input as text, or says why that is not possible. */
final class Input {
  private static final int LIMIT = 20 << 20;

  private Input() {}

  static String read(String name, @Nullable Charset encoding) throws IOException {
    if (name.equals("-")) {
      return decode("standard input", System.in.readNBytes(LIMIT + 1), encoding);
    }
    Path file = Path.of(name);
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new IOException(
          name + (Files.exists(file) ? " is a directory; name a file" : ": no such file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      return decode(name, in.readNBytes(LIMIT + 1), encoding);
    } catch (AccessDeniedException e) {
      throw new IOException(name + ": permission denied", e);
    }
  }

  private static String decode(String name, byte[] bytes, @Nullable Charset encoding)
      throws IOException {
    if (bytes.length > LIMIT) {
      throw new IOException(name + " is larger than 20 MB; pass a part of it");
    }
    Charset charset = encoding != null ? encoding : marked(bytes);
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer decoded = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean malformed = decoder.decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if ((malformed && charset.equals(UTF_8) ? new String(bytes, ISO_8859_1) : text).indexOf('\0')
        >= 0) {
      throw new IOException(
          name + " is binary; if it is UTF-16 without a byte-order mark, pass --encoding");
    }
    if (malformed) {
      int line = Line.split(text + " ").size();
      throw new IOException(
          name
              + ":"
              + line
              + ": not "
              + charset
              + "; name the encoding, as in --encoding windows-1252");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Charset marked(byte[] bytes) {
    String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (start.equals("fffe0000") || start.equals("0000feff")) {
      return Charset.forName("UTF-32");
    }
    return start.startsWith("fffe") || start.startsWith("feff") ? UTF_16 : UTF_8;
  }
}

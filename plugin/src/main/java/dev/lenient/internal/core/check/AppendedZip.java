package dev.lenient.internal.core.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A zip is read from its end, so a file of any kind may be one. */
final class AppendedZip {
  private static final int CHUNK = 1 << 20;
  private static final int LONGEST_HEADER = 2_000;
  private static final String START_OF_ENTRY = "PK\3\4";
  private static final Pattern CLASS_ENTRY =
      Pattern.compile("(?s)" + START_OF_ENTRY + ".{26}[ -~]{1,999}?\\.(class|jar)");

  /** The file is no zip, and has nothing left of a jar either. */
  static final class Absent extends IOException {
    private static final long serialVersionUID = 1;

    Absent(IOException cause) {
      super(cause.getMessage(), cause);
    }
  }

  private AppendedZip() {}

  /** A quick look, which spares most resources a copy. It leaves the stream where it was. */
  static boolean isRuledOut(BufferedInputStream content) throws IOException {
    content.mark(CHUNK);
    String start = chunkOf(content);
    content.reset();
    return start.length() < CHUNK && !start.contains(START_OF_ENTRY);
  }

  static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      throw hasClassEntry(file) ? e : new Absent(e);
    }
  }

  private static boolean hasClassEntry(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String text = "";
      for (String more = chunkOf(in); !more.isEmpty(); more = chunkOf(in)) {
        text = text.substring(Math.max(0, text.length() - LONGEST_HEADER)) + more;
        if (text.contains(START_OF_ENTRY) && CLASS_ENTRY.matcher(text).find()) {
          return true;
        }
      }
      return false;
    }
  }

  private static String chunkOf(InputStream in) throws IOException {
    return new String(in.readNBytes(CHUNK), ISO_8859_1);
  }
}

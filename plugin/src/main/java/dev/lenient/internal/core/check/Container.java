package dev.lenient.internal.core.check;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** The ways in which a file can hold classes. */
enum Container {
  ZIP,
  TAR,
  GZIP,
  /** The modules of a runtime that jlink has made. */
  IMAGE,
  UNREADABLE,
  /** It may still have a jar appended, as a script or a program that starts one does. */
  UNKNOWN;

  private static final int START = 16;

  /** What the library has no name for: RAR, Debian's, RPM and Android's dex. */
  private static final Pattern UNREADABLE_START =
      Pattern.compile("526172211a07|213c617263683e0a64656269616e|edabeedb|6465780a30");

  private static final Pattern JAVA_ARCHIVE =
      Pattern.compile("(?is).*\\.(jar|war|ear|aar|rar|hpi|jpi|zip|jmod)");

  /** Leaves the stream where it was. */
  static Container of(String name, BufferedInputStream content) throws IOException {
    content.mark(START);
    String start = HexFormat.of().formatHex(content.readNBytes(START));
    content.reset();
    return switch (formatOf(content)) {
      case "zip", "jar" -> ZIP;
      case "tar" -> TAR;
      case "gz" -> GZIP;
      case "xz", "bzip2", "zstd", "lz4-framed", "z", "pack200", "7z" -> UNREADABLE;
      default -> {
        if (start.startsWith("dadafeca") || start.startsWith("cafedada")) {
          yield IMAGE;
        } else if (UNREADABLE_START.matcher(start).lookingAt()) {
          yield UNREADABLE;
        }
        yield JAVA_ARCHIVE.matcher(name).matches() ? ZIP : UNKNOWN;
      }
    };
  }

  private static String formatOf(InputStream content) {
    try {
      return ArchiveStreamFactory.detect(content);
    } catch (ArchiveException noArchive) {
      try {
        return CompressorStreamFactory.detect(content);
      } catch (CompressorException notCompressed) {
        return "";
      }
    }
  }
}

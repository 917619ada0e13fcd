package dev.lenient.internal.core.build;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** What a file or an entry of an archive holds, going by its first bytes. */
enum ContentKind {
  ZIP,
  TAR,
  GZIP,
  /** It may have a jar appended, as Spring Boot's executable jars do. */
  SCRIPT,
  /** The modules of a runtime that jlink has made. */
  IMAGE,
  /** An archive in a format that the JDK cannot read. */
  FOREIGN,
  OTHER;

  static final int HEAD = TarReader.BLOCK;

  /** xz, bzip2, zstd, lz4, 7z, RAR, Debian's, RPM, compress, pack200 and Android's dex. */
  private static final Pattern FOREIGN_MAGIC =
      Pattern.compile(
          "fd377a585a00|425a683\\d314159|28b52ffd|04224d18|377abcaf271c|526172211a07"
              + "|213c617263683e0a64656269616e|edabeedb|1f9d|cafed00d|6465780a30");

  private static final Pattern JAVA_ARCHIVE =
      Pattern.compile("(?is).*\\.(jar|war|ear|aar|rar|hpi|jpi|zip|jmod)");

  static ContentKind of(String name, byte[] head) {
    String magic = HexFormat.of().formatHex(head, 0, Math.min(head.length, 16));
    if (TarReader.isHeader(head)) {
      return TAR;
    } else if (magic.startsWith("1f8b08")) {
      return GZIP;
    } else if (magic.startsWith("dadafeca") || magic.startsWith("cafedada")) {
      return IMAGE;
    } else if (FOREIGN_MAGIC.matcher(magic).lookingAt()) {
      return FOREIGN;
    } else if (magic.startsWith("504b0304") || JAVA_ARCHIVE.matcher(name).matches()) {
      return ZIP;
    }
    return magic.startsWith("2321") ? SCRIPT : OTHER;
  }
}

package dev.lenient.internal.core.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the files of a tar in turn, in the POSIX and the GNU format. */
final class TarReader {
  static final int BLOCK = 512;

  private static final int SIZE = 124;
  private static final int CHECKSUM = 148;
  private static final int TYPE = 156;
  private static final int MAGIC = 257;
  private static final int PREFIX = 345;
  private static final Pattern LONG_PATH = Pattern.compile("(?m)^\\d+ path=(.*)$");

  /** Takes one file, whose stream ends with it. */
  interface Visitor {
    void visit(String name, InputStream content) throws IOException;
  }

  private TarReader() {}

  /** The oldest format has no magic number, but every format has the checksum. */
  static boolean isHeader(byte[] block) {
    if (block.length < BLOCK) {
      return false;
    }
    long sum = 0;
    for (int i = 0; i < BLOCK; i++) {
      sum += i >= CHECKSUM && i < TYPE ? ' ' : block[i] & 0xff;
    }
    return octal(block, CHECKSUM, 8) == sum;
  }

  static void read(InputStream tar, Visitor visitor) throws IOException {
    String longName = null;
    boolean hasEnded = false;
    for (byte[] header = tar.readNBytes(BLOCK); header.length > 0; header = tar.readNBytes(BLOCK)) {
      // Another tar may follow the zeros that end one.
      hasEnded = Arrays.equals(header, new byte[BLOCK]);
      if (hasEnded) {
        continue;
      }
      long size = isHeader(header) ? octal(header, SIZE, 12) : -1;
      if (size < 0 || size > Integer.MAX_VALUE - BLOCK) {
        throw new IOException("an entry has a bad header, or is larger than 2 GB");
      }
      byte[] content = tar.readNBytes((int) size);
      if (content.length < size) {
        throw new EOFException("it ends within an entry");
      }
      tar.skipNBytes(-size & (BLOCK - 1));
      switch (header[TYPE]) {
        case 'L' -> longName = text(content, 0, content.length);
        case 'x' -> {
          Matcher path = LONG_PATH.matcher(new String(content, UTF_8));
          longName = path.find() ? path.group(1) : null;
        }
        case 0, '0', '7' -> {
          visitor.visit(
              longName == null ? nameIn(header) : longName, new ByteArrayInputStream(content));
          longName = null;
        }
        default -> longName = null;
      }
    }
    if (!hasEnded) {
      throw new EOFException("its end is missing");
    }
  }

  private static String nameIn(byte[] header) {
    String prefix = text(header, MAGIC, 6).equals("ustar") ? text(header, PREFIX, 155) : "";
    return (prefix.isEmpty() ? "" : prefix + "/") + text(header, 0, 100);
  }

  /** Negative if the field holds no such number. */
  private static long octal(byte[] block, int start, int length) {
    try {
      return Long.parseLong(text(block, start, length).strip(), 8);
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private static String text(byte[] block, int start, int length) {
    int end = start;
    while (end < start + length && block[end] != 0) {
      end++;
    }
    return new String(block, start, end - start, UTF_8);
  }
}

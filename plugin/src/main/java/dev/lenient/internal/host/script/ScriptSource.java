package dev.lenient.internal.host.script;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.SimpleJavaFileObject;

/** A script's text. Its name need not match its class, nor end in {@code .java}. */
final class ScriptSource extends SimpleJavaFileObject {
  private final Path file;
  private final String text;

  ScriptSource(Path file) throws UsageException {
    super(file.toUri(), Kind.SOURCE);
    this.file = file;
    // The line stays, empty, so that line numbers hold.
    this.text = read(file).replaceFirst("\\A\uFEFF?(#!.*)?", "");
  }

  private static String read(Path file) throws UsageException {
    if (!Files.isRegularFile(file)) {
      throw UsageException.failure(
          Files.isDirectory(file)
              ? file + " is a directory; name a file"
              : "file not found: " + file);
    }
    try {
      byte[] bytes = Files.readAllBytes(file);
      return new String(bytes, charsetOf(bytes));
    } catch (IOException e) {
      throw UsageException.failure("cannot read " + file + ": " + e);
    }
  }

  private static Charset charsetOf(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(3, bytes.length), ISO_8859_1);
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return UTF_16;
    }
    return start.equals("\u00ef\u00bb\u00bf") ? UTF_8 : usualCharset();
  }

  /** Until 18, the default is ASCII wherever no locale is set. */
  static Charset usualCharset() {
    return Charset.defaultCharset().equals(US_ASCII) ? UTF_8 : Charset.defaultCharset();
  }

  @Override
  public String getName() {
    return file.toString();
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text;
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind kind) {
    return kind == Kind.SOURCE && !simpleName.endsWith("-info");
  }
}

package dev.lenient.internal.core.settings;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A project's {@code .lenient}: arguments between white space, with {@code #} comments. */
public final class ProjectFile {
  private static final String NAME = ".lenient";

  private ProjectFile() {}

  /** The nearest one at or above a folder, within its git work tree; null if there is none. */
  public static @Nullable Path find(Path start) {
    for (Path folder = start.toAbsolutePath().normalize();
        folder != null;
        folder = folder.getParent()) {
      if (Files.isRegularFile(folder.resolve(NAME))) {
        return folder.resolve(NAME);
      } else if (Files.exists(folder.resolve(".git"))) {
        break;
      }
    }
    return null;
  }

  /** Its arguments, with their paths made absolute. */
  public static List<String> read(Path file) throws UsageException {
    List<String> words = new ArrayList<>();
    List<String> problems = new ArrayList<>();
    int number = 0;
    for (String line : text(file).lines().toList()) {
      number++;
      List<String> onLine = wordsOf(line);
      for (String problem : new ArgumentParser(onLine).problems()) {
        problems.add(file + ":" + number + ": " + problem);
      }
      words.addAll(onLine);
    }
    if (!problems.isEmpty()) {
      throw new UsageException(String.join("\n", problems));
    }
    return ArgumentParser.anchored(words, requireNonNull(file.getParent()));
  }

  private static String text(Path file) throws UsageException {
    try {
      byte[] bytes = Files.readAllBytes(file);
      // Windows PowerShell writes UTF-16.
      boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
      return new String(bytes, wide ? UTF_16 : UTF_8).replace("\ufeff", "");
    } catch (IOException e) {
      throw new UsageException("cannot read " + file + ": " + e);
    }
  }

  /** A value in quotes may hold white space and {@code #}. */
  private static List<String> wordsOf(String line) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    char quote = 0;
    for (int at = 0; at < line.length() && (quote != 0 || line.charAt(at) != '#'); at++) {
      char c = line.charAt(at);
      if (quote == 0 && (Character.isWhitespace(c) || Character.isSpaceChar(c))) {
        words.add(word.toString());
        word.setLength(0);
      } else {
        boolean opens =
            quote == 0 && (c == '"' || c == '\'') && word.indexOf("=") == word.length() - 1;
        quote = opens ? c : c == quote ? 0 : quote;
        word.append(c);
      }
    }
    words.add(word.toString());
    words.removeAll(List.of(""));
    return words;
  }
}

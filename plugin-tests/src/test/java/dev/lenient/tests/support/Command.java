package dev.lenient.tests.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A real process. */
public final class Command {
  private final ProcessBuilder builder;
  private String input = "";

  /** Each word is a string, a path or a list of them. */
  public Command(Object... words) {
    builder = new ProcessBuilder(flatten(words)).redirectErrorStream(true);
  }

  public static List<String> flatten(Object... words) {
    return Stream.of(words)
        .flatMap(
            word ->
                word instanceof List<?> list
                    ? flatten(list.toArray()).stream()
                    : Stream.of(word.toString()))
        .toList();
  }

  public Command in(Path directory) {
    builder.directory(directory.toFile());
    return this;
  }

  public Command with(String variable, Object value) {
    builder.environment().put(variable, value.toString());
    return this;
  }

  public Command reading(String text) {
    input = text;
    return this;
  }

  /** For a process that goes on until it is stopped. */
  public Process start() throws IOException {
    return builder.start();
  }

  public Result run() {
    try {
      Process process = builder.start();
      try (OutputStream in = process.getOutputStream()) {
        in.write(input.getBytes(UTF_8));
      }
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      return new Result(process.waitFor(), output);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }
}

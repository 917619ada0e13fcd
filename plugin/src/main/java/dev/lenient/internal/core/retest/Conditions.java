package dev.lenient.internal.core.retest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.internal.core.protocol.Input;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a run of tests depends on as a whole. It keeps only hashes, since a value may be secret. */
public final class Conditions {
  /** A shell or a launcher sets these anew for each command. */
  private static final Pattern PASSING =
      Pattern.compile(
          "_|OLDPWD|PWD|SHLVL|MAVEN_CMD_LINE_ARGS|LENIENT_JOURNAL|(JAVA_MAIN_CLASS|APP_ICON|APP_NAME)_\\d+");

  /** The hash of one thing, which is named as the verdict names it. */
  public record Part(String subject, String hash) {}

  private final Map<String, MessageDigest> digests = new LinkedHashMap<>();

  public Conditions add(String subject, @Nullable Object value) {
    digests.computeIfAbsent(subject, any -> newDigest()).update((value + "\0").getBytes(UTF_8));
    return this;
  }

  public Conditions addEnvironment(Map<String, ?> variables) {
    Map<String, Object> lasting = new TreeMap<>(variables);
    lasting.keySet().removeIf(PASSING.asMatchPredicate());
    add("the environment", lasting);
    // These only name the cause. They are too short to give a secret away.
    lasting.forEach(
        (name, value) ->
            add("the environment variable " + name, String.valueOf(value).hashCode() & 0xff));
    return this;
  }

  /** Takes its program, and null for the one that runs the build. */
  public Conditions addJdk(@Nullable Path java) {
    Path program = java == null ? Path.of(System.getProperty("java.home"), "bin", "java") : java;
    return addStamp("the JDK", program.resolveSibling("../lib/modules").normalize());
  }

  public Conditions addBuildFile(File file) throws IOException {
    return add("a build file", file.isFile() ? hashOf(Files.readAllBytes(file.toPath())) : "");
  }

  /** The content of the project's own entries is compared piece by piece. */
  public Conditions addClassPath(List<Path> entries, List<Path> own) {
    for (Path entry : entries) {
      if (own.contains(entry.toAbsolutePath().normalize()) || !Files.isRegularFile(entry)) {
        add("the class path", entry);
      } else {
        addStamp("the class path", entry);
      }
    }
    return this;
  }

  private Conditions addStamp(String subject, Path file) {
    return add(subject, file + Input.stampOf(Input.Kind.FILE, file.toString()));
  }

  /** Call it once. */
  List<Part> parts() {
    return digests.entrySet().stream()
        .map(each -> new Part(each.getKey(), HexFormat.of().formatHex(each.getValue().digest())))
        .toList();
  }

  static String hashOf(byte[] bytes) {
    return HexFormat.of().formatHex(newDigest().digest(bytes));
  }

  private static MessageDigest newDigest() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}

package dev.lenient.internal.host.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties that a user gives Maven, from the places where Maven reads them. */
final class MavenProperties {
  private final Path program;
  private final StartupFiles environment;
  private final Path top;

  MavenProperties(Path program, Path project, StartupFiles environment) {
    this.program = program;
    this.environment = environment;
    Path folder = project.toAbsolutePath().normalize();
    while (folder != null && !Files.isDirectory(folder.resolve(".mvn"))) {
      folder = folder.getParent();
    }
    this.top = folder == null ? project : folder;
  }

  /** Takes the definitions of a property out of a command line, and returns the last one. */
  static @Nullable String take(String name, List<String> words) {
    String value = null;
    for (int i = 0; i < words.size(); i++) {
      boolean isApart = List.of("-D", "--define").contains(words.get(i)) && i + 1 < words.size();
      String definition = definitionIn(isApart ? "-D" + words.get(i + 1) : words.get(i));
      if (definition.equals(name) || definition.startsWith(name + "=")) {
        value = definition.substring(Math.min(definition.length(), name.length() + 1));
        words.subList(i, i + (isApart ? 2 : 1)).clear();
        i--;
      }
    }
    return value;
  }

  private static String definitionIn(String word) {
    for (String flag : List.of("-D=", "-D", "--define=", "--define ")) {
      if (word.startsWith(flag)) {
        return word.substring(flag.length()).strip();
      }
    }
    return "";
  }

  /** The value that the command line would replace; null if there is none. */
  @Nullable String configured(String name) throws IOException {
    String value = in(environment.get("MAVEN_ARGS"), name);
    value = value != null ? value : in(textOf(top.resolve(".mvn/maven.config")), name);
    Path user = Path.of(System.getProperty("user.home"), ".m2");
    for (Path folder :
        List.of(top.resolve(".mvn"), user, Path.of(environment.get("HOME"), ".m2"))) {
      for (String file : List.of("maven.properties", "maven-user.properties")) {
        value = value != null ? value : inProperties(folder.resolve(file), name);
      }
    }
    if (value != null) {
      return value;
    }
    String ofShell = in(environment.get("MAVEN_OPTS"), name);
    String ofProject = in(textOf(top.resolve(".mvn/jvm.config")), name);
    return ofShell == null || (ofProject != null && !isMaven3()) ? ofProject : ofShell;
  }

  /** A word ends where the next option begins, so that a value may hold a space. */
  private static @Nullable String in(String options, String name) {
    if (!options.contains(name)) {
      return null;
    }
    List<String> words = new ArrayList<>();
    for (String line : options.split("\\R", -1)) {
      if (!line.strip().startsWith("#")) {
        words.addAll(List.of(line.replace("\"", "").strip().split("\\s+(?=-)", -1)));
      }
    }
    return take(name, words);
  }

  /** Only Maven 4 reads such a file. */
  private @Nullable String inProperties(Path file, String name) throws IOException {
    String text = textOf(file);
    if (!text.contains(name) || isMaven3()) {
      return null;
    }
    Properties properties = new Properties();
    properties.load(new StringReader(text));
    String value = properties.getProperty(name);
    properties.putAll(System.getProperties());
    System.getenv().forEach((key, variable) -> properties.put("env." + key, variable));
    properties.put("maven.user.conf", System.getProperty("user.home") + "/.m2");
    properties.put("maven.project.conf", top.resolve(".mvn").toString());
    for (String key : properties.stringPropertyNames()) {
      value = value == null ? null : value.replace("${" + key + "}", properties.getProperty(key));
    }
    return value;
  }

  private boolean isMaven3() throws IOException {
    if (String.valueOf(program.getFileName()).startsWith("mvnw")) {
      return textOf(program.resolveSibling(".mvn/wrapper/maven-wrapper.properties"))
          .contains("apache-maven-3");
    }
    Path libraries = program.toRealPath().resolve("../../lib").normalize();
    return Stream.of(requireNonNullElse(libraries.toFile().list(), new String[0]))
        .noneMatch(jar -> jar.startsWith("maven-api-core"));
  }

  private static String textOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
  }
}

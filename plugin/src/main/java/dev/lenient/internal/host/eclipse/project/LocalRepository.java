package dev.lenient.internal.host.eclipse.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where Maven keeps the poms of parents that are not in the checkout. */
final class LocalRepository {
  private static final String PROPERTY = "maven.repo.local";
  private static final Pattern DEFINITION =
      Pattern.compile("(?m)^[^#\\n]*?maven\\.repo\\.local=(.*?)\"?(?:\\s+-.*)?\\s*$");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(env\\.)?([^}]+)}");

  private LocalRepository() {}

  /** The editor knows it. Batch ecj does not, and then Maven's own order of settings counts. */
  static Path of(Path module) {
    String known = Workspace.mavenRepository();
    if (known != null) {
      return Path.of(known);
    }
    for (Path folder = module; folder != null; folder = folder.getParent()) {
      for (String file : List.of(".mvn/maven.config", ".mvn/jvm.config")) {
        Matcher defined = DEFINITION.matcher(textOf(folder.resolve(file)));
        if (defined.find()) {
          return folder.resolve(interpolated(defined.group(1), folder));
        }
      }
    }
    Path home = Path.of(System.getProperty("user.home"), ".m2");
    Pom settings = Pom.read(home.resolve("settings.xml"));
    Matcher fromOptions = DEFINITION.matcher(System.getenv().getOrDefault("MAVEN_OPTS", ""));
    String chosen =
        System.getProperty(
            PROPERTY,
            fromOptions.find()
                ? fromOptions.group(1)
                : settings == null ? "" : Pom.text(settings.root(), "localRepository"));
    return chosen.isEmpty() ? home.resolve("repository") : Path.of(interpolated(chosen, module));
  }

  /** Any other name is one of Maven's for the project's top. */
  private static String interpolated(String text, Path top) {
    return VARIABLE
        .matcher(text)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group(1) != null
                        ? System.getenv().getOrDefault(match.group(2), "")
                        : System.getProperty(match.group(2), top.toString())));
  }

  static String textOf(Path file) {
    try {
      return Files.isRegularFile(file) ? new String(Files.readAllBytes(file), UTF_8) : "";
    } catch (IOException e) {
      // Maven could not read it either.
      return "";
    }
  }
}

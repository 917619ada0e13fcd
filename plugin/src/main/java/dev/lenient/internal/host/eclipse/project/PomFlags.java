package dev.lenient.internal.host.eclipse.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/**
 * The flags that a module's poms give javac. They are read here, and not through m2e, so that the
 * answer is the same in batch ecj, and before a project is imported.
 */
final class PomFlags {
  private static final int MOST_PARENTS = 20;
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
  private static final Pattern CHOSEN_PROFILES =
      Pattern.compile(
          "(?:^|\\s)(?:-P\\s*|--activate-profiles[=\\s]+|activeProfiles=)((?:[^\\s,]+, *)*\\S*)");

  /** The most specific first. */
  private final List<Element> sections = new ArrayList<>();

  private PomFlags(Path module) {
    List<Pom> poms = new ArrayList<>();
    for (Pom pom = Pom.read(module.resolve("pom.xml"));
        pom != null && poms.size() < MOST_PARENTS;
        pom = pom.parent(() -> LocalRepository.of(module))) {
      poms.add(pom);
    }
    Set<String> chosen = chosenProfiles(module);
    poms.forEach(pom -> sections.addAll(pom.sections(chosen, module)));
  }

  /** Takes the folder of a source; the module is the nearest within its git work tree. */
  static List<String> of(Path folder) {
    for (Path module = folder; module != null; module = module.getParent()) {
      if (Files.isRegularFile(module.resolve("pom.xml"))) {
        return new PomFlags(module).flags(folder.startsWith(module.resolve("src/test")));
      } else if (Files.exists(module.resolve(".git"))) {
        break;
      }
    }
    return List.of();
  }

  private static Set<String> chosenProfiles(Path module) {
    List<Path> files =
        new ArrayList<>(List.of(module.resolve(".settings/org.eclipse.m2e.core.prefs")));
    for (Path folder = module; folder != null; folder = folder.getParent()) {
      files.add(folder.resolve(".mvn/maven.config"));
    }
    Set<String> chosen = new HashSet<>();
    for (Path file : files) {
      CHOSEN_PROFILES
          .matcher(LocalRepository.textOf(file).replace("\\", ""))
          .results()
          .forEach(match -> Collections.addAll(chosen, match.group(1).split(", *", -1)));
    }
    return chosen;
  }

  private List<String> flags(boolean forTests) {
    List<Element> configurations = new ArrayList<>();
    for (Element plugin : compilerPlugins()) {
      for (Element execution : Pom.all(plugin, "executions/execution")) {
        if (Pom.text(execution, "id")
            .equals(forTests ? "default-testCompile" : "default-compile")) {
          configurations.addAll(Pom.all(execution, "configuration"));
        }
      }
    }
    compilerPlugins().forEach(plugin -> configurations.addAll(Pom.all(plugin, "configuration")));
    List<Element> values = new ArrayList<>();
    for (Element list : each(configurations, "compilerArgs")) {
      values.addAll(0, Pom.all(list, "*"));
      if (!list.getAttribute("combine.children").equals("append")) {
        break;
      }
    }
    List<Element> single = forTests ? each(configurations, "testCompilerArgument") : List.of();
    (single.isEmpty() ? each(configurations, "compilerArgument") : single)
        .stream().limit(1).forEach(values::add);
    return values.stream().map(value -> interpolate(value.getTextContent(), MOST_PARENTS)).toList();
  }

  private List<Element> compilerPlugins() {
    return Stream.of("build/plugins/plugin", "build/pluginManagement/plugins/plugin")
        .flatMap(path -> each(sections, path).stream())
        .filter(plugin -> Pom.text(plugin, "artifactId").equals("maven-compiler-plugin"))
        .toList();
  }

  private static List<Element> each(List<Element> starts, String path) {
    return starts.stream().flatMap(start -> Pom.all(start, path).stream()).toList();
  }

  /** A property that no pom defines, such as a folder, stays as it is. */
  private String interpolate(String text, int depth) {
    return PROPERTY
        .matcher(text)
        .replaceAll(
            match -> {
              List<Element> values =
                  depth == 0 ? List.of() : each(sections, "properties/" + match.group(1));
              return Matcher.quoteReplacement(
                  values.isEmpty()
                      ? match.group()
                      : interpolate(values.get(0).getTextContent(), depth - 1));
            });
  }
}

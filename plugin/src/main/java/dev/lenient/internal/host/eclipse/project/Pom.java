package dev.lenient.internal.host.eclipse.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** One {@code pom.xml}, as it is written. */
record Pom(Path file, Element root) {
  /** Null if it is missing or broken, which Maven's own support in the editor shows. */
  static @Nullable Pom read(Path file) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      DocumentBuilder builder = factory.newDocumentBuilder();
      builder.setErrorHandler(new DefaultHandler());
      return Files.isRegularFile(file)
          ? new Pom(file, builder.parse(file.toFile()).getDocumentElement())
          : null;
    } catch (IOException | SAXException | ParserConfigurationException e) {
      return null;
    }
  }

  /** The elements at a path of names; {@code *} is any name. */
  static List<Element> all(Element start, String path) {
    List<Element> found = List.of(start);
    for (String name : path.split("/", -1)) {
      List<Element> children = new ArrayList<>();
      for (Element parent : found) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
          if (child instanceof Element element
              && (name.equals("*") || name.equals(element.getTagName()))) {
            children.add(element);
          }
        }
      }
      found = children;
    }
    return found;
  }

  /** Empty if there is no such element. */
  static String text(Element start, String path) {
    return all(start, path).stream()
        .findFirst()
        .map(element -> element.getTextContent().strip())
        .orElse("");
  }

  /** From the checkout, or else from the local repository. */
  @Nullable Pom parent(Supplier<Path> repository) {
    String name = text(root, "parent/artifactId");
    if (name.isEmpty()) {
      return null;
    }
    Path near =
        file.resolveSibling(
                all(root, "parent/relativePath").isEmpty()
                    ? ".."
                    : text(root, "parent/relativePath"))
            .normalize();
    Pom parent = read(Files.isDirectory(near) ? near.resolve("pom.xml") : near);
    if (parent != null
        && !parent.file.equals(file)
        && text(parent.root, "artifactId").equals(name)) {
      return parent;
    }
    String version = text(root, "parent/version");
    return read(
        repository
            .get()
            .resolve(
                Path.of(
                    text(root, "parent/groupId").replace('.', '/'),
                    name,
                    version,
                    name + "-" + version + ".pom")));
  }

  /** Its active profiles, and then the project itself, as the earlier wins. */
  List<Element> sections(Set<String> chosen, Path module) {
    List<Element> profiles = new ArrayList<>(all(root, "profiles/profile"));
    profiles.removeIf(profile -> chosen.contains("!" + text(profile, "id")));
    List<Element> active = new ArrayList<>(profiles);
    active.removeIf(
        profile -> !chosen.contains(text(profile, "id")) && !activatesItself(profile, module));
    if (active.isEmpty()) {
      profiles.stream()
          .filter(profile -> text(profile, "activation/activeByDefault").equals("true"))
          .forEach(active::add);
    }
    Collections.reverse(active);
    active.add(root);
    return active;
  }

  private static boolean activatesItself(Element profile, Path module) {
    List<Element> conditions = new ArrayList<>(all(profile, "activation/*"));
    conditions.removeIf(condition -> condition.getTagName().equals("activeByDefault"));
    return !conditions.isEmpty()
        && conditions.stream().allMatch(condition -> holds(condition, module));
  }

  private static boolean holds(Element condition, Path module) {
    if (condition.getTagName().equals("file")) {
      boolean wanted = !text(condition, "exists").isEmpty();
      String path =
          text(condition, wanted ? "exists" : "missing")
              .replaceFirst("^\\$\\{(project\\.)?basedir}", ".");
      return Files.exists(module.resolve(path)) == wanted;
    }
    String name = text(condition, "name");
    String value = text(condition, "value");
    String bare = name.replaceFirst("^!", "");
    String actual = bare.startsWith("env.") ? System.getenv(bare.substring("env.".length())) : null;
    return condition.getTagName().equals("property")
        && (value.isEmpty()
            ? (actual == null) == name.startsWith("!")
            : value.replaceFirst("^!", "").equals(actual) != value.startsWith("!"));
  }
}

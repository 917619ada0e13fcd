package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCImport;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The annotations by which a runner finds a test, and what prepares each test. */
enum TestFramework {
  JUPITER("org.junit.jupiter.api.", "BeforeEach"),
  TESTNG("org.testng.annotations.", "BeforeMethod"),
  JUNIT4("org.junit.", "Before");

  private final String prefix;
  private final String setUp;

  TestFramework(String prefix, String setUp) {
    this.prefix = prefix;
    this.setUp = setUp;
  }

  /** Of those on the class path, the first that the source imports from; else the first of all. */
  static @Nullable TestFramework of(RepairSite site) {
    List<TestFramework> present =
        Stream.of(values()).filter(each -> each.find("Test", site) != null).toList();
    List<String> imports =
        site.unit().defs.stream().filter(JCImport.class::isInstance).map(JCTree::toString).toList();
    Optional<TestFramework> ofTest =
        present.stream()
            .filter(
                each ->
                    imports.stream()
                        .anyMatch(
                            line ->
                                line.contains(each.prefix + "Test;")
                                    || line.contains(each.prefix + "*")))
            .findFirst();
    return ofTest
        .or(
            () ->
                present.stream()
                    .filter(each -> imports.stream().anyMatch(line -> line.contains(each.prefix)))
                    .findFirst())
        .or(() -> present.stream().findFirst())
        .orElse(null);
  }

  String setUp() {
    return setUp;
  }

  void annotate(Symbol declaration, String name, RepairSite site) {
    ClassSymbol annotation = find(name, site);
    if (annotation != null && declaration.attribute(annotation) == null) {
      declaration.appendAttributes(
          com.sun.tools.javac.util.List.of(
              new Attribute.Compound(annotation.type, com.sun.tools.javac.util.List.nil())));
    }
  }

  private @Nullable ClassSymbol find(String name, RepairSite site) {
    try {
      return ClassFinder.instance(site.context())
          .loadClass(site.unit().modle, site.name(prefix + name));
    } catch (CompletionFailure e) {
      return null;
    }
  }
}

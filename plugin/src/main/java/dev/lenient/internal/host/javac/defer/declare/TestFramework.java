package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.util.Pair;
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
    List<String> imports = importsAt(site);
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

  static boolean isImportedAt(RepairSite site) {
    return importsAt(site).stream()
        .anyMatch(line -> Stream.of(values()).anyMatch(each -> line.contains(each.prefix)));
  }

  /** By the text, since an import may be lost with its file or its keyword. */
  private static List<String> importsAt(RepairSite site) {
    return site.text().lines().filter(line -> line.contains("org.")).toList();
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

  /**
   * Jupiter then accepts a {@code @BeforeAll} that is not static, and else gives up its whole run.
   */
  void shareInstance(Symbol type, RepairSite site) {
    ClassSymbol annotation = find("TestInstance", site);
    if (annotation != null
        && type.attribute(annotation) == null
        && annotation.members().findFirst(site.name("value")) instanceof MethodSymbol value
        && value.getReturnType().tsym.members().findFirst(site.name("PER_CLASS"))
            instanceof VarSymbol shared) {
      Attribute constant = new Attribute.Enum(shared.type, shared);
      type.appendAttributes(
          com.sun.tools.javac.util.List.of(
              new Attribute.Compound(
                  annotation.type, com.sun.tools.javac.util.List.of(Pair.of(value, constant)))));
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

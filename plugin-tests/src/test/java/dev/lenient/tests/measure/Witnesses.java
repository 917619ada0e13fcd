package dev.lenient.tests.measure;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * Tests that are added to a module, each of which goes by something outside the code. Few libraries
 * have such tests of their own. Each change turns one of them from passed to failed, or back.
 */
final class Witnesses {
  static final String PACKAGE = "witness";

  private static final String TESTS =
      """
      package witness;
      import java.io.File; import java.nio.file.*; import java.util.*;
      public class WitnessTest {
        static void demand(boolean truth) { if (!truth) { throw new AssertionError(); } }
        public static class Good implements Runnable { public void run() {} }
        public static class Bad implements Runnable { public void run() { demand(false); } }
        @TEST public void file() throws Exception { demand(Files.readAllBytes(Paths.get("witness/read"))[0] == '0'); }
        @TEST public void absentFile() { demand(!new File("witness/absent").exists()); }
        @TEST public void absentResource() { demand(getClass().getResource("absent") == null); }
        @TEST public void service() { ServiceLoader.load(Runnable.class).forEach(Runnable::run); }
        @TEST public void scan() throws Exception {
          for (String name : new File(getClass().getResource("WitnessTest.class").toURI()).getParentFile().list()) {
            demand(!name.endsWith(".class") || !Class.forName("witness." + name.replace(".class", "")).isAnnotationPresent(Deprecated.class));
          }
        }
        @TEST public void jar() throws Exception { demand(getClass().getResourceAsStream("/witness.txt").read() == '0'); }
        @TEST public void jdk() { demand(System.getProperty("java.specification.version").equals("17")); }
        @TEST public void property() { demand(!"1".equals(System.getProperty("witness"))); }
        @TEST public void flag() { boolean isOn = false; assert isOn = true; demand(isOn); }
        @TEST public void environment() { demand(!"1".equals(System.getenv("WITNESS"))); }
        @TEST public void buildFile() { demand(System.getenv("WITNESS_OF_POM") != null); }
      }
      """;

  private final Retested module;
  private final Map<String, Runnable> changes = new TreeMap<>();
  private final Set<String> changed = new TreeSet<>();

  Witnesses(Retested module) {
    this.module = module;
    String pom = Folders.read(module.root.resolve("pom.xml"));
    String test =
        pom.contains("<artifactId>junit</artifactId>")
            ? "@org.junit.Test"
            : "@org.junit.jupiter.api.Test";
    Path jar = module.root.resolveSibling("witness.jar");
    write("src/test/java/witness/WitnessTest.java", TESTS.replace("@TEST", test));
    module.properties.put("maven.test.additionalClasspath", jar.toString());
    module.environment.put("WITNESS_OF_POM", "0");
    add("file", on -> write("witness/read", on ? "1" : "0"));
    add("absent file", on -> write("witness/absent", on ? "" : null));
    add("new resource", on -> write("src/test/resources/witness/absent", on ? "" : null));
    add(
        "service file",
        on ->
            write(
                "src/test/resources/META-INF/services/java.lang.Runnable",
                "witness.WitnessTest$" + (on ? "Bad" : "Good")));
    add(
        "scanned class",
        on ->
            write(
                "src/test/java/witness/Found.java",
                on ? "package witness; @Deprecated class Found {}" : null));
    add("jar", on -> pack(jar, on ? "1" : "0"));
    add(
        "JDK",
        on ->
            module.properties.put(
                "jvm", (on ? Jdk.newest() : Jdk.installed().get(0)).tool("java").toString()));
    add("property", on -> module.properties.put("witness", on ? "1" : "0"));
    add("flag", on -> module.properties.put("enableAssertions", String.valueOf(!on)));
    add("environment", on -> module.environment.put("WITNESS", on ? "1" : "0"));
    add(
        "build file",
        on ->
            write(
                "pom.xml",
                pom.replaceFirst(
                    "</properties>",
                    on
                        ? "<surefire.excludedEnvironmentVariables>WITNESS_OF_POM</surefire.excludedEnvironmentVariables>$0"
                        : "$0")));
  }

  Map<String, Runnable> changes() {
    return changes;
  }

  /** Takes what makes a change, or takes it back. */
  private void add(String kind, Consumer<Boolean> change) {
    change.accept(false);
    changes.put(kind, () -> change.accept(changed.add(kind) || !changed.remove(kind)));
  }

  private void write(String file, String text) {
    module.write(file, text == null ? null : text.getBytes(UTF_8));
  }

  private static void pack(Path jar, String text) {
    Folders.write(jar.resolveSibling("witness.txt"), text);
    new Command(Jdk.installed().get(0).tool("jar"), "cf", jar, "witness.txt")
        .in(jar.getParent())
        .run()
        .ok();
  }
}

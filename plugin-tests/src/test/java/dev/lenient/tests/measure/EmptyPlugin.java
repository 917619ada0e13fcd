package dev.lenient.tests.measure;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Jdk;
import java.nio.file.Path;
import java.util.List;

/** The floor: what javac charges for any plugin at all. */
final class EmptyPlugin {
  private static final String SOURCE =
      """
      public class Empty implements com.sun.source.util.Plugin {
        public String getName() { return "Empty"; }
        public void init(com.sun.source.util.JavacTask task, String... arguments) {}
      }
      """;

  private EmptyPlugin() {}

  static Path jarIn(Path scratch) {
    Jdk oldest = Jdk.installed().get(0);
    Path content = Folders.fresh(scratch);
    oldest.javac(Folders.write(content.resolve("Empty.java"), SOURCE)).run().ok();
    Folders.write(content.resolve("META-INF/services/com.sun.source.util.Plugin"), "Empty");
    Path jar = Folders.fresh(scratch).resolve("empty.jar");
    new Command(oldest.tool("jar"), "cf", jar, "-C", content, ".").run().ok();
    return jar;
  }

  static List<String> flags(Path jar) {
    return Command.flatten("-processorpath", jar, "-Xplugin:Empty");
  }
}

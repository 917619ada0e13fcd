package dev.lenient.tests.support;

import java.nio.file.Path;
import java.util.List;

/** A folder that is a git work tree, so that patches and reports are relative to it. */
public record WorkTree(Path root) {
  public static WorkTree at(Path root) {
    new Command("git", "init", "-q", root).run().ok();
    return new WorkTree(root);
  }

  public Path patch() {
    return root.resolve("lenient.patch");
  }

  /** The flags that write the patch. */
  public List<String> fixing(String... arguments) {
    return Project.lenient(String.join(" ", arguments), "fix='" + patch() + "'");
  }

  /** The places that the patch lists. */
  public List<String> remarks() {
    return Folders.read(patch()).lines().filter(line -> line.matches("# .*:\\d+: .*")).toList();
  }

  public void apply() {
    new Command("git", "apply", "--whitespace=nowarn", patch()).in(root).run().ok();
  }
}

package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.settings.UsageException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Has Maven load the jar as a core extension, which needs no file or setting. */
final class MavenLaunch implements Launch {
  private static final String EXTENSIONS = "maven.ext.class.path";

  /** That cache goes by the pom, and would take a lenient result for a strict one. */
  private static final String BUILD_CACHE = "maven.build.cache.enabled";

  @Override
  public Path projectFolder(List<String> given) {
    return Launch.pathAfter(
        given,
        List.of("-f", "--file", "-file"),
        List.of("-fae", "-ff", "-fn", "-fos", "-fail-at-end", "-fail-fast", "-fail-never"));
  }

  @Override
  public Site site(List<String> given) {
    return Site.of("Maven", projectFolder(given), "target", "pom.xml");
  }

  @Override
  public List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException {
    StartupFiles environment =
        new StartupFiles(
            System.getenv().getOrDefault("MAVEN_SKIP_RC", "").isEmpty()
                ? List.of("/usr/local/etc/mavenrc", "/etc/mavenrc", "~/.mavenrc")
                : List.of());
    environment.demandFitJdk();
    List<String> arguments = new ArrayList<>(given);
    MavenProperties.take(BUILD_CACHE, arguments);
    String others = MavenProperties.take(EXTENSIONS, arguments);
    if (others == null) {
      others =
          new MavenProperties(program, projectFolder(given), environment).configured(EXTENSIONS);
    }
    List<String> own = run.properties();
    own.add("-D" + BUILD_CACHE + "=false");
    if (run.putsOffGates()) {
      own.add("-D" + BuildOptions.GATES + "=true");
    }
    // Maven does not tell its extensions whether that is the user's wish, or only its default.
    if (Collections.disjoint(given, List.of("-ff", "--fail-fast"))) {
      own.add("-D" + BuildOptions.GOES_ON + "=true");
    }
    own.add(
        "-D"
            + EXTENSIONS
            + "="
            + Programs.ownJar()
            + (others == null || others.isEmpty() ? "" : File.pathSeparator + others));
    if (run.isFixing()) {
      // Right after the user's words, the goal could become the value of an option such as --color.
      arguments.addAll(own);
      arguments.add("test-compile");
    } else {
      arguments.addAll(0, own);
    }
    return arguments;
  }
}

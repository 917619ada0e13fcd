package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Has Ant load a listener from the jar, which changes each task just before it runs. */
final class AntLaunch implements Launch {
  @Override
  public Path projectFolder(List<String> given) {
    return Launch.pathAfter(given, List.of("-f", "-file", "-buildfile"), List.of("-find"));
  }

  @Override
  public Site site(List<String> given) {
    return Site.of("Ant", projectFolder(given), "build", "build.xml");
  }

  @Override
  public List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException {
    new StartupFiles(List.of("/etc/ant.conf", "~/.ant/ant.conf", "~/.antrc")).demandFitJdk();
    if (run.tests().retest() || run.tests().skipsBlocked()) {
      System.err.println("lenient: retest and blocked=skip have no effect under Ant");
    }
    List<String> arguments = new ArrayList<>(List.of("-lib", Programs.ownJar().toString()));
    arguments.addAll(List.of("-listener", "dev.lenient.internal.host.tools.hooks.AntListener"));
    arguments.addAll(run.properties());
    arguments.addAll(given);
    return arguments;
  }
}

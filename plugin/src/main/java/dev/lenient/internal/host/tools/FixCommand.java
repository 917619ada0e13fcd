package dev.lenient.internal.host.tools;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.fixrun.Fact;
import dev.lenient.internal.core.fixrun.FixFolder;
import dev.lenient.internal.core.output.OutputFile;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.output.WorkingFolder;
import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.text.Change;
import dev.lenient.internal.core.text.PatchFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * {@code fix [ARGUMENT...] COMMAND...}: compiles every module, and joins their parts of the patch.
 */
public final class FixCommand {
  private FixCommand() {}

  /** Returns the exit status. */
  public static int run(List<String> words) throws UsageException, IOException {
    Invocation invocation = Invocation.read("fix", List.of(), words);
    Path output =
        requireNonNullElse(
            new ArgumentParser(invocation.arguments()).settings().fix(), Path.of("strict.patch"));
    try {
      OutputFile.probe(output);
    } catch (IOException e) {
      throw new UsageException(
          OutputFile.explain(output, e).replace("[lenient] ", "")
              + ", as in: fix fix=other.patch mvn");
    }
    RunFolder folder = new RunFolder();
    Runtime.getRuntime().addShutdownHook(new Thread(folder::delete));
    FixFolder run = new FixFolder(folder.path(), baseOf(invocation), 0);
    Set<FixFolder.Line> heard = new HashSet<>();
    while (true) {
      int status = invocation.run(run, false);
      if (status != 0) {
        System.err.println(
            "lenient: no patch was written, as the build failed; repair its errors first");
        return status;
      }
      if (!heard.addAll(run.feedback())) {
        break;
      }
      System.out.println("lenient: compiling once more, as one module's part depends on another's");
      run = run.nextPass();
    }
    join(run, output).forEach(System.out::println);
    return 0;
  }

  private static Path baseOf(Invocation invocation) {
    Path project = SourcePaths.real(invocation.launch().projectFolder(invocation.rest()));
    project = Files.isRegularFile(project) ? requireNonNull(project.getParent()) : project;
    return requireNonNullElse(WorkingFolder.nearest(project, ".git"), project);
  }

  /** Writes the patch, and returns what to say about it. */
  private static List<String> join(FixFolder run, Path output) throws UsageException, IOException {
    List<byte[]> parts = run.patches();
    if (parts.isEmpty()) {
      throw UsageException.failure(
          "no patch was written, as the command compiled no Java source with a javac of JDK 17 or later");
    }
    List<FixFolder.Line> failures = run.all(Fact.FAILS);
    if (!failures.isEmpty()) {
      throw UsageException.failure(
          "no patch was written, as "
              + failures.get(0).subject()
              + " has errors in its syntax or declarations; repair those first");
    }
    PatchFile patch = new PatchFile();
    parts.forEach(part -> patch.addAll(PatchFile.parse(part)));
    byte[] content = patch.render(OutputFile.markOf(List.of(), parts));
    if (content.length > 0 || Files.exists(output)) {
      OutputFile.replace(output, content);
    }
    Map<Change, Integer> counts = new EnumMap<>(Change.class);
    for (FixFolder.Line line : run.all(Fact.COUNTS)) {
      counts.merge(Change.valueOf(line.subject()), Integer.parseInt(line.value()), Integer::sum);
    }
    return new FixSummary(patch, SourcePaths.real(output), run.base()).lines(counts);
  }
}

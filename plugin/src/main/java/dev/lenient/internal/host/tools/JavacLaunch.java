package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.core.settings.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts javac itself. */
final class JavacLaunch implements Launch {
  @Override
  public Path projectFolder(List<String> given) {
    return Path.of("");
  }

  @Override
  public Site site(List<String> given) {
    return Site.of("javac", Path.of(""), "target", "");
  }

  @Override
  public boolean keepsRecordings() {
    return false;
  }

  @Override
  public List<String> arguments(Path program, List<String> given, BuildRun run)
      throws UsageException, IOException {
    String unfit = Programs.whyUnfit(program);
    if (unfit != null) {
      throw new UsageException(unfit);
    }
    List<String> arguments = new ArrayList<>(given);
    arguments.addAll(JavacWords.forJvm(given));
    arguments.addAll(JavacWords.forProcessorModules(given, Programs.ownJar()));
    arguments.addAll(BuildOptions.asJavacOptions(run.optionsWithJournal(), Path.of("")));
    return arguments;
  }

  /** Any status but 1 means that javac has compiled, or has not got as far. */
  @Override
  public void ended(int status, Journal journal) throws IOException {
    if (status == 1 && !journal.whole().has(Note.Started.class)) {
      System.err.println("lenient: " + JavacWords.NOT_STARTED);
    }
  }
}

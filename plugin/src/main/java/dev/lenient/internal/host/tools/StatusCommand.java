package dev.lenient.internal.host.tools;

import dev.lenient.internal.core.settings.ArgumentParser;
import dev.lenient.internal.core.settings.UsageException;
import dev.lenient.internal.core.verdict.LastVerdict;
import dev.lenient.internal.core.verdict.ProjectSources;
import dev.lenient.internal.core.verdict.VerdictFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** {@code status [verdict=FILE]}. */
public final class StatusCommand {
  private static final String REMEDY = "; run the tests, as in: lenient quiet mvn test";

  private record Found(Path top, LastVerdict.Store store, LastVerdict verdict) {}

  private StatusCommand() {}

  /** Returns the command's exit status. */
  public static int run(List<String> words) throws UsageException {
    ArgumentParser parser = new ArgumentParser(words);
    if (!words.stream().allMatch(word -> word.startsWith("verdict="))) {
      throw new UsageException("status takes only verdict=FILE");
    } else if (!parser.problems().isEmpty()) {
      throw new UsageException(String.join("\n", parser.problems()));
    }
    Path file = parser.testOptions().verdict();
    try {
      Found last = newest();
      if (!ProjectSources.in(last.top()).fingerprint().equals(last.verdict().fingerprint())) {
        throw new UsageException("the sources have changed since the last verdict" + REMEDY);
      } else if (file != null) {
        write(file, Files.readAllBytes(last.store().json()));
      }
      Terminal.print(last.verdict().lines());
      return last.verdict().status();
    } catch (IOException e) {
      throw new UsageException("cannot read the last verdict (" + e + ")" + REMEDY);
    }
  }

  private static void write(Path file, byte[] json) throws UsageException {
    try {
      new VerdictFile(file).write(json);
    } catch (IOException e) {
      throw new UsageException(VerdictPrinter.explained(file, e));
    }
  }

  /** A module may have been built by itself, or with the project around it. */
  private static Found newest() throws UsageException {
    List<Found> all = new ArrayList<>();
    for (Path top = Path.of("").toAbsolutePath(); top != null; top = top.getParent()) {
      for (String output : List.of("target", "build")) {
        LastVerdict.Store store = VerdictPrinter.storeIn(top.resolve(output));
        Optional<LastVerdict> last = store.read();
        if (last.isPresent()) {
          all.add(new Found(top, store, last.get()));
        }
      }
      if (!all.isEmpty() && !Files.exists(top.resolveSibling("pom.xml"))) {
        break;
      }
    }
    return all.stream()
        .max(Comparator.comparingLong(each -> each.store().json().toFile().lastModified()))
        .orElseThrow(
            () -> new UsageException("there is no verdict in this folder or above it" + REMEDY));
  }
}

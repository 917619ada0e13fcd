package dev.lenient.internal.host.javac.defer;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Ends a compilation that has deferred errors: counts them, and sees that they do not last. */
final class DeferredSummary implements Stage {
  private static final long MARGIN_MILLIS = 1000;

  private final Context context;
  private final LogWriter log;
  private final DeferredErrors errors;

  DeferredSummary(Context context, LogWriter log, DeferredErrors errors) {
    this.context = context;
    this.log = log;
    this.errors = errors;
  }

  @Override
  public void compiled() {
    for (JCCompilationUnit unit : errors.changedUnits()) {
      try {
        backdate(unit, context.get(JavaFileManager.class));
      } catch (IOException e) {
        log.tell("[lenient] rebuild " + unit.sourcefile.getName() + " by hand later: " + e);
      }
    }
    if (errors.any() && !log.hasErrors()) {
      List<JCDiagnostic> all = errors.all();
      log.tell("[lenient] " + count(all.size(), "error") + " deferred to run time" + byCause(all));
    }
  }

  /** A line for each cause that has more than one error, the largest first. */
  private String byCause(List<JCDiagnostic> all) {
    Map<String, List<JCDiagnostic>> groups = new TreeMap<>();
    all.forEach(
        error -> groups.computeIfAbsent(causeOf(error), key -> new ArrayList<>()).add(error));
    return groups.entrySet().stream()
        .filter(group -> group.getValue().size() > 1)
        .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
        .map(
            group -> {
              long files =
                  group.getValue().stream().map(JCDiagnostic::getSource).distinct().count();
              return "\n"
                  + group.getValue().size()
                  + " in "
                  + count(files, "file")
                  + ": "
                  + group.getKey();
            })
        .collect(joining());
  }

  private String causeOf(JCDiagnostic error) {
    Name unknown = Errors.unknownName(error);
    if (unknown != null) {
      return "cannot find " + unknown;
    }
    String text = log.messages().text(error).lines().findFirst().orElse("");
    return text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
  }

  private static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /**
   * Makes a class look older than its source. Maven, Ant and javac then compile it again in every
   * build, so it cannot outlive {@code defer}, or the repair of its cause.
   */
  private static void backdate(JCCompilationUnit unit, JavaFileManager files) throws IOException {
    Path source = SourcePaths.onDisk(unit.sourcefile.toUri());
    if (source == null) {
      return;
    }
    JavaFileManager.Location output = StandardLocation.CLASS_OUTPUT;
    if (files.hasLocation(StandardLocation.MODULE_SOURCE_PATH)) {
      output = files.getLocationForModule(output, unit.modle.name.toString());
    }
    for (JCTree tree : unit.defs) {
      if (tree instanceof JCClassDecl type && type.sym != null) {
        String name = type.sym.flatname.toString();
        Path written =
            SourcePaths.onDisk(
                files
                    .getJavaFileForOutput(output, name, JavaFileObject.Kind.CLASS, unit.sourcefile)
                    .toUri());
        if (written != null && Files.exists(written)) {
          Files.setLastModifiedTime(
              written,
              FileTime.fromMillis(Files.getLastModifiedTime(source).toMillis() - MARGIN_MILLIS));
        }
      }
    }
  }
}

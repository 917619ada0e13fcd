package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Ends a compilation that has deferred errors: counts them, and sees that they do not last. */
public final class DeferredSummary implements Stage {
  private static final long MARGIN_MILLIS = 1000;

  private final Context context;
  private final LogWriter log;
  private final ErrorDeferrer deferrer;

  public DeferredSummary(Context context, LogWriter log, ErrorDeferrer deferrer) {
    this.context = context;
    this.log = log;
    this.deferrer = deferrer;
  }

  @Override
  public void compiled() {
    for (JCCompilationUnit unit : deferrer.affectedUnits()) {
      try {
        backdate(unit, context.get(JavaFileManager.class));
      } catch (IOException e) {
        log.tell("[lenient] rebuild " + unit.sourcefile.getName() + " by hand later: " + e);
      }
    }
    int count = deferrer.count();
    if (count > 0 && !log.hasErrors()) {
      log.tell(
          "[lenient] " + count + (count == 1 ? " error" : " errors") + " deferred to run time");
    }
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

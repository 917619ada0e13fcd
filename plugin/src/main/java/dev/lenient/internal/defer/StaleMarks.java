package dev.lenient.internal.defer;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import dev.lenient.internal.output.SourcePaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Makes a class with a deferred error look older than its source. Maven, Ant and javac then compile
 * it again in every build, so it cannot outlive {@code defer}, or the repair of its cause.
 */
public final class StaleMarks {
  private static final long MARGIN_MILLIS = 1000;

  private StaleMarks() {}

  public static void apply(JCCompilationUnit unit, JavaFileManager files) throws IOException {
    Path source = SourcePaths.onDisk(unit.sourcefile);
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
                files.getJavaFileForOutput(
                    output, name, JavaFileObject.Kind.CLASS, unit.sourcefile));
        if (written != null && Files.exists(written)) {
          Files.setLastModifiedTime(
              written,
              FileTime.fromMillis(Files.getLastModifiedTime(source).toMillis() - MARGIN_MILLIS));
        }
      }
    }
  }
}

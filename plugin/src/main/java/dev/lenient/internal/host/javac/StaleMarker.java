package dev.lenient.internal.host.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.core.build.BuildOptions;
import dev.lenient.internal.core.build.Journal;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Makes each class of a source that javac would have refused look older than that source. Maven,
 * Ant and javac then compile it again in every build, so it outlives neither the leniency nor its
 * cause.
 */
final class StaleMarker implements Stage {
  private final Context context;
  private final LogWriter log;
  private final PendingFindings findings;
  private final List<ClassSymbol> written = new ArrayList<>();

  StaleMarker(Context context, LogWriter log, PendingFindings findings) {
    this.context = context;
    this.log = log;
    this.findings = findings;
  }

  @Override
  public void generating(ClassSymbol type) {
    if (type.owner instanceof PackageSymbol) {
      written.add(type);
    }
  }

  @Override
  public void compiled() {
    boolean underBuild = Options.instance(context).isSet(BuildOptions.ARGUMENTS);
    for (ClassSymbol type : written) {
      // A build that names Lenient itself is as lenient the next time, but an error may be gone.
      if (underBuild
          ? findings.hasAffected(type.sourcefile)
          : findings.hasDeferredIn(type.sourcefile)) {
        try {
          mark(type);
        } catch (IOException e) {
          log.tell("[lenient] rebuild " + type.sourcefile.getName() + " by hand later: " + e);
        }
      }
    }
  }

  private void mark(ClassSymbol type) throws IOException {
    JavaFileManager files = context.get(JavaFileManager.class);
    JavaFileManager.Location output = StandardLocation.CLASS_OUTPUT;
    if (files.hasLocation(StandardLocation.MODULE_SOURCE_PATH)) {
      output = files.getLocationForModule(output, type.packge().modle.name.toString());
    }
    JavaFileObject file =
        files.getJavaFileForOutput(
            output, type.flatname.toString(), JavaFileObject.Kind.CLASS, type.sourcefile);
    Path classFile = SourcePaths.onDisk(file.toUri());
    Path source = SourcePaths.onDisk(type.sourcefile.toUri());
    String journal = Options.instance(context).get(BuildOptions.JOURNAL);
    if (classFile == null || source == null) {
      return;
    }
    if (journal == null) {
      Journal.backdate(classFile, source);
    } else {
      new Journal(Path.of(BuildOptions.decode(journal).get(0))).backdateLater(classFile, source);
    }
  }
}

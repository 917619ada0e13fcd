package dev.lenient.internal.host.javac;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.Staleness;
import dev.lenient.internal.core.marks.ToleratedMarks;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.protocol.BuildOptions;
import dev.lenient.internal.core.protocol.Journal;
import dev.lenient.internal.core.protocol.Note;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.PendingFindings;
import dev.lenient.internal.host.javac.log.Stage;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Makes each class of a source that javac would have refused look older than any source, as soon as
 * it is written. Maven, Ant and javac then compile it again in every build, so it outlives neither
 * the leniency nor its cause, however this build ends.
 */
final class StaleMarker implements Stage {
  private final Context context;
  private final LogWriter log;
  private final PendingFindings findings;

  private boolean hasMarked;

  StaleMarker(Context context, LogWriter log, PendingFindings findings) {
    this.context = context;
    this.log = log;
    this.findings = findings;
  }

  @Override
  public void generated(ClassSymbol type) {
    // A build that names Lenient itself is as lenient the next time, but an error may be gone.
    boolean underBuild = Options.instance(context).isSet(BuildOptions.ARGUMENTS);
    if (type != null
        && (underBuild
            ? findings.hasAffected(type.sourcefile)
            : findings.hasDeferredIn(type.sourcefile))) {
      try {
        mark(fileOf(type.packge(), type.flatname.toString(), type.sourcefile), type.sourcefile);
      } catch (IOException e) {
        log.tell("[lenient] rebuild " + type.sourcefile.getName() + " by hand later: " + e);
      }
    }
  }

  JavaFileObject fileOf(PackageSymbol home, String type, JavaFileObject source) throws IOException {
    JavaFileManager files = context.get(JavaFileManager.class);
    JavaFileManager.Location output = StandardLocation.CLASS_OUTPUT;
    if (files.hasLocation(StandardLocation.MODULE_SOURCE_PATH)) {
      output = files.getLocationForModule(output, home.modle.name.toString());
    }
    return files.getJavaFileForOutput(output, type, JavaFileObject.Kind.CLASS, source);
  }

  void mark(JavaFileObject file, JavaFileObject source) throws IOException {
    ToleratedErrors tolerated = ToleratedErrors.of(context);
    mark(file, source, tolerated == null ? List.of() : tolerated.take(source));
  }

  void mark(JavaFileObject file, JavaFileObject source, List<ErrorMark> marks) throws IOException {
    Path classFile = SourcePaths.onDisk(file.toUri());
    if (classFile == null || !Files.exists(classFile)) {
      return;
    }

    if (!marks.isEmpty()) {
      Files.write(classFile, ToleratedMarks.added(Files.readAllBytes(classFile), marks));
    }
    Staleness.mark(classFile, source.getLastModified());
    String journalFile = Options.instance(context).get(BuildOptions.JOURNAL);
    if (journalFile != null) {
      Journal journal = Journal.of(journalFile);
      if (!hasMarked) {
        journal.add(new Note.Backdated());
      }
      if (findings.hasDeferredIn(source) || !marks.isEmpty()) {
        journal.add(new Note.Compiled(classFile.toAbsolutePath()));
      }
    }
    hasMarked = true;
  }
}

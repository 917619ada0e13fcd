package dev.lenient.internal.host.javac;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.MarkCarrier;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.host.javac.defer.DeferStages;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.tools.JavaFileObject;

/**
 * Gives a source that has errors and no class a class file, by which the verdict, {@code check} and
 * the next build know of them. No Java code can name it: {@code Shop.java} gets {@code Shop-info}.
 */
final class ClasslessSources implements Stage {
  private static final String PACKAGE_INFO = "package-info";

  private final Context context;
  private final LogWriter log;
  private final DeferStages defer;
  private final StaleMarker files;
  private final List<JCCompilationUnit> units = new ArrayList<>();
  private final Set<JavaFileObject> withClass = new HashSet<>();
  private final Set<Symbol> describedPackages = new HashSet<>();

  ClasslessSources(Context context, LogWriter log, DeferStages defer, StaleMarker files) {
    this.context = context;
    this.log = log;
    this.defer = defer;
    this.files = files;
  }

  @Override
  public void parsed(JCCompilationUnit unit) {
    units.add(unit);
  }

  @Override
  public void generated(ClassSymbol type) {
    if (type != null && type.name.contentEquals(PACKAGE_INFO)) {
      describedPackages.add(type.packge());
    } else if (type != null) {
      withClass.add(type.sourcefile);
    }
  }

  @Override
  public void compiled() {
    for (JCCompilationUnit unit : units) {
      try {
        if (unit.packge != null && !log.hasErrors() && !Processing.isProcOnly(context)) {
          update(unit);
        }
      } catch (IOException e) {
        log.fail("[lenient] cannot record the errors of " + unit.sourcefile.getName() + ": " + e);
      }
    }
  }

  private void update(JCCompilationUnit unit) throws IOException {
    Path source = SourcePaths.onDisk(unit.sourcefile.toUri());
    if (source == null) {
      return;
    }
    String file = String.valueOf(source.getFileName());
    boolean isPackageInfo = file.equals(PACKAGE_INFO + ".java");
    String simple =
        isPackageInfo ? PACKAGE_INFO : file.replace(".java", "").replace('.', '-') + "-info";
    PackageSymbol home = homeOf(unit, source);
    String name = home.isUnnamed() ? simple : home.fullname + "." + simple;
    JavaFileObject carrier = files.fileOf(home, name, unit.sourcefile);
    boolean isJavacs = isPackageInfo && describedPackages.contains(home);
    List<DeferredError> errors =
        withClass.contains(unit.sourcefile) ? List.of() : defer.errorsIn(unit);
    if (!errors.isEmpty()) {
      byte[] plain = isJavacs ? read(carrier) : MarkCarrier.empty(name.replace('.', '/'), file);
      try (OutputStream out = carrier.openOutputStream()) {
        out.write(MarkCarrier.marked(plain, errors));
      }
      files.mark(carrier, unit.sourcefile);
    } else if (carrier.getLastModified() != 0 && ClassOutline.mayBeDeferred(read(carrier))) {
      carrier.delete();
    }
  }

  /** Its package line may be what is broken, and a module must have no class outside a package. */
  private PackageSymbol homeOf(JCCompilationUnit unit, Path source) {
    PackageSymbol home = unit.packge;
    for (int i = 0;
        i < units.size() && unit.packge.isUnnamed() && !withClass.contains(unit.sourcefile);
        i++) {
      JCCompilationUnit other = units.get(i);
      if (withClass.contains(other.sourcefile)
          && other.modle == unit.modle
          && other.getModuleDecl() == null) {
        Path beside = SourcePaths.onDisk(other.sourcefile.toUri());
        if (beside != null && Objects.equals(beside.getParent(), source.getParent())) {
          return other.packge;
        }
        home = unit.modle.isUnnamed() ? home : other.packge;
      }
    }
    return home;
  }

  private static byte[] read(JavaFileObject file) throws IOException {
    try (InputStream in = file.openInputStream()) {
      return in.readAllBytes();
    }
  }
}

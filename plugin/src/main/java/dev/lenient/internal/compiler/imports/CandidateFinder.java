package dev.lenient.internal.compiler.imports;

import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.Check;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.imports.ClassIndex;
import dev.lenient.internal.core.imports.JdkImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Finds the classes of a simple name in the sources, on the paths and in the readable modules. */
public final class CandidateFinder {
  private final Context context;
  private final Symtab symbols;
  private final Names names;
  private final Set<JavaFileObject> generated = new HashSet<>();
  private final Map<Symbol, List<PackageSymbol>> modulePackages = new HashMap<>();
  private @Nullable Map<Name, List<ClassSymbol>> sources;
  private @Nullable ClassIndex paths;
  private @Nullable JdkImage jdk;

  public CandidateFinder(Context context) {
    this.context = context;
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
  }

  /** The one that a compilation's stages share. */
  public static CandidateFinder instance(Context context) {
    CandidateFinder finder = context.get(CandidateFinder.class);
    if (finder == null) {
      finder = new CandidateFinder(context);
      context.put(CandidateFinder.class, finder);
    }
    return finder;
  }

  /** Processors have written these, and so the sources have to be read again. */
  public void addGenerated(Collection<JavaFileObject> files) {
    generated.addAll(files);
    sources = null;
  }

  /** None if an import that is broken could have supplied the name. */
  public Candidates find(JCCompilationUnit unit, Name name) {
    return !Candidates.looksLikeClass(name.charAt(0))
            || WrittenImports.maySupply(unit, name, context)
        ? Candidates.NONE
        : findWhateverIsImported(unit, name);
  }

  /** For a name whose import is broken, as after its class has moved. */
  public Candidates findWhateverIsImported(JCCompilationUnit unit, Name name) {
    if (isPackage(unit, name)) {
      return Candidates.NONE;
    }
    // Then @Data is Lombok's, although the JDK has an interface of that name.
    long flags = isAnnotation(unit, name) ? Flags.PUBLIC | Flags.ANNOTATION : Flags.PUBLIC;
    Set<String> topLevel = new HashSet<>();
    Set<String> nested = new HashSet<>(paths().nested(name.toString()));
    for (ClassSymbol type : sources().getOrDefault(name, List.of())) {
      if (type.owner instanceof ClassSymbol) {
        nested.add(type.fullname.toString());
      } else if (isUsable(type, flags, unit)) {
        if (generated.stream().anyMatch(file -> file.toUri().equals(type.sourcefile.toUri()))) {
          return new Candidates(Set.of(type.fullname.toString()), Set.of());
        }
        topLevel.add(type.fullname.toString());
      }
    }
    Set<String> elsewhere = new TreeSet<>(paths().topLevel(name.toString()));
    for (PackageSymbol each : modulePackages(unit)) {
      boolean isStock =
          each.modle.patchLocation == null && !Options.instance(context).isSet("--system");
      if (!(isStock && jdk().lacks(each.fullname.toString(), name.toString()))
          && each.members().findFirst(name) != null) {
        elsewhere.add(each.fullname + "." + name);
      }
    }
    elsewhere.stream()
        .filter(each -> !topLevel.contains(each) && loads(each, flags, unit))
        .forEach(topLevel::add);
    return new Candidates(topLevel, nested);
  }

  /** Valid code may name a class through a package that begins with a capital. */
  private boolean isPackage(JCCompilationUnit unit, Name name) {
    for (JCFieldAccess use : TreeWalk.collect(unit, JCFieldAccess.class)) {
      Name path = TreeInfo.fullName(use.selected);
      if (path != null
          && (path == name || path.toString().startsWith(name + "."))
          && symbols.lookupPackage(unit.modle, path).members().findFirst(use.name) != null) {
        return true;
      }
    }
    return false;
  }

  static boolean isAnnotation(JCCompilationUnit unit, Name name) {
    return TreeWalk.collect(unit, JCAnnotation.class).stream()
        .anyMatch(each -> each.annotationType instanceof JCIdent use && use.name == name);
  }

  private boolean loads(String qualified, long flags, JCCompilationUnit unit) {
    try {
      ClassSymbol type = symbols.getClass(unit.modle, names.fromString(qualified));
      // To complete a source here would read its header out of turn.
      return isUsable(
          type != null && isSource(type)
              ? type
              : ClassFinder.instance(context).loadClass(unit.modle, names.fromString(qualified)),
          flags,
          unit);
    } catch (CompletionFailure e) {
      return false;
    }
  }

  private boolean isUsable(ClassSymbol type, long flags, JCCompilationUnit unit) {
    PackageSymbol home = type.packge();
    return (type.flags_field & (flags | Flags.PROPRIETARY)) == flags
        && !home.isUnnamed()
        && (home.modle == unit.modle || unit.modle.visiblePackages.get(home.fullname) == home);
  }

  private List<PackageSymbol> modulePackages(JCCompilationUnit unit) {
    return modulePackages.computeIfAbsent(
        unit.modle,
        module ->
            module == symbols.noModule
                ? jdk().packages().stream()
                    .map(each -> symbols.enterPackage(symbols.noModule, names.fromString(each)))
                    .toList()
                : unit.modle.visiblePackages.values().stream()
                    .filter(each -> !each.modle.isUnnamed())
                    .toList());
  }

  private JdkImage jdk() {
    jdk = jdk == null ? new JdkImage() : jdk;
    return jdk;
  }

  private boolean isSource(ClassSymbol type) {
    return Check.instance(context).getCompiled(type) == type;
  }

  private Map<Name, List<ClassSymbol>> sources() {
    if (sources == null) {
      sources = new HashMap<>();
      for (ClassSymbol type : symbols.getAllClasses()) {
        if (type.sourcefile != null && isSource(type) && !type.isDirectlyOrIndirectlyLocal()) {
          sources.computeIfAbsent(type.name, key -> new ArrayList<>()).add(type);
        }
      }
    }
    return sources;
  }

  private ClassIndex paths() {
    if (paths == null) {
      Set<String> known = new HashSet<>();
      sources().values().forEach(same -> same.forEach(type -> known.add(type.fullname.toString())));
      paths = new ClassIndex(known::contains);
      add(StandardLocation.CLASS_PATH, paths);
      add(StandardLocation.SOURCE_PATH, paths);
      if (symbols.getAllModules().stream()
          .anyMatch(module -> module.classLocation == StandardLocation.CLASS_OUTPUT)) {
        add(StandardLocation.CLASS_OUTPUT, paths);
      }
    }
    return paths;
  }

  private void add(StandardLocation location, ClassIndex index) {
    JavaFileManager files = context.get(JavaFileManager.class);
    if (!files.hasLocation(location)) {
      return;
    }
    // javac's own listing makes an object for each class, which takes several times as long.
    Iterable<? extends Path> roots =
        files instanceof StandardJavaFileManager standard
            ? standard.getLocationAsPaths(location)
            : null;
    if (roots != null) {
      roots.forEach(index::addRoot);
      return;
    }
    try {
      // Gradle's file manager changes the set.
      Set<JavaFileObject.Kind> kinds =
          EnumSet.of(JavaFileObject.Kind.CLASS, JavaFileObject.Kind.SOURCE);
      for (JavaFileObject file : files.list(location, "", kinds, true)) {
        String name = files.inferBinaryName(location, file);
        if (file.getKind() == JavaFileObject.Kind.SOURCE) {
          index.addSource(name, file.getCharContent(true).toString());
        } else {
          index.addClass(name, "file".equals(file.toUri().getScheme()));
        }
      }
    } catch (IOException e) {
      // javac reports a path that it cannot read.
    }
  }
}

package dev.lenient.internal.host.javac.defer.model;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Every defect of a compilation, and of the class files that it reads. It only grows. */
public final class Defects {
  private final Symtab symbols;
  private final Types types;
  private final Name markName;

  /** By lists of the subject's parts and the loss. A cold JVM is slow to hash its first records. */
  private final Map<List<?>, Defect> all = new LinkedHashMap<>();

  // Indexes, which spare most symbols a search.
  private final Map<Symbol, List<Defect>> byClass = new HashMap<>();
  private final Set<Loss> losses = EnumSet.noneOf(Loss.class);
  private final Set<Name> importedNames = new HashSet<>();
  private final Set<Name> names = new HashSet<>();
  private final Set<Symbol> marksRead = new HashSet<>();

  Defects(Context context) {
    this.symbols = Symtab.instance(context);
    this.types = Types.instance(context);
    this.markName = Names.instance(context).fromString(DefectMarks.ANNOTATION);
  }

  /** The first cause of a loss stays its cause. */
  void add(Defect defect) {
    Symbol symbol = defect.symbol();
    losses.add(defect.loss());
    List<?> key;
    if (defect.subject() instanceof Subject.Imported imported) {
      importedNames.add(imported.name());
      key = List.of(imported.unit(), imported.name());
    } else if (defect.subject() instanceof Subject.Named named) {
      key = List.of(named.symbol(), named.name(), defect.loss());
    } else {
      key = List.of(requireNonNull(symbol), defect.loss());
    }
    if (all.putIfAbsent(key, defect) == null && symbol != null) {
      names.add(defect.subject() instanceof Subject.Named named ? named.name() : symbol.name);
      byClass.computeIfAbsent(symbol.enclClass(), owner -> new ArrayList<>()).add(defect);
    }
  }

  public int count() {
    return all.size();
  }

  /** Whether a symbol may have one. A broken import is no concern of other sources. */
  public boolean any() {
    return !byClass.isEmpty() || anyInClassFiles();
  }

  public boolean mayHave(Loss loss) {
    return losses.contains(loss) || anyInClassFiles();
  }

  /** False only if no symbol of this name has a defect, and none of this name is gone. */
  public boolean mayConcern(Name name) {
    return names.contains(name) || anyInClassFiles();
  }

  /** Reading the mark from a class file makes its name known to javac. */
  private boolean anyInClassFiles() {
    return symbols.getClassesForName(markName).iterator().hasNext();
  }

  public @Nullable Defect find(@Nullable Symbol symbol, Loss loss) {
    if (symbol == null) {
      return null;
    }
    readMark(symbol);
    return names.contains(symbol.name) ? all.get(List.of(symbol, loss)) : null;
  }

  public @Nullable Defect find(Symbol owner, Name name, Loss loss) {
    readMark(owner);
    return all.get(List.of(owner, name, loss));
  }

  public @Nullable Defect ofImport(JCCompilationUnit unit, Name name) {
    return importedNames.contains(name) ? all.get(List.of(unit, name)) : null;
  }

  public boolean isBroken(@Nullable Symbol symbol) {
    return find(symbol, Loss.DECLARATION) != null;
  }

  /** The first such loss of a type or a supertype. */
  public @Nullable Defect inherited(@Nullable Type type, Loss loss) {
    if (!mayHave(loss)) {
      return null;
    }
    for (ClassSymbol each : classesOf(type)) {
      Defect defect = find(each, loss);
      if (defect != null) {
        return defect;
      }
    }
    return null;
  }

  /** Why not all the supertypes of a type are known; null if they are. */
  public @Nullable Defect ofSupertypes(@Nullable Type type) {
    Defect header = inherited(type, Loss.DECLARATION);
    return header != null ? header : inherited(type, Loss.INTERFACE);
  }

  /**
   * A field or class of this name that a type has lost, and that would hide the one that was found.
   */
  public @Nullable Defect lostMember(@Nullable Type type, Name name, @Nullable Symbol found) {
    for (ClassSymbol each : mayConcern(name) ? classesOf(type) : List.<ClassSymbol>of()) {
      Defect defect = find(each, name, Loss.MEMBER);
      if (defect != null
          && !(found != null
              && found.owner instanceof ClassSymbol owner
              && owner.isSubClass(each, types))) {
        return defect;
      }
    }
    return null;
  }

  /** The broken and the lost methods of this name that a type has or inherits. */
  public List<Defect> ofMethodsNamed(@Nullable Type type, Name name) {
    List<Defect> found = new ArrayList<>();
    for (ClassSymbol each : mayConcern(name) ? classesOf(type) : List.<ClassSymbol>of()) {
      found.add(find(each, name, Loss.METHOD));
      for (Symbol method : each.members().getSymbolsByName(name, MethodSymbol.class::isInstance)) {
        found.add(find(method, Loss.DECLARATION));
        found.add(find(method, Loss.PARAMETERS));
      }
      if (name == name.table.names.init) {
        break;
      }
    }
    found.removeIf(Objects::isNull);
    return found;
  }

  /** Those of a class in the sources, and of its members. */
  public List<Defect> within(ClassSymbol type) {
    return List.copyOf(byClass.getOrDefault(type, List.of()));
  }

  /** The classes that lack an interface, among all that javac has read, in the order of names. */
  public List<Defect> lostInterfaces() {
    if (anyInClassFiles()) {
      symbols.getAllClasses().forEach(this::readMark);
    }
    return all.values().stream()
        .filter(defect -> defect.loss() == Loss.INTERFACE)
        .sorted(
            Comparator.comparing(defect -> requireNonNull(defect.symbol()).flatName().toString()))
        .toList();
  }

  /** A class before its supertypes. */
  private List<ClassSymbol> classesOf(@Nullable Type type) {
    List<ClassSymbol> classes = new ArrayList<>();
    if (type != null && (type.hasTag(TypeTag.CLASS) || type.hasTag(TypeTag.TYPEVAR))) {
      for (Type each : types.closure(type)) {
        if (each.tsym instanceof ClassSymbol symbol) {
          classes.add(symbol);
        }
      }
    }
    return classes;
  }

  private void readMark(Symbol symbol) {
    // Asking a class for its annotations could load it.
    if (symbol.getMetadata() != null) {
      for (Attribute.Compound annotation : symbol.getMetadata().getDeclarationAttributes()) {
        if (annotation.type.tsym.flatName() == markName && marksRead.add(symbol)) {
          DefectMarks.decode(symbol, annotation).forEach(this::add);
        }
      }
    }
  }
}

package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is declared, but not as the user meant it. Each doubt has the error behind it.
 *
 * <p>A doubtful member throws, and so does any code that uses it. A doubtful class has lost part of
 * its header, and cannot be instantiated. Both carry an annotation that reflection does not see, by
 * which the compilation of the tests knows them in the classes of the main sources.
 */
final class Doubts {
  private static final String MARK = "dev.lenient.Doubtful";

  private final Symtab symbols;
  private final Names names;
  private final Name markName;
  private final Map<Symbol, JCDiagnostic> causes = new HashMap<>();
  private final Set<Name> doubtfulNames = new HashSet<>();
  private final Set<Name> memberNames = new HashSet<>();
  private final Set<Symbol> orphans = new HashSet<>();
  private final Map<Symbol, List<MethodSymbol>> removedMethods = new HashMap<>();
  private final Map<List<?>, JCDiagnostic> inSources = new HashMap<>();
  private final Set<JCCompilationUnit> damagedSources = new HashSet<>();
  private final Map<Name, JCDiagnostic> lostNames = new HashMap<>();

  Doubts(Context context) {
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
    this.markName = names.fromString(MARK);
  }

  /** Whether any code may use something doubtful. */
  boolean any() {
    return !damagedSources.isEmpty() || anyShared();
  }

  /** The same for one source: a broken import or a placeholder is no concern of the others. */
  boolean anyFor(JCCompilationUnit unit) {
    return damagedSources.contains(unit) || anyShared();
  }

  private boolean anyShared() {
    return !causes.isEmpty() || !orphans.isEmpty() || !lostNames.isEmpty() || anyInClassFiles();
  }

  /** False only if no method of this name is doubtful, which spares most calls a search. */
  boolean mayHaveMethodNamed(Name name) {
    return doubtfulNames.contains(name) || anyInClassFiles();
  }

  /** Reading the mark from a class file makes its name known to javac. */
  private boolean anyInClassFiles() {
    return symbols.getClassesForName(markName).iterator().hasNext();
  }

  void add(Symbol symbol, JCDiagnostic cause) {
    if (causes.putIfAbsent(symbol, cause) == null) {
      doubtfulNames.add(symbol.name);
      Marks.add(symbol, MARK, symbols);
    }
  }

  boolean has(@Nullable Symbol symbol) {
    if (symbol == null || causes.containsKey(symbol)) {
      return symbol != null;
    }
    // Asking a class for its annotations could load it.
    if (symbol.getMetadata() != null) {
      for (Attribute.Compound annotation : symbol.getMetadata().getDeclarationAttributes()) {
        if (annotation.type.tsym.flatName() == markName) {
          return true;
        }
      }
    }
    return false;
  }

  /** Null if the symbol is sound, or was made doubtful by an earlier compilation. */
  @Nullable JCDiagnostic causeOf(Symbol symbol) {
    return causes.get(symbol);
  }

  /** Notes that calls and overrides of this name are no longer checked as the user meant them. */
  void addMemberName(Name name) {
    if (name != names.init) {
      memberNames.add(name);
    }
  }

  boolean hasMemberNamed(Name name) {
    return memberNames.contains(name);
  }

  /** A class whose superclass is unknown may inherit a member of any name. */
  void addOrphan(ClassSymbol type) {
    orphans.add(type);
  }

  boolean isOrphan(Symbol type) {
    return orphans.contains(type);
  }

  /** For a doubtful method that the JVM would not allow in its class. */
  void addRemoved(MethodSymbol method) {
    doubtfulNames.add(method.name);
    removedMethods.computeIfAbsent(method.owner, owner -> new ArrayList<>()).add(method);
  }

  List<MethodSymbol> removedFrom(Symbol type) {
    return removedMethods.getOrDefault(type, List.of());
  }

  void addBrokenImport(JCCompilationUnit unit, Name name, JCDiagnostic cause) {
    damagedSources.add(unit);
    inSources.putIfAbsent(List.of(unit, name), cause);
  }

  @Nullable JCDiagnostic brokenImport(JCCompilationUnit unit, Name name) {
    return inSources.get(List.of(unit, name));
  }

  /** For a tree that stands in for text which could not be parsed. */
  void addPlaceholder(JCCompilationUnit unit, int position, JCDiagnostic cause) {
    damagedSources.add(unit);
    inSources.putIfAbsent(List.of(unit, position), cause);
  }

  @Nullable JCDiagnostic placeholder(JCCompilationUnit unit, int position) {
    return inSources.get(List.of(unit, position));
  }

  /** For a field, class or constant whose declaration could not be parsed. */
  void addLostName(Name name, JCDiagnostic cause) {
    lostNames.putIfAbsent(name, cause);
  }

  @Nullable JCDiagnostic lostName(Name name) {
    return lostNames.get(name);
  }
}

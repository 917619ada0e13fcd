package dev.lenient.internal.compiler.imports;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.comp.Annotate;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.Processing;
import dev.lenient.internal.compiler.access.Replacements;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.imports.Candidates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has javac take a name that nothing declares or imports for the one class of that name. */
public final class ImportResolver {
  /** Hears what becomes of the names. */
  public interface Listener {
    /** Comes once a source and name each time that javac reads the declarations. */
    void resolved(JCCompilationUnit unit, JCIdent firstUse, String qualified);

    /** Whether it is too early to settle this name. */
    default boolean waits(JCCompilationUnit unit, Name name, boolean isAnnotation) {
      return false;
    }

    /** Whether a class has lost a supertype of which javac no longer knows. */
    default boolean hasLostSupertype(ClassSymbol type) {
      return false;
    }
  }

  private final Context context;
  private final CandidateFinder finder;
  private final Listener listener;

  private ImportResolver(Context context, CandidateFinder finder, Listener listener) {
    this.context = context;
    this.finder = finder;
    this.listener = listener;
  }

  /** It takes effect for each source that javac enters from now on. */
  public static void install(Context context, CandidateFinder finder, Listener listener) {
    ImportResolver resolver = new ImportResolver(context, finder, listener);
    Replacements.onEnteringClass(
        context,
        unit -> {
          if (unit.getTypeDecls().stream().anyMatch(JCClassDecl.class::isInstance)) {
            resolver.attachTo(unit);
          } else {
            // A package-info or module-info gets new scopes when its imports are read.
            Annotate.instance(context).normal(() -> resolver.attachTo(unit));
          }
        });
  }

  private void attachTo(JCCompilationUnit unit) {
    if (!(unit.starImportScope instanceof LastResortScope)) {
      unit.starImportScope = new LastResortScope(unit, new Source(unit)::classNamed);
    }
  }

  /** Makes an import known to a processor that reads the tree. */
  public static void writeIntoTree(JCCompilationUnit unit, String qualified, Context context) {
    WrittenImports.add(unit, qualified, context);
  }

  private boolean mayInherit(Env<AttrContext> env) {
    for (Env<AttrContext> around = env; around.outer != null; around = around.outer) {
      if (lacksSupertype(around.enclClass.sym.type, new HashSet<>())) {
        return true;
      }
    }
    return false;
  }

  /** It reads the fields, since javac may be in the middle of these very headers. */
  private boolean lacksSupertype(@Nullable Type type, Set<Symbol> seen) {
    if (type == null || type.hasTag(TypeTag.ERROR)) {
      return type != null;
    }
    return type.tsym instanceof ClassSymbol symbol
        && seen.add(symbol)
        && symbol.type instanceof Type.ClassType declared
        && (listener.hasLostSupertype(symbol)
            || lacksSupertype(declared.supertype_field, seen)
            || Stream.of(declared.interfaces_field, declared.all_interfaces_field)
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .anyMatch(each -> lacksSupertype(each, seen)));
  }

  private final class Source {
    private final JCCompilationUnit unit;
    private final Map<Name, Optional<String>> settled = new HashMap<>();

    Source(JCCompilationUnit unit) {
      this.unit = unit;
    }

    @Nullable String classNamed(Name name) {
      // Other plugins ask javac about names too, and must hear the truth.
      Env<AttrContext> env = Replacements.environmentOrNull(Attr.instance(context));
      if (env == null || env.toplevel != unit || mayInherit(env)) {
        return null;
      }
      if (!settled.containsKey(name)) {
        settled.put(name, Optional.ofNullable(settle(name)));
      }
      return requireNonNull(settled.get(name)).orElse(null);
    }

    private @Nullable String settle(Name name) {
      List<JCIdent> uses = new ArrayList<>();

      TreeWalk.where(
          unit,
          tree -> {
            if (tree instanceof JCIdent use && use.name == name) {
              uses.add(use);
            }
            return !(tree instanceof JCImport);
          });
      if (uses.isEmpty() || listener.waits(unit, name, CandidateFinder.isAnnotation(unit, name))) {
        return null;
      }
      String chosen = finder.find(unit, name).chosen();
      if (chosen == null
          || (Candidates.needsWrittenImport(chosen) && !Processing.isBeforeFirstRound(context))) {
        return null;
      }
      listener.resolved(
          unit, Collections.min(uses, Comparator.comparingInt(use -> use.pos)), chosen);
      return chosen;
    }
  }
}

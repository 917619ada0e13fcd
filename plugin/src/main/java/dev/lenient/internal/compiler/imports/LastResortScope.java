package dev.lenient.internal.compiler.imports;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Scope.StarImportScope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.core.imports.Candidates;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A source's {@code *} imports, which are the last place where javac looks for a class. For a name
 * that they lack, it offers one more.
 */
final class LastResortScope extends StarImportScope {
  private final @Nullable Scope moduleImports;
  private final Function<Name, @Nullable String> classNamed;

  LastResortScope(JCCompilationUnit unit, Function<Name, @Nullable String> classNamed) {
    super(unit.packge);
    this.moduleImports = Internals.moduleImports(unit);
    this.classNamed = classNamed;
    if (unit.starImportScope.isFilled()) {
      appendSubScope(unit.starImportScope);
    }
  }

  @Override
  public Iterable<Symbol> getSymbolsByName(
      Name name, @Nullable Predicate<Symbol> filter, LookupKind kind) {
    Iterable<Symbol> imported = super.getSymbolsByName(name, filter, kind);
    return filter != null
            || name.isEmpty()
            || !Candidates.looksLikeClass(name.charAt(0))
            || imported.iterator().hasNext()
            || (moduleImports != null && moduleImports.findFirst(name) != null)
        ? imported
        : List.of(new Offer(name));
  }

  @Override
  public Scope getOrigin(Symbol symbol) {
    return symbol instanceof Offer ? this : super.getOrigin(symbol);
  }

  /**
   * javac also looks here for variables and methods. Only when it wants a class, and has found none
   * anywhere else, does it ask for the flat name. So nothing is searched before that.
   */
  private final class Offer extends Symbol {
    Offer(Name name) {
      super(Kinds.Kind.NIL, 0, name, Type.noType, LastResortScope.this.owner);
    }

    @Override
    public Name flatName() {
      String found = classNamed.apply(name);
      return name.table.fromString(found == null ? "lenient-unknown.None" : found);
    }

    @Override
    public <R, P> R accept(javax.lang.model.element.ElementVisitor<R, P> visitor, P argument) {
      return visitor.visitUnknown(this, argument);
    }
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * No JVM can load a library's class whose supertype is missing or too new. javac says so once, and
 * then accepts most uses of that class. Here it becomes an unknown class, with that one error.
 */
public final class UnloadableClasses {
  private record Failure(RepairSite site, JCDiagnostic error) {}

  private final Map<ClassSymbol, Failure> inaccessible = new LinkedHashMap<>();
  private final Set<Symbol> known = new HashSet<>();
  private final Symtab symbols;
  private final Enter enter;

  public UnloadableClasses(Context context) {
    this.symbols = Symtab.instance(context);
    this.enter = Enter.instance(context);
  }

  public void note(JCDiagnostic error, RepairSite site) {
    ClassSymbol type = JavacErrors.inaccessibleClass(error);
    if (type != null) {
      inaccessible.putIfAbsent(type, new Failure(site, error));
    }
  }

  /** Returns whether any class is newly known to be unloadable. */
  public boolean makeUnknown() {
    Map<ClassSymbol, Failure> found = find();
    if (readParents(found)) {
      found = find();
    }
    found.forEach(
        (type, failure) -> {
          known.add(type);
          inaccessible.put(type, failure);
          Cause cause = failure.site().errors().causeOf(failure.error());
          failure.site().lose(type, Loss.DECLARATION, cause);
          failure.site().errors().addUnloadable(type, cause);
          // As javac itself does to a class that it cannot read.
          type.type = new Type.ErrorType(type, Type.noType);
        });
    return !found.isEmpty();
  }

  private Map<ClassSymbol, Failure> find() {
    Map<ClassSymbol, Failure> found = new LinkedHashMap<>();
    for (ClassSymbol type :
        inaccessible.isEmpty() ? List.<ClassSymbol>of() : symbols.getAllClasses()) {
      Failure failure = known.contains(type) ? null : failureOf(type, new HashSet<>());
      if (failure != null) {
        found.put(type, failure);
      }
    }
    return found;
  }

  /** It goes by what javac has read already, and reads nothing. */
  private @Nullable Failure failureOf(ClassSymbol type, Set<Symbol> asked) {
    Failure failure = inaccessible.get(type);
    if (failure == null && asked.add(type)) {
      for (ClassSymbol parent : parentsOf(type)) {
        failure = failure == null ? failureOf(parent, asked) : failure;
      }
    }
    return failure;
  }

  /**
   * javac gives up at the first missing supertype, and would throw at whoever asks for the next.
   */
  private boolean readParents(Map<ClassSymbol, Failure> found) {
    int before = inaccessible.size();
    Set<Symbol> asked = new HashSet<>();
    found.forEach((type, failure) -> readParents(type, failure, asked));
    return inaccessible.size() > before;
  }

  private void readParents(ClassSymbol type, Failure first, Set<Symbol> asked) {
    if (asked.add(type)) {
      try {
        type.complete();
      } catch (CompletionFailure missing) {
        inaccessible.putIfAbsent(type, beside(first, missing));
      }
      parentsOf(type).forEach(parent -> readParents(parent, first, asked));
    }
  }

  private List<ClassSymbol> parentsOf(ClassSymbol type) {
    List<ClassSymbol> parents = new ArrayList<>();
    if (enter.getEnv(type) == null && type.type instanceof ClassType read) {
      List<Type> named = new ArrayList<>(requireNonNullElse(read.interfaces_field, List.of()));
      named.add(0, requireNonNullElse(read.supertype_field, Type.noType));
      for (Type parent : named) {
        if (parent.tsym instanceof ClassSymbol own) {
          parents.add(own);
        }
      }
    }
    return parents;
  }

  /** It has no place of its own, and so shares that of the first, and its warning. */
  private static Failure beside(Failure first, CompletionFailure missing) {
    RepairSite site = first.site();
    JCTree place = site.make((int) first.error().getPosition()).Skip();
    return new Failure(
        site,
        new Messages(site.context())
            .error(
                site.unit().sourcefile,
                place,
                "cant.access",
                missing.sym,
                missing.getDetailValue()));
  }
}

package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.imports.ClassIndex;
import dev.lenient.internal.core.imports.JdkImage;
import dev.lenient.internal.core.imports.NameUses;
import dev.lenient.internal.host.eclipse.project.BuildPath;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ImportReference;
import org.eclipse.jdt.internal.compiler.lookup.Binding;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.ImportBinding;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ProblemReasons;
import org.eclipse.jdt.internal.compiler.lookup.ProblemReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.Scope;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.jspecify.annotations.Nullable;

/** Has ecj take a name that nothing declares or imports for the one class of that name. */
final class ImportFinder {
  private final ProblemExcuser problems;

  /** By what ecj reads classes through, which lives as long as one compilation. */
  private final Map<Object, ClassIndex> indexes = Collections.synchronizedMap(new WeakHashMap<>());

  private volatile @Nullable List<String> jdkPackages;

  ImportFinder(ProblemExcuser problems) {
    this.problems = problems;
  }

  Binding resolve(ProblemReferenceBinding unknown, Scope scope, char[] name) {
    if (unknown.problemId() != ProblemReasons.NotFound
        || name.length == 0
        || !Candidates.looksLikeClass(name[0])
        || scope instanceof CompilationUnitScope) {
      return unknown;
    }
    CompilationUnitDeclaration unit = scope.referenceCompilationUnit();
    if (!problems.resolvesImports(unit.compilationResult)
        || mayBeImported(unit, name)
        || mayBeInherited(scope)) {
      return unknown;
    }
    String chosen = candidates(scope, new String(name)).chosen();
    if (chosen == null || Candidates.needsWrittenImport(chosen)) {
      return unknown;
    }
    problems.warnOfImport(chosen, new String(name), unit.compilationResult);
    // By its full name, so that the builder learns of the dependency.
    char[][] parts = CharOperation.splitOn('.', chosen.toCharArray());
    return scope.getType(parts, parts.length);
  }

  private Candidates candidates(Scope scope, String name) {
    LookupEnvironment environment = scope.environment();
    ClassIndex index = indexes.computeIfAbsent(environment.root, key -> index(scope));
    Set<String> usable = new HashSet<>(index.topLevel(name));
    jdkPackages().forEach(each -> usable.add(each + "." + name));
    boolean isAnnotation =
        NameUses.isAnnotation(
            new String(
                scope.referenceCompilationUnit().compilationResult.compilationUnit.getContents()),
            name);
    usable.removeIf(
        each -> {
          ReferenceBinding type =
              environment.getType(CharOperation.splitOn('.', each.toCharArray()));
          return type == null
              || !type.isValidBinding()
              || !type.isPublic()
              || (isAnnotation && !type.isAnnotationType())
              || (type.tagBits & TagBits.HasMissingType) != 0
              || !scope.module().canAccess(type.getPackage());
        });
    return new Candidates(usable, new HashSet<>(index.nested(name)));
  }

  private List<String> jdkPackages() {
    List<String> known = jdkPackages;
    known = known == null ? new JdkImage().packages() : known;
    jdkPackages = known;
    return known;
  }

  private static ClassIndex index(Scope scope) {
    ClassIndex index = new ClassIndex(name -> false);
    CompilationUnitDeclaration unit = scope.referenceCompilationUnit();
    BuildPath.of(
            scope.environment().nameEnvironment,
            new String(unit.getFileName()),
            unit.currentPackage == null ? 0 : unit.currentPackage.tokens.length)
        .forEach(index::addRoot);
    return index;
  }

  private static boolean mayBeImported(CompilationUnitDeclaration unit, char[] name) {
    for (ImportReference written : unit.imports == null ? new ImportReference[0] : unit.imports) {
      boolean named = (written.bits & ASTNode.OnDemand) == 0;
      if (named
          ? Arrays.equals(written.tokens[written.tokens.length - 1], name)
          : !isResolved(written, unit.scope.imports)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isResolved(ImportReference written, ImportBinding @Nullable [] imports) {
    return imports != null
        && Stream.of(imports)
            .anyMatch(each -> CharOperation.equals(each.compoundName, written.tokens));
  }

  private static boolean mayBeInherited(Scope scope) {
    for (Scope around = scope; around != null; around = around.parent) {
      if (around instanceof ClassScope type
          && type.referenceContext.binding != null
          && (type.referenceContext.binding.tagBits & TagBits.HierarchyHasProblems) != 0) {
        return true;
      }
    }
    return false;
  }
}

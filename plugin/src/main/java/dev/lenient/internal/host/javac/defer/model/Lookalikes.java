package dev.lenient.internal.host.javac.defer.model;

import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.imports.CandidateFinder;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Tells a class that is not written yet from a slip on one that exists. No library can ask for the
 * first, so much less depends on it.
 */
public record Lookalikes(Context context, JCCompilationUnit unit) {
  private static final List<String> COMMON = List.of("java.lang", "java.util", "java.io");

  /** False only if the error is that a class is unknown, and nothing else can have been meant. */
  public boolean mayBeSlip(Cause cause) {
    JCDiagnostic error = cause.diagnostic();
    Name unknown = error == null ? null : JavacErrors.unknownName(error);
    if (error == null || unknown == null) {
      return true;
    } else if (!unit.sourcefile.equals(error.getSource())) {
      // It was found in another source, whose imports are not known here.
      return !meantBy(unknown.toString()).isEmpty();
    }
    JCTree place = error.getDiagnosticPosition().getTree();
    Name written = place instanceof JCFieldAccess ? TreeInfo.fullName(place) : null;
    return !meantBy(requireNonNullElse(written, unknown).toString()).isEmpty();
  }

  /** The qualified names of the classes that an unknown name, simple or not, may stand for. */
  public Set<String> meantBy(String written) {
    Set<String> meant = new TreeSet<>();
    List<String> parts = List.of(written.split("\\.", -1));
    for (int i = 0; i < parts.size(); i++) {
      String simple = parts.get(i);
      if (!simple.isEmpty() && Candidates.looksLikeClass(simple.charAt(0))) {
        String home = String.join(".", parts.subList(0, i));
        for (String origin : i == 0 ? importsOf(simple) : List.of(home)) {
          meant.addAll(isOwn(origin) ? List.of() : List.of(origin + "." + simple));
          addNear(simple, membersOf(origin), meant);
        }
        Candidates exact =
            CandidateFinder.instance(context)
                .find(unit, Names.instance(context).fromString(simple));
        meant.addAll(exact.topLevel());
        meant.addAll(exact.nested());
        scopes().forEach(scope -> addNear(simple, scope, meant));
      }
    }
    return meant;
  }

  /** The classes that the source can name without a new import, and those beside a supertype. */
  public List<ClassSymbol> classesInReachOf(ClassSymbol type) {
    List<Scope> scopes = scopes();
    Types.instance(context)
        .directSupertypes(type.type)
        .forEach(each -> scopes.add(each.tsym.packge().members()));
    return scopes.stream().distinct().flatMap(scope -> classesIn(scope).stream()).toList();
  }

  /** Those of its package, and those that are nested beside it. */
  public List<ClassSymbol> classesAround(ClassSymbol type) {
    List<ClassSymbol> found = classesIn(type.packge().members());
    found.addAll(classesIn(type.owner instanceof ClassSymbol outer ? outer.members() : null));
    return found;
  }

  public List<ClassSymbol> classesOf(String packageName) {
    return classesIn(membersOf(packageName));
  }

  /** A copy, since reading a class changes its scope. A look must not set a source compiling. */
  private static List<ClassSymbol> classesIn(@Nullable Scope scope) {
    List<ClassSymbol> found = new ArrayList<>();
    for (Symbol each : scope == null ? List.<Symbol>of() : scope.getSymbols()) {
      if (each instanceof ClassSymbol type
          && type.kind == Kinds.Kind.TYP
          && type.name.toString().indexOf('$') < 0
          && (type.isCompleted()
              || (type.classfile != null
                  && type.classfile.getKind() == JavaFileObject.Kind.CLASS))) {
        found.add(type);
      }
    }
    return found;
  }

  private List<String> importsOf(String simple) {
    TopLevel head = TopLevel.of(unit, context);
    List<String> named = head.originsOf(simple);
    named.removeAll(head.originsOf("*"));
    return named;
  }

  /** A class that is missing from another's package was renamed, or its library is gone. */
  private boolean isOwn(String origin) {
    String own =
        unit.packge
            .fullname
            .toString()
            .replaceFirst("^((?:(?:com|org|net|io|dev|\\w\\w)\\.)?\\w*).*", "$1");
    return (origin + ".").startsWith(own + ".");
  }

  private List<Scope> scopes() {
    List<Scope> scopes = new ArrayList<>(List.of(unit.namedImportScope, unit.packge.members()));
    // To list the scope of the * imports would read every class in them.
    TopLevel.of(unit, context).originsOf("*").forEach(name -> scopes.add(membersOf(name)));
    COMMON.forEach(name -> scopes.add(membersOf(name)));
    for (JCClassDecl type : Declarations.classesIn(unit.defs)) {
      Types.instance(context)
          .closure(type.sym.type)
          .forEach(each -> scopes.add(each.tsym.members()));
    }
    return scopes;
  }

  private Scope membersOf(String name) {
    return Symtab.instance(context)
        .lookupPackage(unit.modle, Names.instance(context).fromString(name))
        .members();
  }

  private static void addNear(String written, @Nullable Scope scope, Set<String> meant) {
    for (Symbol each :
        scope == null ? List.<Symbol>of() : scope.getSymbols(ClassSymbol.class::isInstance)) {
      if (each.kind == Kinds.Kind.TYP
          && Math.abs(each.name.length() - written.length()) <= 2
          && Spelling.isSlip(written, each.name.toString())) {
        meant.add(each.getQualifiedName().toString());
      }
    }
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotation;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import dev.lenient.internal.host.javac.log.Remark;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides which annotations are dropped, and records what is lost with them. */
public final class AnnotationRepair {
  private final RepairSite site;

  public AnnotationRepair(RepairSite site) {
    this.site = site;
  }

  /** Drops the annotations in a tree that hold any of the errors, and takes those off the list. */
  public void drop(JCTree scope, WaitingErrors errors) {
    Map<JCTree, Cause> faulty = new HashMap<>();
    Set<JCDiagnostic> settled = new HashSet<>();
    TreeWalk.where(
        scope,
        tree -> {
          if (tree instanceof JCAnnotation annotation) {
            for (JCDiagnostic error : errors.within(Extent.of(tree))) {
              Defect element = brokenElementBehind(error, annotation);
              if (element != null) {
                settled.add(error);
                site.errors().echo(error, element.cause());
              } else if (RepairKind.of(error) == RepairKind.BY_PLACE
                  && !isOnlyPlacedAt(tree, error)) {
                // One annotation is one mistake.
                Cause first = faulty.putIfAbsent(tree, site.errors().causeOf(error));
                if (settled.add(error) && first != null) {
                  site.errors().echo(error, first);
                }
              }
            }
          }
          return !(tree instanceof JCAnnotation);
        });
    settled.forEach(errors::remove);
    faulty.replaceAll(this::warnOfDropping);
    drop(scope, faulty);
  }

  /** An annotation stays if it lacks only values of elements that have lost their defaults. */
  private @Nullable Defect brokenElementBehind(JCDiagnostic error, JCAnnotation annotation) {
    if (!JavacErrors.keyOf(error).startsWith("annotation.missing.")
        || error.getPosition() != annotation.pos
        || !(error.getArgs()[1] instanceof Collection<?> missing)) {
      return null;
    }
    Defect found = null;
    for (Object name : missing) {
      Symbol element =
          annotation
              .type
              .tsym
              .members()
              .findFirst(site.name(name.toString()), MethodSymbol.class::isInstance);
      found = site.defects().find(element, Loss.DECLARATION);
      if (found == null) {
        return null;
      }
    }
    return found;
  }

  /** Lombok gives the code that it makes the position of an annotation. */
  private boolean isOnlyPlacedAt(JCTree annotation, JCDiagnostic error) {
    return !site.errors().causeOf(error).liesIn(annotation, site.unit())
        && !TreeWalk.collect(annotation, JCTree.class)
            .contains(error.getDiagnosticPosition().getTree());
  }

  /** Drops one that depends on an error elsewhere. */
  public void dropFor(JCTree declaration, JCAnnotation annotation, Cause cause) {
    drop(declaration, Map.of(annotation, warnOfDropping(annotation, cause)));
  }

  /** No throw will tell of it, so it gets a warning of its own if its cause has none there. */
  private Cause warnOfDropping(JCTree annotation, Cause cause) {
    Cause warned = cause;
    if (!cause.liesIn(annotation, site.unit())) {
      warned =
          site.errors()
              .reportOwn(
                  site.unit(),
                  annotation,
                  "this annotation depends on a declaration that has an error");
    }
    if (warned.liesIn(annotation, site.unit())) {
      site.errors().remark(warned, Remark.DROPPED);
    }
    return cause.error().line() == 0 ? warned : cause;
  }

  private void drop(JCTree scope, Map<JCTree, Cause> faulty) {
    if (!faulty.isEmpty() || scope instanceof JCPackageDecl) {
      // Declarations may share their modifiers, so no tree changes until all symbols have.
      TreeWalk.collect(scope, JCTree.class).forEach(tree -> dropFromSymbol(tree, faulty));
      AnnotationEraser.eraseFromTrees(scope, faulty::containsKey);
    }
  }

  /** Drops those of a class and its members that an error elsewhere has left without a meaning. */
  void dropUnsound(JCClassDecl type) {
    ListBuffer<JCTree> declarations = ListBuffer.of(type);
    for (JCTree member : type.defs) {
      declarations.appendList(member instanceof JCClassDecl ? List.nil() : List.of(member));
      if (member instanceof JCMethodDecl method) {
        declarations.addAll(method.params);
        if (method.sym.defaultValue != null && !AnnotationEraser.isSound(method.sym.defaultValue)) {
          String text = "this default depends on a declaration that has an error";
          dropDefault(
              method,
              site.errors()
                  .reportOwn(site.unit(), requireNonNullElse(method.defaultValue, method), text));
        }
      }
    }
    for (JCTree declaration : declarations) {
      for (JCAnnotation annotation : Declarations.annotationsOf(declaration)) {
        if (annotation.attribute != null && !AnnotationEraser.isSound(annotation.attribute)) {
          dropFor(declaration, annotation, site.causeOf(List.of(annotation)));
        }
      }
    }
  }

  /** An annotation whose type has lost its meaning stays, and counts as lost. */
  public void doubtUses(JCClassDecl root) {
    for (JCTree declaration :
        site.defects().mayHave(Loss.MEANING)
            ? TreeWalk.collect(root, JCTree.class)
            : List.<JCTree>nil()) {
      for (JCAnnotation annotation : Declarations.annotationsOf(declaration)) {
        Symbol type = annotation.type == null ? null : annotation.type.tsym;
        Symbol symbol = TreeInfo.symbolFor(declaration);
        Defect doubt = site.defects().find(type, Loss.MEANING);
        if (type != null && doubt != null && symbol != null && symbol.enclClass() != null) {
          site.lose(symbol, type.name, Loss.ANNOTATION, doubt.cause());
        }
      }
    }
  }

  /** An annotation's type means something else without an annotation of its own. */
  public void lose(Symbol symbol, Name annotation, Cause cause) {
    site.lose(symbol, annotation, Loss.ANNOTATION, cause);
    if (symbol.enclClass().isAnnotationType()
        && TestAnnotations.ofLost(annotation.toString()) != TestAnnotations.Meaning.NOTHING) {
      site.lose(symbol.enclClass(), Loss.MEANING, cause);
    }
  }

  void dropDefault(JCMethodDecl element, Cause cause) {
    site.errors().remark(cause, Remark.DEFAULT);
    site.record(Repair.Effect.RESHAPES, element, cause);
    site.lose(element.sym, Loss.DECLARATION, cause);
    element.defaultValue = null;
    element.sym.defaultValue = null;
  }

  private void dropFromSymbol(JCTree declaration, Map<JCTree, Cause> faulty) {
    Symbol symbol =
        declaration instanceof JCPackageDecl
            ? site.unit().packge
            : TreeInfo.isDeclaration(declaration) ? TreeInfo.symbolFor(declaration) : null;
    Set<Symbol> dropped = new HashSet<>();
    for (JCAnnotation annotation : withThoseOfItsTypes(declaration)) {
      Cause cause = faulty.get(annotation);
      Name name = TreeInfo.name(annotation.annotationType);
      if (cause != null && annotation.annotationType.type != null) {
        dropped.add(annotation.annotationType.type.tsym);
      }
      if (cause != null && name != null && symbol != null && symbol.enclClass() != null) {
        lose(symbol, name, cause);
        StrayAnnotations.neighboursOf(declaration, cause, site.unit())
            .forEach(meant -> lose(meant, name, cause));
        if (declaration instanceof JCMethodDecl method
            && Spelling.isSlip(name.toString(), "Override")) {
          checkOverride(method, cause);
        }
      }
    }
    AnnotationEraser.eraseFromSymbol(declaration, symbol, dropped, site.context());
  }

  /** javac does not check one that is misspelt. */
  private void checkOverride(JCMethodDecl method, Cause cause) {
    ClassSymbol owner = method.sym.enclClass();
    JCClassDecl type =
        Declarations.firstClassAmong(Declarations.at(method.pos, site.unit()).stream());
    if (type != null
        && type.sym == owner
        && Stubs.inherited(owner, method.name, site.types())
            .noneMatch(parent -> method.sym.overrides(parent, owner, site.types(), false))) {
      new Stubs(site, type).addForFailedOverride(method, cause);
    }
  }

  private static List<JCAnnotation> withThoseOfItsTypes(JCTree declaration) {
    return Stream.concat(
            Declarations.annotationsOf(declaration).stream(),
            typesInHeader(declaration)
                .filter(Objects::nonNull)
                .flatMap(type -> TreeWalk.collect(type, JCAnnotation.class).stream()))
        .collect(List.collector());
  }

  private static Stream<JCTree> typesInHeader(JCTree declaration) {
    if (declaration instanceof JCMethodDecl method) {
      return Stream.of(
              Stream.of(method.restype, method.recvparam),
              method.typarams.stream(),
              method.thrown.stream())
          .flatMap(types -> types);
    } else if (declaration instanceof JCClassDecl type) {
      return Stream.of(
              Stream.of(type.extending), type.typarams.stream(), type.implementing.stream())
          .flatMap(types -> types);
    }
    return declaration instanceof JCVariableDecl variable
        ? Stream.of(variable.vartype)
        : Stream.empty();
  }
}

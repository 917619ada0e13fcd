package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.RecordComponent;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.comp.Annotate;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAnnotatedType;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCModifiers;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCPackageDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes annotations out of each place in which javac keeps them. */
public final class AnnotationEraser {
  private AnnotationEraser() {}

  /** Erases those of the given types, and any that has no meaning. */
  static void eraseFromSymbol(
      JCTree declaration, @Nullable Symbol symbol, Set<Symbol> dropped, Context context) {
    if (symbol != null) {
      keep(symbol, annotation -> !dropped.contains(annotation.type.tsym) && isSound(annotation));
    }
    if (symbol instanceof ClassSymbol annotation
        && annotation.isAnnotationType()
        && !dropped.isEmpty()) {
      // javac has noted its target and its container, and now has to read them again.
      List<Attribute.Compound> sound = annotation.getRawAttributes();
      annotation.clearAnnotationMetadata();
      annotation.setDeclarationAttributes(sound);
      annotation.setAnnotationTypeMetadata(
          new Annotate.AnnotationTypeMetadata(
              annotation, Annotate.instance(context).annotationTypeSourceCompleter()));
    }
    if (declaration instanceof JCClassDecl type && type.sym != null) {
      // A record hands its components' annotations on to members that have no tree.
      for (RecordComponent component : type.sym.getRecordComponents()) {
        Stream.of(component, component.accessor)
            .filter(Objects::nonNull)
            .forEach(each -> keep(each, AnnotationEraser::isSound));
      }
    }
  }

  static void keep(Symbol symbol, Predicate<Attribute.Compound> stays) {
    List<Attribute.Compound> all =
        symbol.getMetadata() == null ? List.nil() : symbol.getRawAttributes();
    if (!all.stream().allMatch(stays)) {
      symbol.resetAnnotations();
      symbol.setDeclarationAttributes(filter(all, stays));
    }
    if (symbol.getMetadata() != null && !symbol.getRawTypeAttributes().stream().allMatch(stays)) {
      symbol.setTypeAttributes(filter(symbol.getRawTypeAttributes(), stays));
    }
  }

  static void eraseFromTrees(JCTree scope, Predicate<JCTree> goes) {
    Predicate<JCTree> stays = goes.negate();
    TreeWalk.where(
        scope,
        tree -> {
          if (tree instanceof JCModifiers modifiers) {
            modifiers.annotations = filter(modifiers.annotations, stays);
          } else if (tree instanceof JCTypeParameter parameter) {
            parameter.annotations = filter(parameter.annotations, stays);
          } else if (tree instanceof JCPackageDecl head) {
            head.annotations = filter(head.annotations, stays);
          }
          eraseFromType(tree, stays);
          return true;
        });
  }

  private static void eraseFromType(JCTree tree, Predicate<JCTree> stays) {
    if (tree instanceof JCAnnotatedType type) {
      type.annotations = filter(type.annotations, stays);
    } else if (tree instanceof JCNewArray array) {
      array.annotations = filter(array.annotations, stays);
      array.dimAnnotations = array.dimAnnotations.map(each -> filter(each, stays));
    }
  }

  /**
   * javac works out the places of type annotations once the class is attributed, and takes it for
   * granted that their code is sound.
   */
  public static void eraseTypeAnnotations(JCTree faultyCode, Symtab symbols) {
    TreeWalk.where(
        faultyCode,
        tree -> {
          eraseFromType(tree, annotation -> false);
          if (tree instanceof JCAnnotatedType type && type.underlyingType.type == null) {
            // javac has skipped it, and yet will look at its type.
            type.underlyingType.type = symbols.errType;
          }
          // What a class declares is visible to reflection, and is judged by itself.
          return !(tree instanceof JCClassDecl);
        });
  }

  /** Takes from each symbol the type annotations that have lost their place, or have no meaning. */
  public static void erasePlaceless(JCTree declaration) {
    Predicate<Attribute.Compound> stays =
        annotation ->
            isSound(annotation)
                && (!(annotation instanceof Attribute.TypeCompound placed)
                    || (placed.position != null
                        && (!placed.hasUnknownPosition() || placed.tryFixPosition())));
    Symbol symbol = TreeInfo.isDeclaration(declaration) ? TreeInfo.symbolFor(declaration) : null;
    if (symbol != null) {
      keep(symbol, stays);
    }
    if (symbol instanceof MethodSymbol element
        && element.defaultValue != null
        && !isSound(element.defaultValue)) {
      element.defaultValue = null;
    }
    if (symbol instanceof ClassSymbol type) {
      type.setInitTypeAttributes(filter(type.getInitTypeAttributes(), stays));
      type.setClassInitTypeAttributes(filter(type.getClassInitTypeAttributes(), stays));
      type.getRecordComponents().forEach(component -> keep(component, stays));
      type.members()
          .getSymbols(MethodSymbol.class::isInstance)
          .forEach(method -> keep(method, stays));
    }
  }

  static boolean isSound(Attribute value) {
    if (value instanceof Attribute.Compound annotation) {
      return !BrokenTypes.isBroken(annotation.type)
          && annotation.values.stream().allMatch(pair -> isSound(pair.snd));
    } else if (value instanceof Attribute.Array array) {
      return Stream.of(array.values).allMatch(AnnotationEraser::isSound);
    }
    return !(value instanceof Attribute.Error)
        && !(value instanceof Attribute.Class literal && BrokenTypes.isBroken(literal.classType));
  }

  private static <T> List<T> filter(List<T> list, Predicate<? super T> stays) {
    return list.stream().filter(stays).collect(List.collector());
  }
}

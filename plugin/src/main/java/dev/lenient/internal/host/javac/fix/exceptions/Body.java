package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import dev.lenient.internal.host.javac.fix.SourceEditor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code whose checked exceptions are either declared by some methods, or wrapped on the spot. */
public final class Body {
  final List<Site> sites = new ArrayList<>();
  final List<Site.Call> declarers;
  private final List<Type> wrapped = new ArrayList<>();
  private final JCTree tree;
  private final Place place;

  /**
   * Where code stands.
   *
   * @param member the outermost method, field or initializer around it
   * @param guard the innermost catch around it
   */
  public record Place(
      SourceEditor editor, JCClassDecl type, JCTree member, @Nullable Handler guard) {}

  /**
   * Creates one.
   *
   * @param tree a method, an initializer block, a lambda, a method reference or another expression
   * @param declarers the methods that must all declare what leaves it; none in a static initializer
   */
  Body(JCTree tree, Place place, List<Site.Call> declarers) {
    this.tree = tree;
    this.place = place;
    this.declarers = declarers;
  }

  public JCTree tree() {
    return tree;
  }

  public Place place() {
    return place;
  }

  /** The exceptions that nothing can declare. */
  public List<Type> wrapped() {
    return wrapped;
  }

  /** Whether it is an expression that is evaluated where it stands, as a lambda is not. */
  public boolean isPlainExpression() {
    return tree instanceof JCExpression && declarers.isEmpty();
  }

  boolean isLive() {
    return place.guard() == null || place.guard().stays();
  }
}

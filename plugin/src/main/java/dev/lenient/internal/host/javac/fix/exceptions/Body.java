package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Code whose checked exceptions are either declared by some methods, or rethrown on the spot. */
public final class Body {
  final List<Site> sites = new ArrayList<>();
  final List<Site.Call> declarers;
  final List<Type> undeclared = new ArrayList<>();

  /** For a lambda, the type variable that javac infers from what it throws. */
  @Nullable Carrier carrier;

  /** Whether it is a function that is passed to a call whose type arguments javac infers. */
  boolean isInferred;

  private final JCTree tree;
  private final Form form;
  private final Place place;

  /** What the code is, which decides how a catch gets around it. */
  public enum Form {
    /** A method or an initializer. */
    BLOCK,
    /** A lambda or a method reference. */
    FUNCTION,
    /** An expression where no statement fits. */
    VALUE,
    /** {@code this(...)} or {@code super(...)}, which no try may surround. */
    CHAINED,
    /** What a processor or another generator wrote. */
    GENERATED
  }

  /**
   * Where code stands.
   *
   * @param member the outermost method, field or initializer around it
   * @param guard the innermost catch around it
   */
  public record Place(
      SourceEditor editor, JCClassDecl type, JCTree member, @Nullable Handler guard) {}

  /** A type variable in a function's throws clause, beside the types that always stand there. */
  record Carrier(Type variable, List<Type> beside) {}

  /**
   * Creates one.
   *
   * @param declarers the methods that must all declare what leaves it; none in a static initializer
   */
  Body(JCTree tree, Form form, Place place, List<Site.Call> declarers) {
    this.tree = tree;
    this.form = form;
    this.place = place;
    this.declarers = declarers;
  }

  public JCTree tree() {
    return tree;
  }

  public Form form() {
    return form;
  }

  public Place place() {
    return place;
  }

  /** The exceptions that nothing can declare. */
  public List<Type> undeclared() {
    return undeclared;
  }

  public boolean canRethrow() {
    return form != Form.CHAINED && form != Form.GENERATED;
  }

  boolean isLive() {
    return place.guard() == null || place.guard().stays();
  }
}

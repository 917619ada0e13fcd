package dev.lenient.internal.compiler.access;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCTypeUnion;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticPosition;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** javac's type checker, unchanged but for telling listeners where it is. */
public final class ObservedAttr extends Attr {
  /** Hears about each top-level class before attribution, and between that and flow analysis. */
  public interface ClassListener {
    void attributing(Env<AttrContext> env);

    void attributed(Env<AttrContext> env);

    /** Surrounds the attribution of any class, also one that a processor has asked about. */
    void enteringClass();

    void leavingClass();

    /** Follows each member of a class, before the checks of the class as a whole. */
    void memberAttributed(JCTree member, Env<AttrContext> env);

    /** Returns whether javac can go on with the next member. */
    boolean survives(JCTree member, Env<AttrContext> env);

    /** Rethrows the failure, or logs an error in its place. */
    void crashed(Env<AttrContext> env, Throwable failure);
  }

  /**
   * The hook adds a frame to each level of nesting, which must not overflow where javac would not.
   */
  private static final int ROOMY_FROM_DEPTH = 100;

  /** The components that have statements attributed. The later passes only borrow helpers. */
  private static final Set<String> USERS =
      Set.of(
          "Analyzer",
          "Annotate",
          "ArgumentAttr",
          "AttrRecover",
          "DeferredAttr",
          "JavaCompiler",
          "JavacElements",
          "JavacTrees",
          "MemberEnter",
          "Resolve",
          "TypeEnter");

  private final AttributionListener statements;
  private final ClassListener classes;
  private final Type errorType;
  private int depth;

  private ObservedAttr(Context context, AttributionListener statements, ClassListener classes) {
    super(context);
    this.statements = statements;
    this.classes = classes;
    this.errorType = Symtab.instance(context).errType;
  }

  /** The class of another extension that has replaced the type checker, if any has. */
  public static @Nullable String rival(Context context) {
    // By name: JShell reuses a context, and loads Lenient anew each time.
    String name = Attr.instance(context).getClass().getName();
    return name.equals(Attr.class.getName()) || name.equals(ObservedAttr.class.getName())
        ? null
        : name;
  }

  /** Takes the place of the instance that javac made before it loaded any plugin. */
  public static void install(
      Context context, AttributionListener statements, ClassListener classes) {
    Attr stock = Attr.instance(context);
    context.put(attrKey, (Attr) null);
    Attr observed = new ObservedAttr(context, statements, classes);
    for (Object component : ((Map<?, ?>) Reflection.get(context, "ht")).values()) {
      Field field = component == null ? null : attrField(component.getClass());
      if (field != null && Reflection.getOrNull(component, field) == stock) {
        CompilerAccess.setFinal(component, field, observed);
      }
    }
  }

  private static @Nullable Field attrField(Class<?> type) {
    for (Class<?> c = type; c != null; c = c.getSuperclass()) {
      if (USERS.contains(c.getName().substring(c.getName().lastIndexOf('.') + 1))) {
        return Reflection.findField(c, "attr");
      }
    }
    return null;
  }

  @Override
  public void attrib(Env<AttrContext> env) {
    attrib(env, true);
  }

  /** Checks a class ahead of its turn, and leaves to that turn what javac can do only once. */
  public void attribAhead(Env<AttrContext> env) {
    attrib(env, false);
  }

  private void attrib(Env<AttrContext> env, boolean inTurn) {
    try {
      classes.attributing(env);
      if (inTurn) {
        super.attrib(env);
      } else {
        attribClass(env.tree.pos(), env.enclClass.sym);
      }
      classes.attributed(env);
    } catch (RuntimeException | AssertionError | IncompatibleClassChangeError e) {
      classes.crashed(env, e);
    }
  }

  @Override
  public void attribClass(DiagnosticPosition position, ClassSymbol type) {
    classes.enteringClass();
    try {
      super.attribClass(position, type);
    } finally {
      classes.leavingClass();
    }
  }

  /**
   * A class that cannot be loaded leaves the later alternatives without a type, of which javac
   * dies.
   */
  @Override
  public void visitTypeUnion(JCTypeUnion tree) {
    try {
      super.visitTypeUnion(tree);
    } catch (Symbol.CompletionFailure absent) {
      tree.alternatives.stream()
          .filter(each -> each.type == null)
          .forEach(each -> each.type = errorType);
      throw absent;
    }
  }

  @Override
  public Type attribStat(JCTree tree, Env<AttrContext> env) {
    // Most calls are for trees that can make nothing after them dead.
    boolean observed =
        !(tree instanceof JCVariableDecl
            || tree instanceof JCExpressionStatement
            || tree instanceof JCMethodDecl
            || env.tree instanceof JCMethodDecl);
    if (observed) {
      statements.entering(tree, env);
    }
    try {
      Type type =
          ++depth == ROOMY_FROM_DEPTH ? onDeepStack(tree, env) : super.attribStat(tree, env);
      if (observed) {
        statements.attributed(tree, env);
      }
      if (env.tree instanceof JCClassDecl) {
        classes.memberAttributed(tree, env);
      }
      return type;
    } catch (NullPointerException | ClassCastException | AssertionError e) {
      if (env.tree instanceof JCClassDecl && classes.survives(tree, env)) {
        return Type.noType;
      }
      throw e;
    } finally {
      depth--;
      if (observed) {
        statements.leaving();
      }
    }
  }

  private Type onDeepStack(JCTree tree, Env<AttrContext> env) {
    return DeepStack.call(() -> super.attribStat(tree, env));
  }
}

package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.DeferredAttr;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.comp.TransTypes;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Log;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Swaps parts of a compiler that is already running, where its type checker may not be. */
public final class Replacements {
  private Replacements() {}

  /** Null if the compiler prints its diagnostics. */
  @SuppressWarnings("unchecked")
  public static @Nullable DiagnosticListener<JavaFileObject> listener(Context context) {
    return (DiagnosticListener<JavaFileObject>)
        Reflection.getOrNull(Log.instance(context), "diagListener");
  }

  public static void setListener(Context context, DiagnosticListener<JavaFileObject> listener) {
    Reflection.set(Log.instance(context), "diagListener", listener);
  }

  /** Takes a constructor, which registers the new one with the context. */
  public static void setFlow(Context context, UnaryOperator<Flow> wrapper) {
    Flow stock = Flow.instance(context);
    List<Object> holders =
        List.of(
            Attr.instance(context), DeferredAttr.instance(context), JavaCompiler.instance(context));
    holders.forEach(holder -> Reflection.field(holder.getClass(), "flow"));
    forget(context, stock, "flowKey");
    Flow flow = wrapper.apply(stock);
    for (Object holder : holders) {
      CompilerAccess.setFinal(holder, Reflection.field(holder.getClass(), "flow"), flow);
    }
  }

  /** Runs an action each time before a class is lowered, which no event announces. */
  public static void beforeLowering(Context context, Runnable action) {
    TransTypes stock = TransTypes.instance(context);
    Field field = Reflection.field(JavaCompiler.class, "transTypes");
    forget(context, stock, "transTypesKey");
    TransTypes announcing =
        new TransTypes(context) {
          @Override
          public JCTree translateTopLevelClass(JCTree type, TreeMaker make) {
            action.run();
            return super.translateTopLevelClass(type, make);
          }
        };
    CompilerAccess.setFinal(JavaCompiler.instance(context), field, announcing);
  }

  /** Asks whether a jump leaves a statement, under the name that the question has in this javac. */
  public static boolean askForBreaks(Flow stock, String name, Object... arguments) {
    return Boolean.TRUE.equals(Reflection.call(stock, Flow.class, name, arguments));
  }

  /** That of the tree which the type checker is visiting. */
  public static Env<AttrContext> environmentOf(Attr checker) {
    return requireNonNull(environmentOrNull(checker));
  }

  @SuppressWarnings("unchecked")
  public static @Nullable Env<AttrContext> environmentOrNull(Attr checker) {
    return (Env<AttrContext>) Reflection.getOrNull(checker, "env");
  }

  /** Tells of each class's source once that has its scopes, and before its imports are read. */
  public static void onEnteringClass(Context context, Consumer<JCCompilationUnit> action) {
    Object environments = Reflection.get(Enter.instance(context), "typeEnvs");
    Map<Symbol, Env<AttrContext>> stock = Reflection.collection(environments, "map");
    Reflection.set(
        environments,
        "map",
        new HashMap<>(stock) {
          private static final long serialVersionUID = 1;

          @Override
          public @Nullable Env<AttrContext> put(Symbol type, Env<AttrContext> env) {
            if (env.toplevel.starImportScope != null) {
              action.accept(env.toplevel);
            }
            return super.put(type, env);
          }
        });
  }

  @SuppressWarnings("unchecked")
  private static void forget(Context context, Object part, String key) {
    context.put((Context.Key<Object>) Reflection.get(part, key), (Object) null);
  }
}

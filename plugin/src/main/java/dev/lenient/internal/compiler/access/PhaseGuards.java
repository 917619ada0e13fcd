package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.CompileStates;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Flow;
import com.sun.tools.javac.jvm.ClassWriter;
import com.sun.tools.javac.jvm.Gen;
import com.sun.tools.javac.main.JavaCompiler;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Puts a catch around each phase after attribution. No task event surrounds lowering, and a
 * listener cannot stop an exception, so the compiler is handed stand-ins that call its own phases.
 */
public final class PhaseGuards {
  /** Decides what becomes of a failure. */
  public interface Warden {
    /** Rethrows the failure, or logs an error in its place. */
    void crashed(Env<AttrContext> env, Throwable failure);

    /** Sees a class before it is written, and may refuse it by throwing. */
    void inspect(Env<AttrContext> env, ClassSymbol type, byte[] bytes);

    void wrote(Env<AttrContext> env, JavaFileObject file);
  }

  private final Context context;
  private final Warden warden;
  private final JavaCompiler compiler;
  private final Field loweredTable = Reflection.field(JavaCompiler.class, "desugaredEnvs");
  private @Nullable Env<AttrContext> generating;

  private PhaseGuards(Context context, Warden warden) {
    this.context = context;
    this.warden = warden;
    this.compiler = JavaCompiler.instance(context);
  }

  public static void install(Context context, Warden warden) {
    new PhaseGuards(context, warden).install();
  }

  private void install() {
    Flow flow = Flow.instance(context);
    CompileStates states = CompileStates.instance(context);
    standIn("flow", flow, () -> new GuardedFlow(flow));
    standIn("compileStates", states, () -> new GuardedLowering(states));
    if (CompilerAccess.openForRepairs(Context.class)) {
      Gen gen = Gen.instance(context);
      ClassWriter writer = ClassWriter.instance(context);
      standIn("gen", gen, () -> new GuardedGen(gen));
      standIn("writer", writer, () -> new GuardedWriter(writer));
    }
  }

  /** Each of these constructors claims its place in the context, which stays the original's. */
  private void standIn(String field, Object original, Supplier<Object> constructor) {
    // A phase that another extension has replaced keeps its replacement.
    if (Reflection.get(compiler, field) == original) {
      Map<Object, Object> components = Reflection.collection(context, "ht");
      Map<Object, Object> before = new HashMap<>(components);
      components.values().remove(original);
      Reflection.set(compiler, field, constructor.get());
      components.putAll(before);
    }
  }

  @SuppressWarnings("unchecked")
  private Map<Env<AttrContext>, Queue<?>> loweredClasses() {
    return (Map<Env<AttrContext>, Queue<?>>)
        requireNonNull(Reflection.getOrNull(compiler, loweredTable));
  }

  private final class GuardedFlow extends Flow {
    private final Flow original;

    GuardedFlow(Flow original) {
      super(context);
      this.original = original;
    }

    @Override
    public void analyzeTree(Env<AttrContext> env, TreeMaker make) {
      try {
        original.analyzeTree(env, make);
      } catch (RuntimeException | AssertionError e) {
        warden.crashed(env, e);
      }
    }
  }

  /**
   * Before it lowers a class, javac asks whether it has done so already, and if so takes the result
   * from a table. That question is the cue to lower the class here.
   */
  @SuppressWarnings("serial")
  private final class GuardedLowering extends CompileStates {
    private final CompileStates original;
    private final Set<Env<AttrContext>> lowering = new HashSet<>();

    GuardedLowering(CompileStates original) {
      super(PhaseGuards.this.context);
      this.original = original;
    }

    @Override
    public boolean isDone(Env<AttrContext> env, CompileState state) {
      if (state != CompileState.LOWER || original.isDone(env, state) || !lowering.add(env)) {
        return original.isDone(env, state);
      }
      Queue<?> lowered = new ArrayDeque<>();
      try {
        lowered = compiler.desugar(new ArrayDeque<>(List.of(env)));
      } catch (RuntimeException | AssertionError e) {
        warden.crashed(env, e);
      } finally {
        lowering.remove(env);
      }
      loweredClasses().put(env, lowered);
      return true;
    }

    @Override
    public @Nullable CompileState put(Env<AttrContext> env, CompileState state) {
      return original.put(env, state);
    }

    @Override
    public @Nullable CompileState get(Object env) {
      return original.get(env);
    }
  }

  private final class GuardedGen extends Gen {
    private final Gen original;

    GuardedGen(Gen original) {
      super(context);
      this.original = original;
    }

    @Override
    public boolean genClass(Env<AttrContext> env, JCClassDecl type) {
      generating = env;
      // The table of lowered classes would otherwise keep every tree to the end.
      loweredClasses().replace(env, new ArrayDeque<>());
      try {
        return original.genClass(env, type);
      } catch (RuntimeException | AssertionError e) {
        warden.crashed(env, e);
        return false;
      }
    }
  }

  private final class GuardedWriter extends ClassWriter {
    private final ClassWriter original;

    GuardedWriter(ClassWriter original) {
      super(context);
      this.original = original;
    }

    /** javac deletes the file if writing it throws. */
    @Override
    public @Nullable JavaFileObject writeClass(ClassSymbol type)
        throws IOException, PoolOverflow, StringOverflow {
      Env<AttrContext> env = generating;
      if (env == null) {
        return original.writeClass(type);
      }
      multiModuleMode = original.multiModuleMode;
      try {
        JavaFileObject file = super.writeClass(type);
        if (file != null) {
          warden.wrote(env, file);
        }
        return file;
      } catch (RuntimeException | AssertionError e) {
        warden.crashed(env, e);
        return null;
      }
    }

    @Override
    public void writeClassFile(OutputStream out, ClassSymbol type)
        throws IOException, PoolOverflow, StringOverflow {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      original.writeClassFile(bytes, type);
      if (generating != null) {
        warden.inspect(generating, type, bytes.toByteArray());
      }
      bytes.writeTo(out);
    }
  }
}

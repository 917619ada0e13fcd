package dev.lenient.internal.compiler.access;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.jvm.Gen;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitch;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import com.sun.tools.javac.util.Options;
import com.sun.tools.javac.util.Pair;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Small operations whose form has changed between javac's releases. */
public final class Internals {
  private Internals() {}

  /** From 21 on, the log shortens a diagnostic just before it prints it. */
  public static JCDiagnostic asPrinted(JCDiagnostic diagnostic) {
    Field rewriter = Reflection.findField(JCDiagnostic.class, "rewriter");
    if (rewriter == null || Reflection.getOrNull(diagnostic, rewriter) == null) {
      return diagnostic;
    }
    Object rewritten =
        Reflection.call(diagnostic, Reflection.method(JCDiagnostic.class, "rewrite"));
    return rewritten == null ? diagnostic : (JCDiagnostic) rewritten;
  }

  /** Ends an attributed switch with a default case that cannot complete. */
  public static JCCase addDefaultCase(
      JCTree switchTree, List<JCCase> cases, JCStatement statement, TreeMaker make) {
    // Cloned, because the constructor gained a guard in 21.
    JCCase added = (JCCase) cases.last().clone();
    added.pos = make.pos;
    added.labels = List.of(make.DefaultCaseLabel());
    added.stats = List.of(statement);
    added.body = added.body == null ? null : statement;
    added.completesNormally = false;
    if (Reflection.findField(JCCase.class, "guard") != null) {
      Reflection.set(added, "guard", null);
    }
    setCases(switchTree, cases.append(added));
    boolean renamed = Reflection.findField(switchTree.getClass(), "hasTotalPattern") == null;
    Reflection.set(switchTree, renamed ? "hasUnconditionalPattern" : "hasTotalPattern", true);
    return added;
  }

  /**
   * Sets whether the log believes that it has reported an error at this one's place. javac asserts
   * that it has when it meets the faulty code again, and reports only one error a place.
   */
  public static void setReported(Log log, JCDiagnostic error, boolean reported) {
    Set<Object> places = Reflection.collection(log, "recorded");
    Object place = Pair.of(error.getSource(), (int) error.getPosition());
    if (reported) {
      places.add(place);
    } else {
      places.remove(place);
    }
  }

  /** Its result type is narrower from 21 on. */
  public static JCExpression select(TreeMaker make, JCExpression qualifier, Symbol member) {
    Method select = Reflection.method(TreeMaker.class, "Select", JCExpression.class, Symbol.class);
    return (JCExpression) requireNonNull(Reflection.call(make, select, qualifier, member));
  }

  /** Its parameter is narrower from 21 on. */
  public static JCTree importOf(TreeMaker make, JCExpression path) {
    return (JCTree) requireNonNull(Reflection.call(make, TreeMaker.class, "Import", path, false));
  }

  /** Null before 23. */
  public static @Nullable Scope moduleImports(JCCompilationUnit unit) {
    Field field = Reflection.findField(JCCompilationUnit.class, "moduleImportScope");
    return field == null ? null : (Scope) Reflection.getOrNull(unit, field);
  }

  public static void setCases(JCTree switchTree, List<JCCase> cases) {
    if (switchTree instanceof JCSwitch statement) {
      statement.cases = cases;
    } else {
      ((JCSwitchExpression) switchTree).cases = cases;
    }
  }

  /** The list is a plain field in 17, and private later. */
  public static void setPermitted(ClassSymbol sealed, List<Type> subclasses) {
    List<Symbol> symbols = subclasses.map(type -> type.tsym);
    if (Reflection.get(sealed, "permitted") instanceof List) {
      Reflection.set(sealed, "permitted", symbols);
    } else {
      Reflection.call(sealed, ClassSymbol.class, "setPermittedSubclasses", symbols);
    }
  }

  /**
   * Puts class names into the constant pool of the class that is about to be generated. Each is the
   * element of an array: a second entry for the class itself misleads tools that rewrite the class
   * file and take the first, as Lombok does.
   */
  public static void nameInNextClass(Context context, Iterable<String> names) {
    if (CompilerAccess.openForRepairs(Context.class)) {
      Object pool = Reflection.get(Gen.instance(context), "poolWriter");
      Method put = Reflection.method(pool.getClass(), "putClass", Type.class);
      for (String name : names) {
        Name flat = Names.instance(context).fromString(name);
        Type element = new ClassSymbol(0, flat, Symtab.instance(context).rootPackage).type;
        Reflection.call(pool, put, Types.instance(context).makeArrayType(element));
      }
    }
  }

  /** From 26 on, a lint warning waits in the log until javac has had its class's turn. */
  public static boolean waitsForItsClass(JCDiagnostic warning) {
    return warning.hasLintCategory()
        && Reflection.findField(Log.DiagnosticHandler.class, "lintWaitersMap") != null;
  }

  /** From 26 on, the flag may name lint categories. */
  public static boolean hasWerror(Context context) {
    return Options.instance(context).keySet().stream().anyMatch(name -> name.startsWith("-Werror"));
  }

  /** From 26 on, the log keeps a second count. */
  public static void withoutCounting(Log log, Runnable warn) {
    int before = log.nwarnings;
    Field second = Reflection.findField(Log.class, "nonLintWarnings");
    Object secondBefore = second == null ? null : Reflection.getOrNull(log, second);
    warn.run();
    log.nwarnings = before;
    if (second != null) {
      Reflection.set(log, second, secondBefore);
    }
  }

  /** The one in which a source was read. A build tool may tell it to the file manager alone. */
  public static Charset charsetOf(Context context, JavaFileObject source) {
    Object name = Options.instance(context).get("-encoding");
    if (name == null
        && CompilerAccess.openFiles(Context.class)
        && source.getClass().getName().contains(".PathFileObject")) {
      name = Reflection.getOrNull(Reflection.get(source, "fileManager"), "encodingName");
    }
    return name == null ? Charset.defaultCharset() : Charset.forName(name.toString());
  }
}

package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.comp.Attr;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.comp.Todo;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.Log;
import dev.lenient.internal.compiler.access.Internals;
import dev.lenient.internal.compiler.access.ObservedAttr;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * javac writes each class before it checks the next, but an error in a later class may change an
 * earlier one: the readers of a field without a value must throw. So every class is type-checked
 * first. Its warnings wait for its turn, so that valid code gets them in javac's own order.
 */
final class LookAhead implements Stage {
  private final Context context;
  private final Set<JCTree> checked = new HashSet<>();
  private final Map<JCTree, List<JCDiagnostic>> warnings = new LinkedHashMap<>();
  private @Nullable JCTree early;
  private int counted;

  LookAhead(Context context) {
    this.context = context;
  }

  /** Returns the classes that are newly checked, the given one among them. */
  List<Env<AttrContext>> checkAllAfter(Env<AttrContext> first) {
    List<Env<AttrContext>> all = new ArrayList<>();
    if (checked.add(first.tree)) {
      all.add(first);
    }
    // Checking a class may bring in more sources.
    for (int known = 0; known < all.size(); ) {
      known = all.size();
      for (Env<AttrContext> env : List.copyOf(Todo.instance(context))) {
        if (env.tree instanceof JCClassDecl && checked.add(env.tree)) {
          all.add(env);
          outOfTurn(env);
        }
      }
    }
    Log.instance(context).nwarnings -= counted;
    counted = 0;
    return all;
  }

  private void outOfTurn(Env<AttrContext> env) {
    Log log = Log.instance(context);
    JavaFileObject previous = log.useSource(env.toplevel.sourcefile);
    early = env.tree;
    try {
      ((ObservedAttr) Attr.instance(context)).attribAhead(env);
    } finally {
      early = null;
      log.useSource(previous);
    }
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (early == null
        || diagnostic.getType() == DiagnosticType.ERROR
        || Internals.waitsForItsClass(diagnostic)) {
      return false;
    }
    // javac 17 adds a type's annotations to it later, and the warning would then show them.
    Object[] arguments = diagnostic.getArgs();
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof Type type && !type.toString().contains("@")) {
        arguments[i] = type.stripMetadata();
      }
    }
    warnings.computeIfAbsent(early, key -> new ArrayList<>()).add(diagnostic);
    // Past its limit, javac sums up deprecated and unchecked uses in a note.
    if (diagnostic.getType() == DiagnosticType.WARNING) {
      Log.instance(context).nwarnings++;
      counted++;
    }
    return true;
  }

  @Override
  public void attributing(Env<AttrContext> env) {
    if (early == null) {
      release(warnings.remove(env.tree));
    }
  }

  @Override
  public void compiled() {
    for (List<JCDiagnostic> held : warnings.values()) {
      release(held);
    }
  }

  private void release(@Nullable List<JCDiagnostic> held) {
    Log log = Log.instance(context);
    for (JCDiagnostic warning : held == null ? List.<JCDiagnostic>of() : held) {
      JavaFileObject previous = log.useSource(warning.getSource());
      try {
        log.report(warning);
      } finally {
        log.useSource(previous);
      }
    }
  }
}

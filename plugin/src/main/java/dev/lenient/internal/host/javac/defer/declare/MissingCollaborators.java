package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.WaitingErrors;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lets a container start although a class that it is to wire is not written yet. The container is
 * neither asked for an object of that class nor offered one, and code that uses one throws.
 */
public record MissingCollaborators(RepairSite site, JCClassDecl type, WaitingErrors errors) {
  /** A class's supertypes must have had their turn. */
  public void leaveOut() {
    new GuiceBindings(site, type, errors).dropUnknown();
    for (JCTree member : type.defs) {
      if (member instanceof JCVariableDecl field && isBroken(field)) {
        Injection.ASKS.takeFrom(field.sym);
        Injection.OFFERS.takeFrom(field.sym);
      } else if (member instanceof JCMethodDecl method && method.sym != null && mayMatter(method)) {
        leaveOutOf(method);
      }
    }
  }

  /** A quick look, which is false for nearly every method. */
  private boolean mayMatter(JCMethodDecl method) {
    return BrokenTypes.anyBroken(method.sym.type.getParameterTypes())
        || Injection.OFFERS.isOn(method.sym)
        || isBuildersLastStep(method);
  }

  private boolean isBuildersLastStep(JCMethodDecl method) {
    return Declarations.isMadeUp(method)
        && method.params.isEmpty()
        && method.sym.getReturnType().tsym == type.sym.owner
        && Declarations.membersOf(type, JCVariableDecl.class).stream().anyMatch(this::isBroken);
  }

  private void leaveOutOf(JCMethodDecl method) {
    List<JCVariableDecl> missing = method.params.stream().filter(this::isBroken).toList();
    if (BrokenTypes.isBroken(method.sym.getReturnType())) {
      Injection.OFFERS.takeFrom(method.sym);
    } else if (method.body != null) {
      ShortSignature signature = new ShortSignature(site, type, method, errors);
      if (!missing.isEmpty()
          && Injection.isOptional(method.sym)
          && !method.body.stats.stream().allMatch(each -> uses(each, missing))) {
        // Nothing tells whether the container will call it.
        site.ledger()
            .record(
                type.sym,
                ErrorMark.of(
                    ErrorMark.Role.LOSES_EFFECTS, site.causeOf(method.sym, method).error()));
      }
      if (isCalledByContainer(method)
          || isBuildersLastStep(method)
          || (!missing.isEmpty() && signature.overridesAShortOne())) {
        signature.leaveOut(missing);
      }
    }
    if (!missing.isEmpty()) {
      // With Object for its parameter, it would hear of every event.
      Injection.LISTENS.takeFrom(method.sym);
      missing.forEach(parameter -> Injection.LISTENS.takeFrom(parameter.sym));
    }
  }

  private static boolean uses(JCStatement statement, List<JCVariableDecl> parameters) {
    return TreeWalk.collect(statement, JCIdent.class).stream()
        .anyMatch(use -> parameters.stream().anyMatch(each -> each.name == use.name));
  }

  /** A container takes a class's only constructor without being told to. */
  private boolean isCalledByContainer(JCMethodDecl method) {
    if (!TreeInfo.isConstructor(method)) {
      return Injection.ASKS.isOn(method.sym) || Injection.OFFERS.isOn(method.sym);
    }
    boolean readsData =
        Stream.concat(Stream.of(method.sym), method.params.stream().map(each -> each.sym))
            .flatMap(each -> each.getRawAttributes().stream())
            .anyMatch(annotation -> annotation.type.tsym.name.toString().startsWith("Json"));
    return !readsData
        && (type.sym.flags() & (Flags.ENUM | Flags.RECORD)) == 0
        && (Injection.ASKS.isOn(method.sym)
            || Declarations.isMadeUp(method)
            || type.defs.stream().filter(TreeInfo::isConstructor).count() == 1);
  }

  private boolean isBroken(JCVariableDecl variable) {
    return variable.sym != null && BrokenTypes.isBroken(variable.sym.type);
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCArrayAccess;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCUnary;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.Mutators;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Records what code would have done to the program's state, before a repair takes it away. */
public record LostCode(RepairSite site, Symbol type) {
  private static final int MOST_SUBJECTS = 100;
  private static final Pattern STATELESS =
      Pattern.compile(
          "java/(?!sql/|lang/(System|Runnable)\\.|util/function/|util/concurrent/Executor).*|org/(junit|testng|assertj|hamcrest|mockito|slf4j)/.*");
  private static final Pattern LOGGER =
      Pattern.compile("get(Formatter)?Logger|getLog|forEnclosingClass");
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "java/(lang/(?!StringBu|ThreadLocal|Object).*|time/.*|math/.*|util/regex/.*)|.*/Log(ger)?");

  /**
   * A call, a creation or a method reference.
   *
   * @param receiver null if the class around it is meant
   */
  private record Call(
      JCTree tree, @Nullable JCExpression receiver, Name name, @Nullable Symbol callee) {
    static @Nullable Call of(JCTree tree) {
      if (tree instanceof JCNewClass creation) {
        Name type = TreeInfo.name(creation.clazz);
        return type == null
            ? null
            : new Call(tree, creation.clazz, type.table.names.init, creation.constructor);
      } else if (tree instanceof JCMemberReference reference) {
        return new Call(tree, reference.expr, reference.name, reference.sym);
      } else if (tree instanceof JCMethodInvocation call && TreeInfo.name(call.meth) != null) {
        JCExpression receiver = call.meth instanceof JCFieldAccess select ? select.selected : null;
        return new Call(tree, receiver, TreeInfo.name(call.meth), TreeInfo.symbol(call.meth));
      }
      return null;
    }

    boolean isResolved() {
      return callee instanceof MethodSymbol;
    }
  }

  static String nameOf(Symbol type) {
    return type.flatName().toString().replace('.', '/');
  }

  /** For a member of which a throw is about to cut off some code. */
  public void recordCut(JCTree member, Cause cause) {
    Set<String> subjects = new TreeSet<>();
    for (JCExpression tree : TreeWalk.collect(member, JCExpression.class)) {
      Call call = Call.of(tree);
      if (call != null && ownerOf(call) instanceof ClassSymbol owner) {
        // A misspelt name may stand for any method, but still tells whether it stores.
        subjects.add(nameOf(owner) + "." + call.name() + (call.isResolved() ? "" : "?"));
      }
      if (fieldChangedBy(tree) instanceof VarSymbol field
          && !field.type.toString().matches(".*(Executor|ForkJoinPool).*")) {
        subjects.add(nameOf(field.owner) + "#" + field.name);
      }
    }
    subjects.removeIf(STATELESS.asMatchPredicate());
    if (!subjects.isEmpty()) {
      String name =
          member instanceof JCMethodDecl method
              ? method.name.toString()
              : member instanceof JCBlock block && block.isStatic() ? "<clinit>" : "<init>";
      List<String> all =
          Stream.concat(Stream.of(name), subjects.stream().limit(MOST_SUBJECTS)).toList();
      site.ledger().record(type, new ErrorMark(ErrorMark.Role.CUTS, all, cause.error()));
    }
  }

  /** For an initializer that is about to be skipped. */
  void recordEffects(JCExpression initializer, Cause cause) {
    List<JCTree> parts = new ArrayList<>();
    // Making a function runs none of it.
    TreeWalk.where(
        initializer,
        tree ->
            !(tree instanceof JCClassDecl || initializer instanceof JCFunctionalExpression)
                && parts.add(tree));
    if (parts.stream().anyMatch(this::acts)) {
      List<String> others =
          parts.stream()
              .map(
                  part ->
                      part instanceof JCFieldAccess || part instanceof JCIdent
                          ? TreeInfo.symbol(part)
                          : null)
              .filter(used -> (used instanceof MethodSymbol || isState(used)) && used.isStatic())
              .map(used -> nameOf(used.owner))
              .filter(name -> !name.startsWith("java/"))
              .distinct()
              .limit(MOST_SUBJECTS)
              .toList();
      site.ledger()
          .record(type, new ErrorMark(ErrorMark.Role.LOSES_EFFECTS, others, cause.error()));
    }
  }

  private boolean acts(JCTree tree) {
    Call call = Call.of(tree);
    if (call == null || LOGGER.matcher(call.name()).matches()) {
      return fieldChangedBy(tree) != null;
    }
    boolean getsState =
        TreeWalk.collect(tree, JCExpression.class).stream().anyMatch(LostCode::namesState);
    boolean isOnAClass =
        call.receiver() == null
            || !(TreeInfo.symbol(call.receiver()) instanceof VarSymbol
                || Call.of(call.receiver()) != null);
    boolean mutates = Mutators.isOne(call.name()) && (getsState || isOnAClass);
    if (!(ownerOf(call) instanceof ClassSymbol owner)) {
      // What is not written yet does nothing.
      Set<String> meant = new Lookalikes(site.context(), site.unit()).meantBy(unknownOwnerOf(call));
      return meant.stream()
          .anyMatch(
              name -> mutates || (!name.startsWith("java.") && (getsState || keepsState(name))));
    } else if (nameOf(owner).startsWith("java/")) {
      return mutates;
    } else if (!call.isResolved()
        && call.name() != call.name().table.names.init
        && !hasNearly(owner, call.name())) {
      return false;
    }
    return mutates
        || getsState
        || (call.receiver() == null
            && !(call.callee() instanceof MethodSymbol own && own.isStatic()))
        || keepsState(owner);
  }

  private @Nullable Symbol ownerOf(Call call) {
    if (call.receiver() == null) {
      return call.callee() instanceof MethodSymbol method ? method.owner : type;
    }
    Type receiver = call.receiver().type;
    return receiver != null
            && receiver.hasTag(TypeTag.CLASS)
            && receiver.tsym.kind == Kinds.Kind.TYP
        ? receiver.tsym
        : null;
  }

  private static String unknownOwnerOf(Call call) {
    JCExpression receiver = requireNonNull(call.receiver());
    Name name =
        TreeInfo.symbol(receiver) instanceof VarSymbol variable
            ? variable.type.tsym.name
            : TreeInfo.fullName(receiver);
    return name == null ? "" : name.toString();
  }

  private boolean hasNearly(ClassSymbol owner, Name method) {
    return site.types().closure(owner.type).stream()
        .flatMap(
            each -> StreamSupport.stream(each.tsym.members().getSymbols().spliterator(), false))
        .anyMatch(member -> Spelling.isSlip(method.toString(), member.name.toString()));
  }

  private boolean keepsState(String qualified) {
    ClassSymbol known = site.symbols().getClass(site.unit().modle, site.name(qualified));
    return known != null && keepsState(known);
  }

  /** Whether code of a class may count or register something, in that class or in another. */
  private boolean keepsState(ClassSymbol owner) {
    Env<AttrContext> source = Enter.instance(site.context()).getEnv(owner);
    if (source == null) {
      return owner
          .members()
          .anyMatch(
              member ->
                  isState(member) && member.isStatic() && (member.flags() & Flags.FINAL) == 0);
    }
    for (JCMethodDecl method :
        Declarations.membersOf((JCClassDecl) source.tree, JCMethodDecl.class)) {
      for (JCExpression tree : TreeWalk.collect(method, JCExpression.class)) {
        Call call = Call.of(tree);
        if ((fieldChangedBy(tree) instanceof VarSymbol field && field.isStatic())
            || (call != null
                && call.callee() instanceof MethodSymbol callee
                && callee.isStatic()
                && Mutators.isOne(call.name()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static @Nullable Symbol fieldChangedBy(JCTree tree) {
    Call call = Call.of(tree);
    JCExpression target = null;
    if (tree instanceof JCAssign store) {
      target = store.lhs;
    } else if (tree instanceof JCAssignOp store) {
      target = store.lhs;
    } else if (tree instanceof JCUnary step && step.getTag().isIncOrDecUnaryOp()) {
      target = step.arg;
    } else if (call != null
        && Mutators.isOne(call.name())
        && call.receiver() != null
        && isState(TreeInfo.symbol(call.receiver()))) {
      target = call.receiver();
    }
    while (target instanceof JCArrayAccess element) {
      target = element.indexed;
    }
    Symbol changed = target == null ? null : TreeInfo.symbol(target);
    return changed instanceof VarSymbol && changed.owner instanceof ClassSymbol ? changed : null;
  }

  private static boolean namesState(JCExpression tree) {
    return (tree instanceof JCIdent || tree instanceof JCFieldAccess)
        && isState(TreeInfo.symbol(tree));
  }

  /** A field that code can change, or whose object it can; or {@code this}. */
  private static boolean isState(@Nullable Symbol symbol) {
    if (!(symbol instanceof VarSymbol field)
        || !(field.owner instanceof ClassSymbol)
        || field.isEnum()) {
      return false;
    }
    return (field.flags() & Flags.FINAL) == 0
        || !(field.type.isPrimitive() || IMMUTABLE.matcher(nameOf(field.type.tsym)).matches());
  }
}

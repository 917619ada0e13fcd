package dev.lenient.internal.host.javac.defer.declare;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.comp.AttrContext;
import com.sun.tools.javac.comp.Enter;
import com.sun.tools.javac.comp.Env;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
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
import java.util.regex.Pattern;
import java.util.stream.StreamSupport;

/** Records that an initializer would have acted on the program's state, before it is skipped. */
record LostEffects(RepairSite site, Symbol type) {
  private static final int MOST_SUBJECTS = 100;
  private static final Pattern LOGGER =
      Pattern.compile("get(Formatter)?Logger|getLog|forEnclosingClass");

  void record(JCExpression initializer, Cause cause) {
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
              .filter(
                  used ->
                      (used instanceof MethodSymbol || StateFields.isState(used))
                          && used.isStatic())
              .map(used -> StateFields.nameOf(used.owner))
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
      return StateFields.fieldChangedBy(tree) != null;
    }
    boolean getsState =
        TreeWalk.collect(tree, JCExpression.class).stream().anyMatch(StateFields::namesState);
    boolean isOnAClass =
        call.receiver() == null
            || !(TreeInfo.symbol(call.receiver()) instanceof VarSymbol
                || Call.of(call.receiver()) != null);
    boolean mutates = Mutators.isOne(call.name()) && (getsState || isOnAClass);
    if (!(call.owner(type) instanceof ClassSymbol owner)) {
      // What is not written yet does nothing.
      Set<String> meant = new Lookalikes(site.context(), site.unit()).meantBy(unknownOwnerOf(call));
      return meant.stream()
          .anyMatch(
              name -> mutates || (!name.startsWith("java.") && (getsState || keepsState(name))));
    } else if (StateFields.nameOf(owner).startsWith("java/")) {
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
                  StateFields.isState(member)
                      && member.isStatic()
                      && (member.flags() & Flags.FINAL) == 0);
    }
    for (JCMethodDecl method :
        Declarations.membersOf((JCClassDecl) source.tree, JCMethodDecl.class)) {
      for (JCExpression tree : TreeWalk.collect(method, JCExpression.class)) {
        Call call = Call.of(tree);
        if ((StateFields.fieldChangedBy(tree) instanceof VarSymbol field && field.isStatic())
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
}

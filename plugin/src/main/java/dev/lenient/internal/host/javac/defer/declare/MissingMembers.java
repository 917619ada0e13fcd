package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An unknown member may show that the fault is in its class and not in its use, as after a rename
 * that is half done. Code throws for that, but reflection would merely find other members.
 */
public record MissingMembers(RepairSite site, JCClassDecl root) {
  private static final Pattern ACCESSOR = Pattern.compile("(?:get|is|set)(\\p{Lu}.*)");

  public void consider(JCDiagnostic error) {
    JCTree use = error.getDiagnosticPosition().getTree();
    if (use == null || !JavacErrors.isUnknownMember(error)) {
      return;
    }
    String name =
        String.valueOf(
            use instanceof JCMemberReference reference ? reference.name : TreeInfo.name(use));
    for (Type home : homesOf(use)) {
      if (StateFields.nameOf(home.tsym).startsWith("java/")) {
        continue;
      }
      boolean isMisspelt =
          home.tsym
              .members()
              .anyMatch(
                  each ->
                      each instanceof MethodSymbol
                          && Spelling.isSlip(each.name.toString(), name)
                          && isUnused(each));
      String owner = StateFields.nameOf(home.tsym);
      site.markAround(
          error,
          ErrorMark.Role.LACKS_METHOD,
          isMisspelt ? new String[] {owner, name, ""} : new String[] {owner, name});
    }
    for (Symbol member : membersInReachOf(use)) {
      boolean isNear = Spelling.isSlip(member.name.toString(), name);
      if (member instanceof VarSymbol && isNear && isUnused(member)) {
        site.markAround(error, ErrorMark.Role.LACKS_FIELD, StateFields.nameOf(member.owner));
      } else if (member instanceof VarSymbol
          ? isAccessorOf(name, member)
          : isNear && ACCESSOR.matcher(name).matches() && !hasItsField(member)) {
        site.markAround(error, ErrorMark.Role.LACKS_ACCESSOR, StateFields.nameOf(member.owner));
      }
    }
  }

  private static boolean isAccessorOf(CharSequence name, Symbol field) {
    Matcher accessor = ACCESSOR.matcher(name);
    return accessor.matches() && accessor.group(1).equalsIgnoreCase(field.name.toString());
  }

  /** Where a field is spelt as the accessor is, the slip is in this use. */
  private static boolean hasItsField(Symbol accessor) {
    return accessor
        .owner
        .members()
        .anyMatch(each -> each instanceof VarSymbol && isAccessorOf(accessor.name, each));
  }

  private List<Type> homesOf(JCTree use) {
    Stream<Type> homes =
        use instanceof JCFieldAccess select
            ? Stream.ofNullable(select.selected.type)
            : use instanceof JCMemberReference reference
                ? Stream.ofNullable(reference.expr.type)
                : Declarations.at(use.pos, site.unit()).stream()
                    .flatMap(
                        tree ->
                            Stream.ofNullable(tree instanceof JCClassDecl type ? type.type : null));
    return homes.filter(home -> home.hasTag(TypeTag.CLASS)).toList();
  }

  private List<Symbol> membersInReachOf(JCTree use) {
    return homesOf(use).stream()
        .flatMap(home -> site.types().closure(home).stream())
        .flatMap(type -> type.tsym.getEnclosedElements().stream())
        .filter(member -> !member.isStatic() && !(member instanceof ClassSymbol))
        .toList();
  }

  /** Where other code spells the member as it is declared, the slip is in this use. */
  private boolean isUnused(Symbol member) {
    return TreeWalk.collect(root, JCExpression.class).stream()
        .noneMatch(each -> TreeInfo.symbol(each) == member);
  }
}

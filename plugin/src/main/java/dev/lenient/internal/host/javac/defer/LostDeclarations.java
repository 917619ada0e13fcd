package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.core.syntax.Damage;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/** Makes doubtful what a syntax error has taken from the declarations of a source. */
final class LostDeclarations {
  private final RepairSite site;
  private final Names names;

  LostDeclarations(RepairSite site) {
    this.site = site;
    this.names = Names.instance(site.context());
  }

  void account(List<Damage<JCDiagnostic>> damage) {
    for (Damage<JCDiagnostic> each : damage) {
      Deque<JCTree> around = Declarations.at(each.offset(), site.unit());
      JCTree member = around.peek() instanceof JCClassDecl ? null : around.poll();
      if (each.harm() == Damage.Harm.LOST_NAME || each.harm() == Damage.Harm.CONSTANTS) {
        site.doubts().addLostName(names.fromString(each.name()), each.error());
      }
      if (around.peek() instanceof JCClassDecl type && Declarations.isEntered(type)) {
        site.hideFromCheckers(member == null || member instanceof JCBlock ? type : member);
        if (member == null) {
          account(each, type);
        } else if (member instanceof JCVariableDecl field && each.harm() == Damage.Harm.FIELD) {
          new MemberRepair(site, type).doubt(field, each.error());
        }
      }
    }
  }

  private void account(Damage<JCDiagnostic> damage, JCClassDecl type) {
    JCDiagnostic error = damage.error();
    switch (damage.harm()) {
      case SUPERTYPES -> {
        new HeaderRepair(site).forbidInstances(type, error);
        site.doubts().addOrphan(type.sym);
      }
      case CONSTANTS -> {
        site.doubt(type.sym, error);
        type.sym
            .members()
            .getSymbols(MethodSymbol.class::isInstance)
            .forEach(method -> site.doubt(method, error));
        if (damage.name().isEmpty()) {
          site.stubs().addInitializer(site, type, error);
        }
      }
      case LOST_METHOD -> loseMethod(damage.name(), type, error);
      case LOST_METHOD_PREFIX ->
          namesBeginning(damage.name(), type).forEach(name -> loseMethod(name, type, error));
      default -> {}
    }
  }

  private void loseMethod(String name, JCClassDecl type, JCDiagnostic error) {
    if (!type.name.contentEquals(name) || type.sym.isInterface()) {
      if (SourceVersion.isName(name)) {
        site.stubs().addForLost(site, type, names.fromString(name), error);
      }
      return;
    }
    site.stubs().addRival(site, type, names.init, error);
    for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
      // javac has made it up for a class that seemed to have none.
      if ((method.sym.flags() & Flags.GENERATEDCONSTR) != 0) {
        new MemberRepair(site, type).disable(method, error);
      }
    }
  }

  /** The word itself may be a name and a type that have run together. */
  private Set<String> namesBeginning(String word, JCClassDecl type) {
    Set<String> found = new TreeSet<>(List.of(type.name.toString()));
    type.sym
        .members()
        .getSymbols(MethodSymbol.class::isInstance)
        .forEach(own -> found.add(own.name.toString()));
    Stubs.inherited(type.sym, null, site.types())
        .forEach(method -> found.add(method.name.toString()));
    found.removeIf(name -> !word.startsWith(name));
    return found;
  }
}

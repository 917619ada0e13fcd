package dev.lenient.internal.host.javac.defer.syntax;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLiteral;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.core.syntax.Damage;
import dev.lenient.internal.host.javac.defer.declare.HeaderRepair;
import dev.lenient.internal.host.javac.defer.declare.MemberRepair;
import dev.lenient.internal.host.javac.defer.declare.Stubs;
import dev.lenient.internal.host.javac.defer.declare.TestClasses;
import dev.lenient.internal.host.javac.defer.declare.UnknownNames;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Records what a syntax error has taken from the declarations of a source. */
record LostDeclarations(RepairSite site) {
  void account(List<Damage<JCDiagnostic>> damage) {
    for (Damage<JCDiagnostic> each : damage) {
      Cause cause = site.errors().causeOf(each.error());
      Deque<JCTree> around = Declarations.at(each.offset(), site.unit());
      JCTree member = around.peek() instanceof JCClassDecl ? null : around.poll();
      if (around.peek() instanceof JCClassDecl type && Declarations.isEntered(type)) {
        site.hideFromCheckers(member == null || member instanceof JCBlock ? type : member);
        boolean mayHideAMember =
            member == null
                ? each.harm() != Damage.Harm.SURPLUS
                : each.harm() == Damage.Harm.SPELT_METHODS && !each.name().isEmpty();
        if (mayHideAMember && !TestClasses.hasTests(type)) {
          ErrorMark.Role role =
              type.sym.isEnum() ? ErrorMark.Role.MAY_FAIL_USERS : ErrorMark.Role.MAY_BE_RESHAPED;
          site.ledger().record(type.sym, ErrorMark.of(role, cause.error()));
        }
        if (each.harm() == Damage.Harm.PERHAPS_A_METHOD) {
          mayFailUsers(type, cause);
        } else if (each.harm() == Damage.Harm.PERHAPS_A_FIELD) {
          site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.LACKS_FIELD, cause.error()));
        } else if (member == null || (each.harm() == Damage.Harm.CONSTANTS && type.sym.isEnum())) {
          account(each, type, cause);
        } else if (member instanceof JCVariableDecl field
            && (each.harm() == Damage.Harm.FIELD || each.harm() == Damage.Harm.MEMBER)) {
          new MemberRepair(site, type).disable(field, cause);
          if (field.init == null) {
            loseBegunMethod(field, type, cause);
          }
        } else if (member instanceof JCMethodDecl method && each.harm() == Damage.Harm.MEMBER) {
          new MemberRepair(site, type).disable(method, cause);
        }
      } else if (each.harm() == Damage.Harm.LOST_NAME) {
        site.lose(site.unit().packge, site.name(each.name()), Loss.MEMBER, cause);
      }
      if (around.isEmpty() && isLoose(each)) {
        Declarations.classesIn(site.unit().defs).forEach(type -> mayFailUsers(type, cause));
      }
    }
  }

  private void mayFailUsers(JCClassDecl type, Cause cause) {
    site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.MAY_FAIL_USERS, cause.error()));
  }

  /** Text outside every class may be a member of one, if it is indented. */
  private boolean isLoose(Damage<JCDiagnostic> outside) {
    int start = site.text().lastIndexOf('\n', (int) outside.error().getPosition()) + 1;
    return site.text().startsWith(" ", start) || site.text().startsWith("\t", start);
  }

  /** What parses as a field may be an override, of which only the start of the name is typed. */
  private void loseBegunMethod(JCVariableDecl field, JCClassDecl type, Cause cause) {
    Set<Name> meant = new LinkedHashSet<>();
    if ((field.sym.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0
        || field.mods.annotations.stream()
            .anyMatch(each -> each.annotationType.toString().endsWith("Override"))) {
      Stream.concat(
              Stubs.inherited(type.sym, null, site.types()).map(method -> method.name),
              Declarations.membersOf(type, JCMethodDecl.class).stream().map(method -> method.name))
          .filter(name -> name.startsWith(field.name))
          .forEach(meant::add);
    }
    // An override has no weaker access.
    if ((field.sym.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0
        || ((field.sym.flags() & Flags.PRIVATE) == 0
            && Stubs.inherited(type.sym, field.name, site.types())
                .anyMatch(method -> (method.flags() & Flags.AccessFlags) == 0))) {
      meant.add(field.name);
    }
    meant.forEach(name -> new Stubs(site, type).addForNamesake(name, cause));
  }

  private void account(Damage<JCDiagnostic> damage, JCClassDecl type, Cause cause) {
    Stubs stubs = new Stubs(site, type);
    switch (damage.harm()) {
      case SUPERTYPES -> new HeaderRepair(site).loseSuperclass(type, cause);
      case MODIFIER ->
          site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.RESHAPES, cause.error()));
      case LOST_FILE -> {
        new HeaderRepair(site).loseSuperclass(type, cause);
        stubs.addMain(cause);
      }
      case CONSTANTS -> loseConstants(damage.name(), type, cause);
      case LOST_NAME -> {
        site.lose(type.sym, site.name(damage.name()), Loss.MEMBER, cause);
        if (type.sym.members().findFirst(site.name(damage.name()), VarSymbol.class::isInstance)
            != null) {
          // The field is there, so this may have been a statement that changes it.
          mayFailUsers(type, cause);
        }
        if ((type.sym.flags() & Flags.RECORD) != 0) {
          // A record has no fields of its own, so this was the start of a method.
          stubs.addForNamesake(site.name(damage.name()), cause);
        } else {
          stubs.addForLostField(cause);
        }
      }
      case LOST_UNNAMED_FIELD -> stubs.addForLostField(cause);
      case LOST_METHOD -> loseMethod(damage.name(), type, cause);

      case LOST_CONSTRUCTOR -> loseConstructor(damage.name(), type, cause);
      case LOST_STATEMENT -> loseStatement(damage.name(), type, cause);
      case LOST_STATIC_BLOCK -> stubs.addInitializer(cause);
      default -> {}
    }
  }

  /** It may have changed each field that it names, or that the methods name which it calls. */
  private void loseStatement(String words, JCClassDecl type, Cause cause) {
    mayFailUsers(type, cause);
    Set<Name> names = new HashSet<>();
    Stream.of(words.split(" ")).forEach(word -> names.add(site.name(word)));
    for (int known = 0; known < names.size(); ) {
      known = names.size();
      for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
        if (names.contains(method.name)) {
          TreeWalk.collect(method, JCExpression.class).stream()
              .map(TreeInfo::name)
              .filter(Objects::nonNull)
              .forEach(names::add);
        }
      }
    }
    if (site.types().closure(type.sym.type).stream()
        .filter(each -> each.tsym != type.sym)
        .anyMatch(
            parent ->
                parent
                    .tsym
                    .members()
                    .anyMatch(
                        member ->
                            member instanceof VarSymbol
                                && !member.isStatic()
                                && names.contains(member.name)))) {
      // An inherited field cannot be made to throw for one class alone.
      loseConstructor("", type, cause);
    }
    for (JCVariableDecl field : Declarations.membersOf(type, JCVariableDecl.class)) {
      if (names.contains(field.name)
          && field.sym != null
          && !field.sym.isEnum()
          && !(field.init instanceof JCLiteral && (field.sym.flags() & Flags.FINAL) != 0)) {
        new MemberRepair(site, type).disable(field, cause);
      }
    }
  }

  /** An empty name stands for all of them. */
  private void loseConstants(String name, JCClassDecl type, Cause cause) {
    if (!name.isEmpty()) {
      site.lose(type.sym, site.name(name), Loss.MEMBER, cause);
    } else if (!site.defects().isBroken(type.sym)) {
      site.lose(type.sym, Loss.DECLARATION, cause);
      type.sym
          .members()
          .getSymbols(MethodSymbol.class::isInstance)
          .forEach(method -> site.lose(method, Loss.DECLARATION, cause));
      new Stubs(site, type).addInitializer(cause);
    }
  }

  /** Without a name it was a block, which every constructor would have run. */
  private void loseConstructor(String name, JCClassDecl type, Cause cause) {
    if (type.sym.isInterface()) {
      return;
    }
    if (name.isEmpty()) {
      new MemberRepair(site, type).disableConstructors(cause);
    } else if (Character.isUpperCase(name.charAt(0))
        || name.equals("constructor")
        || Spelling.distance(name, type.name.toString()) <= 2) {
      loseMethod(type.name.toString(), type, cause);
    }
  }

  void loseMethod(String header, JCClassDecl type, Cause cause) {
    String[] parts = header.split("\\(", 2);
    String name =
        type.name.contentEquals(parts[0]) && !type.sym.isInterface() ? "<init>" : parts[0];
    if (name.equals("<init>") || SourceVersion.isName(name)) {
      Type first = parts.length < 2 ? null : typeNamed(parts[1], type);
      new Stubs(site, type).addForLost(site.name(name), first, cause);
    }
  }

  /** Object stands for an unknown class. Null for what may be a mistyped primitive. */
  private @Nullable Type typeNamed(String name, JCClassDecl around) {
    Symtab symbols = site.symbols();
    ClassSymbol known = UnknownNames.classNamed(name, around, site);
    return Stream.of(symbols.booleanType, symbols.intType, symbols.longType, symbols.doubleType)
        .<Type>map(Type.class::cast)
        .filter(primitive -> primitive.toString().equals(name))
        .findFirst()
        .orElse(
            known != null
                ? known.erasure(site.types())
                : name.matches("[a-z]+|Int|Char") ? null : symbols.objectType);
  }
}

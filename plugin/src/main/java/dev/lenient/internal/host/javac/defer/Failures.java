package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.host.javac.deadcode.CaseVariables;
import dev.lenient.internal.host.javac.deadcode.LateDeadCode;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.HashSet;

/** Puts {@code throw new Error("File.java:7: ...")} into attributed trees. */
final class Failures {
  /** A class file holds 65,535 bytes to a string, and a character takes up to three. */
  private static final int LONGEST_MESSAGE = 20_000;

  private final JCCompilationUnit unit;
  private final TreeMaker make;
  private final Symtab symbols;
  private final Names names;
  private final Messages messages;

  Failures(Context context, JCCompilationUnit unit) {
    this.unit = unit;
    this.make = TreeMaker.instance(context);
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
    this.messages = new Messages(context);
  }

  /**
   * In a list the statement stays for now, as dead code, since later cases may use its variable.
   */
  void replace(JCTree parent, JCStatement statement, JCDiagnostic error) {
    List<JCStatement> cell = Statements.from(parent, statement);
    if (cell.nonEmpty()) {
      cell.tail = cell.tail.prepend(statement);
    }
    Statements.replace(parent, statement, throwFor(error, statement));
  }

  void replaceBody(JCLambda lambda, JCDiagnostic error) {
    lambda.body = blockFor(error, lambda.body);
    lambda.canCompleteNormally = false;
  }

  /** Replaces all the code of a method, a field or an initializer block. */
  void replaceCode(JCTree member, JCClassDecl type, JCDiagnostic error) {
    if (member instanceof JCVariableDecl field) {
      replaceInitializer(field, type, error);
      field.type = field.sym.type;
    } else if (Statements.codeOf(member) instanceof JCBlock body) {
      body.stats = List.of(throwFor(error, member));
      member.type = member instanceof JCMethodDecl method ? method.sym.type : member.type;
    }
  }

  /** For a block, or the last case of a switch expression, that runs off its end. */
  void append(JCTree tree, JCDiagnostic error) {
    JCTree owner = tree instanceof JCSwitchExpression choice ? choice.cases.last() : tree;
    Statements.setList(owner, Statements.listOf(owner).append(throwFor(error, tree)));
  }

  void replaceInitializer(JCVariableDecl field, JCClassDecl type, JCDiagnostic error) {
    boolean constant = (field.sym.flags() & Flags.ENUM) != 0;
    ListBuffer<JCTree> members = new ListBuffer<>();
    boolean after = false;
    for (JCTree member : type.defs) {
      if (member == field) {
        members.add(initializerFor(field, error));
        after = true;
      }
      // Lowering would move this constant and the later ones above the throw.
      if (after
          && constant
          && member instanceof JCVariableDecl next
          && (next.sym.flags() & Flags.ENUM) != 0) {
        next.mods = make.Modifiers(next.mods.flags & ~Flags.ENUM, next.mods.annotations);
        next.init = null;
      }
      members.add(member);
    }
    field.init = null;
    field.sym.setData(null);
    type.defs = members.toList();
  }

  /** For a final field that nothing assigns. */
  void initializeLast(JCVariableDecl field, JCClassDecl type, JCDiagnostic error) {
    type.defs = type.defs.append(initializerFor(field, error));
  }

  /** Takes out what the throws have made unreachable. That is no finding of its own. */
  void cutDeadCode(JCClassDecl root) {
    for (DeadRegion region : LateDeadCode.in(root, new HashSet<>())) {
      if (region instanceof DeadRegion.Tail tail) {
        Statements.from(tail.owner(), tail.jump()).tail = List.nil();
        List<JCVariableDecl> sound =
            List.from(
                tail.kept().stream()
                    .filter(kept -> kept.sym != null && !SoundTypes.isBroken(kept.sym.type))
                    .toList());
        CaseVariables.declareFirst(sound, tail.owner(), unit, make);
      } else if (region instanceof DeadRegion.AbruptInitializer initializer) {
        initializer.letComplete(make, unit);
      }
    }
  }

  void initializeFirst(JCClassDecl type, JCDiagnostic error) {
    JCBlock block = blockFor(error, type);
    block.flags = Flags.STATIC;
    type.defs = type.defs.prepend(block);
    cutDeadCode(type);
  }

  /**
   * It stands at the end of its class: other plugins expect the members in the order of the text.
   */
  void addMethod(MethodSymbol method, JCClassDecl type, JCDiagnostic error) {
    JCStatement failure = throwFor(error, type);
    make.at(Math.max(type.pos, EndPositions.of(type, unit) - 1));
    JCMethodDecl tree = placed(make.MethodDef(method, make.Block(0, List.of(failure))));
    tree.params.forEach(parameter -> parameter.sym.pos = parameter.pos);
    method.params = tree.params.map(parameter -> parameter.sym);
    type.defs = type.defs.append(tree);
  }

  JCExpression typeTree(Type type, JCTree place) {
    return placed(make.at(TreeInfo.getStartPos(place)).Type(type));
  }

  private JCBlock blockFor(JCDiagnostic error, JCTree place) {
    JCStatement failure = throwFor(error, place);
    return placed(make.Block(0, List.of(failure)));
  }

  private JCBlock initializerFor(JCVariableDecl field, JCDiagnostic error) {
    JCBlock block = blockFor(error, field);
    block.flags = field.sym.flags() & Flags.STATIC;
    return block;
  }

  /**
   * It has the line of the error if that is in the tree that it replaces, and else of that tree.
   */
  JCStatement throwFor(JCDiagnostic error, JCTree place) {
    String file = error.getSource().getName().replaceFirst("(?s).*[/\\\\]", "");
    String text = file + ":" + error.getLineNumber() + ": " + messages.text(error);
    boolean inPlace =
        error.getSource().equals(unit.sourcefile) && Extent.of(place).contains(error.getPosition());
    Symbol constructor =
        symbols.errorType.tsym.members().findFirst(names.init, this::takesOneString);
    make.at(inPlace ? (int) error.getPosition() : place.pos);
    JCExpression message = constant(text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)));
    JCNewClass creation = (JCNewClass) make.Create(constructor, List.of(message));
    creation.constructorType = constructor.type;
    return placed(make.Throw(creation));
  }

  /** Not a literal, which other plugins would look for in the source. javac inlines the value. */
  private JCExpression constant(String text) {
    VarSymbol constant =
        new VarSymbol(
            Flags.PUBLIC | Flags.STATIC | Flags.FINAL,
            names.fromString("DEFERRED"),
            symbols.stringType,
            symbols.errorType.tsym);
    constant.setData(text);
    return make.Ident(constant);
  }

  <T extends JCTree> T placed(T madeUp) {
    return EndPositions.markAll(madeUp, unit);
  }

  private boolean takesOneString(Symbol constructor) {
    List<Type> parameters = constructor.type.getParameterTypes();
    return parameters.size() == 1 && parameters.head.tsym == symbols.stringType.tsym;
  }
}

package dev.lenient.internal.host.javac.defer.emit;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCSwitchExpression;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeMaker;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.host.javac.deadcode.CaseVariables;
import dev.lenient.internal.host.javac.deadcode.LateDeadCode;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.tree.BrokenTypes;
import java.util.HashSet;
import java.util.function.Function;

/** Puts {@code throw new Error("File.java:7: ...")} into attributed trees. */
public final class ThrowEmitter {
  /** A class file holds 65,535 bytes to a string, and a character takes up to three. */
  private static final int LONGEST_MESSAGE = 20_000;

  private final JCCompilationUnit unit;
  private final TreeMaker make;
  private final Symtab symbols;
  private final Names names;

  ThrowEmitter(Context context, JCCompilationUnit unit) {
    this.unit = unit;
    this.make = TreeMaker.instance(context);
    this.symbols = Symtab.instance(context);
    this.names = Names.instance(context);
  }

  /**
   * In a list the statement stays for now, as dead code, since later cases may use its variable.
   */
  public void replace(JCTree parent, JCStatement statement, Cause cause) {
    List<JCStatement> cell = Statements.from(parent, statement);
    if (cell.nonEmpty()) {
      cell.tail = cell.tail.prepend(statement);
    }
    Statements.replace(parent, statement, throwFor(cause, statement));
  }

  public void replaceBody(JCLambda lambda, Cause cause) {
    lambda.body = blockFor(cause, lambda.body);
    lambda.canCompleteNormally = false;
  }

  /** Replaces all the code of a method or an initializer block. */
  public void replaceCode(JCTree member, Cause cause) {
    if (Statements.codeOf(member) instanceof JCBlock body) {
      body.stats = List.of(throwFor(cause, member));
      member.type = member instanceof JCMethodDecl method ? method.sym.type : member.type;
    }
  }

  /** Has the clause take every exception, and throw with that as the cause. */
  public void replaceCatch(JCTry attempt, JCCatch clause, Cause cause) {
    VarSymbol caught =
        new VarSymbol(
            Flags.FINAL, clause.param.name, symbols.throwableType, clause.param.sym.owner);
    caught.pos = clause.param.pos;
    JCStatement failure = throwFor(cause, clause, List.of(make.at(clause.pos).Ident(caught)));
    clause.param = placed(make.at(caught.pos).VarDef(caught, null));
    clause.body.stats = List.of(failure);
    attempt.catchers = List.from(attempt.catchers.subList(0, attempt.catchers.indexOf(clause) + 1));
  }

  /** The value that a field of this type has before anything is assigned. */
  public JCExpression defaultValue(Type type, JCTree place) {
    make.at(place.pos);
    return placed(
        switch (type.getTag()) {
          case BOOLEAN -> make.Literal(false);
          case BYTE, SHORT, CHAR, INT -> make.Literal(0);
          case LONG -> make.Literal(0L);
          case FLOAT -> make.Literal(0f);
          case DOUBLE -> make.Literal(0d);
          default -> make.Literal(TypeTag.BOT, null).setType(symbols.botType);
        });
  }

  /** For a block, or the last case of a switch expression, that runs off its end. */
  public void append(JCTree tree, Cause cause) {
    JCTree owner = tree instanceof JCSwitchExpression choice ? choice.cases.last() : tree;
    Statements.setList(owner, Statements.listOf(owner).append(throwFor(cause, tree)));
  }

  public void replaceInitializer(JCVariableDecl field, JCClassDecl type, Cause cause) {
    boolean constant = (field.sym.flags() & Flags.ENUM) != 0;
    ListBuffer<JCTree> members = new ListBuffer<>();
    boolean after = false;
    for (JCTree member : type.defs) {
      if (member == field) {
        members.add(initializerFor(field, cause));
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
  public void initializeLast(JCVariableDecl field, JCClassDecl type, Cause cause) {
    type.defs = type.defs.append(initializerFor(field, cause));
  }

  /** Takes out what the throws have made unreachable. That is no finding of its own. */
  public void cutDeadCode(JCClassDecl root) {
    for (DeadRegion region : LateDeadCode.in(root, new HashSet<>())) {
      if (region instanceof DeadRegion.Tail tail) {
        Statements.from(tail.owner(), tail.jump()).tail = List.nil();
        List<JCVariableDecl> sound =
            List.from(
                tail.kept().stream()
                    .filter(kept -> kept.sym != null && !BrokenTypes.isBroken(kept.sym.type))
                    .toList());
        CaseVariables.declareFirst(sound, tail.owner(), unit, make);
      } else if (region instanceof DeadRegion.AbruptInitializer initializer) {
        initializer.letComplete(make, unit);
      }
    }
  }

  public void initializeFirst(JCClassDecl type, Cause cause) {
    JCBlock block = blockFor(cause, type);
    block.flags = Flags.STATIC;
    type.defs = type.defs.prepend(block);
    cutDeadCode(type);
  }

  /**
   * It stands at the end of its class: other plugins expect the members in the order of the text.
   */
  public void addMethod(MethodSymbol method, JCClassDecl type, Cause cause) {
    addMethod(method, type, parameters -> List.of(throwFor(cause, type)));
  }

  public void addMethod(
      MethodSymbol method, JCClassDecl type, Function<List<VarSymbol>, List<JCStatement>> body) {
    make.at(Math.max(type.pos, EndPositions.of(type, unit) - 1));
    JCMethodDecl tree = placed(make.MethodDef(method, make.Block(0, List.nil())));
    tree.params.forEach(parameter -> parameter.sym.pos = parameter.pos);
    method.params = tree.params.map(parameter -> parameter.sym);
    tree.body.stats = body.apply(method.params).map(this::placed);
    type.defs = type.defs.append(tree);
  }

  public JCExpression typeTree(Type type, JCTree place) {
    return placed(make.at(TreeInfo.getStartPos(place)).Type(type));
  }

  private JCBlock blockFor(Cause cause, JCTree place) {
    JCStatement failure = throwFor(cause, place);
    return placed(make.Block(0, List.of(failure)));
  }

  private JCBlock initializerFor(JCVariableDecl field, Cause cause) {
    JCBlock block = blockFor(cause, field);
    block.flags = field.sym.flags() & Flags.STATIC;
    return block;
  }

  /**
   * It has the line of the error if that is in the tree that it replaces, and else of that tree.
   */
  public JCStatement throwFor(Cause cause, JCTree place) {
    return throwFor(cause, place, List.nil());
  }

  private JCStatement throwFor(Cause cause, JCTree place, List<JCExpression> exception) {
    String text = cause.error().headline() + cause.details();
    String shown = text.substring(0, Math.min(text.length(), LONGEST_MESSAGE));
    make.at(cause.liesIn(place, unit) ? cause.error().offset() : place.pos);
    List<JCExpression> arguments =
        exception.prepend(constant(shown + cause.error().id().lastLine()));
    Symbol constructor =
        symbols
            .errorType
            .tsym
            .members()
            .findFirst(names.init, each -> takesMessage(each, arguments.size()));
    JCNewClass creation = (JCNewClass) make.Create(constructor, arguments);
    creation.constructorType = constructor.type;
    return placed(make.Throw(creation));
  }

  /** Not a literal, which other plugins would look for in the source. javac inlines the value. */
  public JCExpression constant(String text) {
    VarSymbol constant =
        new VarSymbol(
            Flags.PUBLIC | Flags.STATIC | Flags.FINAL,
            names.fromString("DEFERRED"),
            symbols.stringType,
            symbols.errorType.tsym);
    constant.setData(text);
    // In a subclass of its owner, only the type tells javac that there is no field to read.
    return make.Ident(constant).setType(symbols.stringType.constType(text));
  }

  public <T extends JCTree> T placed(T madeUp) {
    return EndPositions.markAll(madeUp, unit);
  }

  private boolean takesMessage(Symbol constructor, int arguments) {
    List<Type> parameters = constructor.type.getParameterTypes();
    return parameters.size() == arguments && parameters.head.tsym == symbols.stringType.tsym;
  }
}

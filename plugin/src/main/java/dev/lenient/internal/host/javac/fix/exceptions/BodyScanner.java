package dev.lenient.internal.host.javac.fix.exceptions;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssignOp;
import com.sun.tools.javac.tree.JCTree.JCBinary;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCEnhancedForLoop;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.Statements;
import dev.lenient.internal.host.javac.fix.source.Members;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reduces a source to its bodies, and each body to the places that can throw. */
final class BodyScanner extends TreeScanner {
  final List<Body> bodies = new ArrayList<>();
  final List<Handler> handlers = new ArrayList<>();
  private final Types types;
  private final Names names;
  private final Exceptions exceptions;
  private final Hierarchy hierarchy;
  private final CallReader calls;
  private final Set<JCTree> absent;
  private final SourceEditor editor;
  private final boolean editable;
  private final Map<Symbol, Handler> parameters = new HashMap<>();
  private List<Site> sites = new ArrayList<>();
  private @Nullable Body body;
  private Body.@Nullable Place place;

  BodyScanner(
      Context context,
      Hierarchy hierarchy,
      Set<JCTree> absent,
      SourceEditor editor,
      boolean editable) {
    this.types = Types.instance(context);
    this.names = Names.instance(context);
    this.exceptions = new Exceptions(context);
    this.hierarchy = hierarchy;
    this.calls = new CallReader(context, hierarchy);
    this.absent = absent;
    this.editor = editor;
    this.editable = editable;
  }

  @Override
  public void scan(@Nullable JCTree tree) {
    if (tree != null && !absent.contains(tree)) {
      tree.accept(this);
    }
  }

  @Override
  public void visitClassDef(JCClassDecl type) {
    Body.Place outer = place;
    for (JCTree member : type.defs) {
      if (member instanceof JCClassDecl) {
        place = outer;
      } else {
        place =
            new Body.Place(
                editor,
                type,
                outer == null ? member : outer.member(),
                outer == null ? null : outer.guard());
      }
      scanMember(member, type);
    }
    place = outer;
  }

  private void scanMember(JCTree member, JCClassDecl type) {
    // What an anonymous class throws while it is created goes to whoever creates it.
    boolean inline = type.name.isEmpty() && (type.sym.flags() & Flags.ENUM) == 0;
    if (member instanceof JCMethodDecl method) {
      if (inline && method.sym.isConstructor()) {
        scan(method.body);
      } else {
        scanMethod(method);
      }
    } else if (member instanceof JCBlock block) {
      scanInitializer(block, (block.flags & Flags.STATIC) != 0, inline, type);
    } else if (member instanceof JCVariableDecl field && field.init != null) {
      if ((field.sym.flags() & Flags.ENUM) != 0 && field.init instanceof JCNewClass constant) {
        constant.args.forEach(argument -> openValue(argument, List.of()));
        scan(constant.def);
      } else {
        scanInitializer(field.init, (field.sym.flags() & Flags.STATIC) != 0, inline, type);
      }
    } else if (member instanceof JCClassDecl) {
      scan(member);
    }
  }

  private void scanMethod(JCMethodDecl method) {
    List<Site.Call> self = List.of(Hierarchy.useOf(method.sym));
    List<JCStatement> statements = method.body == null ? List.of() : method.body.stats;
    JCMethodInvocation chained = Members.constructorCall(method);
    int first = 0;
    if (chained != null && !hierarchy.canWiden(method.sym)) {
      while (!Statements.isConstructorCall(statements.get(first))) {
        first++;
      }
      List<JCStatement> prologue = statements.subList(0, first++);
      open(
          chained,
          Body.Form.CHAINED,
          self,
          () -> {
            prologue.forEach(this::scan);
            chained.args.forEach(argument -> openValue(argument, self));
            scan(chained.meth);
            call(chained);
          });
    } else if (!isWritten(method)
        && statements.size() == 1
        && statements.get(0) instanceof JCReturn moved
        && moved.expr != null) {
      // Lombok moves a field's initializer into a method of its own.
      openValue(moved.expr, self);
      return;
    }
    List<JCStatement> rest = first == 0 ? statements : statements.subList(first, statements.size());
    open(method, Body.Form.BLOCK, self, () -> rest.forEach(this::scan));
  }

  private void scanInitializer(JCTree code, boolean isStatic, boolean inline, JCClassDecl type) {
    if (inline && !isStatic) {
      scan(code);
      return;
    }
    // The constructor of an enum constant's body throws whatever it must, but no caller may.
    boolean declarable = !isStatic && !type.name.isEmpty();
    List<Site.Call> constructors = new ArrayList<>();
    for (JCTree member : type.defs) {
      if (declarable && member instanceof JCMethodDecl method && method.sym.isConstructor()) {
        JCMethodInvocation chained = Members.constructorCall(method);
        if (chained == null || TreeInfo.name(chained.meth) != names._this) {
          constructors.add(Hierarchy.useOf(method.sym));
        }
      }
    }
    if (code instanceof JCExpression value) {
      openValue(value, constructors);
    } else {
      open(code, Body.Form.BLOCK, constructors, () -> scan(code));
    }
  }

  private void openValue(JCExpression value, List<Site.Call> declarers) {
    if (value instanceof JCNewArray array && array.elemtype == null) {
      array.elems.forEach(element -> openValue(element, declarers));
    } else {
      open(value, Body.Form.VALUE, declarers, () -> scan(value));
    }
  }

  private void open(JCTree tree, Body.Form form, List<Site.Call> declarers, Runnable content) {
    Body outer = body;
    boolean written = editable && (form == Body.Form.CHAINED || isWritten(tree));
    body = new Body(tree, written ? form : Body.Form.GENERATED, requireNonNull(place), declarers);
    bodies.add(body);
    if (form == Body.Form.FUNCTION) {
      calls.functions.put(tree, body);
    }
    collect(body.sites, content);
    body = outer;
  }

  /** Lombok gives what it makes the place of its annotation. */
  private boolean isWritten(JCTree tree) {
    JCTree code = tree instanceof JCMethodDecl method ? method.body : tree;
    ParsedSource source = editor.source();
    return code != null
        && source.end(code) > Math.max(0, source.start(code))
        && !source.text().startsWith("@", source.start(code))
        && (!(code instanceof JCBlock) || source.text().charAt(source.end(code) - 1) == '}');
  }

  private List<Site> collect(List<Site> into, Runnable content) {
    List<Site> outer = sites;
    sites = into;
    content.run();
    sites = outer;
    return into;
  }

  @Override
  public void visitLambda(JCLambda lambda) {
    open(lambda, Body.Form.FUNCTION, descriptors(lambda), () -> scan(lambda.body));
  }

  @Override
  public void visitReference(JCMemberReference reference) {
    scan(reference.expr);
    open(
        reference,
        Body.Form.FUNCTION,
        descriptors(reference),
        () -> {
          if (reference.sym != null && reference.sym.baseSymbol() instanceof MethodSymbol method) {
            Type signature = requireNonNullElse(reference.referentType, method.type);
            sites.add(
                calls.read(
                    method,
                    reference.expr.type,
                    signature,
                    requireNonNullElse(reference.typeargs, List.of())));
          }
        });
  }

  /** An interface can inherit its one method from several parents. */
  private List<Site.Call> descriptors(JCFunctionalExpression function) {
    Type signature = function.getDescriptorType(types);
    Symbol descriptor = types.findDescriptorSymbol(function.target.tsym).baseSymbol();
    return hierarchy.inheritedWith((MethodSymbol) descriptor, function.target).stream()
        .map(method -> new Site.Call(method, function.target, signature))
        .toList();
  }

  @Override
  public void visitApply(JCMethodInvocation call) {
    super.visitApply(call);
    call(call);
  }

  private void call(JCMethodInvocation call) {
    JCExpression target = call.meth instanceof JCFieldAccess select ? select.selected : null;
    Type receiver = target != null ? target.type : requireNonNull(place).type().sym.type;
    Site.Call plain =
        plainCall(TreeInfo.symbol(call.meth), receiver, call.meth.type, call.typeargs);
    if (plain != null) {
      sites.add(calls.read(plain, target, call.args));
    }
  }

  @Override
  public void visitNewClass(JCNewClass creation) {
    super.visitNewClass(creation);
    Site.Call plain =
        plainCall(creation.constructor, creation.type, creation.constructorType, creation.typeargs);
    if (creation.def == null && plain != null) {
      sites.add(calls.read(plain, null, creation.args));
    }
  }

  private static Site.@Nullable Call plainCall(
      @Nullable Symbol callee,
      Type receiver,
      @Nullable Type signature,
      List<JCExpression> typeArguments) {
    return callee != null && callee.baseSymbol() instanceof MethodSymbol method
        ? new Site.Call(
            method,
            receiver,
            requireNonNullElse(signature, method.type),
            typeArguments,
            Map.of(),
            false)
        : null;
  }

  @Override
  public void visitBinary(JCBinary operation) {
    super.visitBinary(operation);
    if (operation.hasTag(JCTree.Tag.PLUS)) {
      callImplicitly(operation.lhs);
      callImplicitly(operation.rhs);
    }
  }

  @Override
  public void visitAssignop(JCAssignOp assignment) {
    super.visitAssignop(assignment);
    callImplicitly(assignment.rhs);
  }

  @Override
  public void visitForeachLoop(JCEnhancedForLoop loop) {
    super.visitForeachLoop(loop);
    if (!(loop.expr.type instanceof Type.ArrayType)) {
      callImplicitly(loop.expr);
    }
  }

  private void callImplicitly(JCExpression receiver) {
    if (!calls.isSealed(receiver.type)) {
      sites.add(new Site.Implicit());
    }
  }

  @Override
  public void visitTypeCast(JCTypeCast cast) {
    super.visitTypeCast(cast);
    Type target = cast.clazz.type;
    if (target == null) {
      return;
    }
    if (target.hasTag(TypeTag.TYPEVAR) && isThrowable(target)) {
      sites.add(new Site.Disguise(isThrowable(cast.expr.type) ? cast.expr.type : target));
    } else if (target.getTypeArguments().stream()
            .anyMatch(argument -> !argument.hasTag(TypeTag.WILDCARD) && isThrowable(argument))
        && !(TreeInfo.skipParens(cast.expr) instanceof JCFunctionalExpression)) {
      sites.add(new Site.Disguise(exceptions.anything()));
    }
  }

  private boolean isThrowable(Type type) {
    return exceptions.isException(types.erasure(type));
  }

  @Override
  public void visitThrow(JCThrow statement) {
    scan(statement.expr);
    Symbol variable = TreeInfo.symbol(TreeInfo.skipParens(statement.expr));
    Handler handler = parameters.get(variable);
    boolean precise =
        handler != null && (variable.flags() & (Flags.FINAL | Flags.EFFECTIVELY_FINAL)) != 0;
    sites.add(
        precise ? new Site.Rethrow(requireNonNull(handler)) : new Site.Throw(statement.expr.type));
  }

  @Override
  public void visitTry(JCTry statement) {
    List<Site> guarded =
        collect(
            new ArrayList<>(),
            () -> {
              statement.resources.forEach(this::scanResource);
              scan(statement.body);
            });
    Body.Place outer = requireNonNull(place);
    List<Handler> own = new ArrayList<>();
    for (JCCatch clause : statement.catchers) {
      Handler handler = new Handler(clause, statement, requireNonNull(body), outer.guard());
      own.add(handler);
      parameters.put(clause.param.sym, handler);
      place = new Body.Place(editor, outer.type(), outer.member(), handler);
      collect(handler.sites, () -> scan(clause.body));
    }
    place = outer;
    handlers.addAll(own);
    List<Site> finalizer = collect(new ArrayList<>(), () -> scan(statement.finalizer));
    sites.add(
        new Site.Try(
            guarded,
            own,
            finalizer,
            statement.finalizer != null && !statement.finallyCanCompleteNormally));
  }

  private void scanResource(JCTree resource) {
    scan(resource);
    Type type = types.skipTypeVars(resource.type, false);
    MethodSymbol close = null;
    for (MethodSymbol method : hierarchy.methodsNamed(names.close, type)) {
      boolean better =
          close == null
              || method.owner.isSubClass(close.owner, types)
              || (close.owner.isInterface() && !method.owner.isInterface());
      if (method.type.getParameterTypes().isEmpty() && better) {
        close = method;
      }
    }
    if (close != null) {
      sites.add(calls.read(close, type, types.memberType(type, close), List.of()));
    }
  }
}

package dev.lenient.internal.host.javac.fix.exceptions;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBlock;
import com.sun.tools.javac.tree.JCTree.JCCatch;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCExpressionStatement;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCNewArray;
import com.sun.tools.javac.tree.JCTree.JCNewClass;
import com.sun.tools.javac.tree.JCTree.JCStatement;
import com.sun.tools.javac.tree.JCTree.JCThrow;
import com.sun.tools.javac.tree.JCTree.JCTry;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.tree.TreeScanner;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.host.javac.fix.Members;
import dev.lenient.internal.host.javac.fix.SourceEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reduces a source to its bodies, and each body to the places that can throw. */
final class BodyScanner extends TreeScanner {
  private final Types types;
  private final Names names;
  private final Hierarchy hierarchy;
  private final Set<JCTree> absent;
  private final SourceEditor editor;
  private final List<Body> bodies;
  private final List<Handler> handlers;
  private final Map<Symbol, Handler> parameters = new HashMap<>();
  private List<Site> sites = new ArrayList<>();
  private @Nullable Body body;
  private Body.@Nullable Place place;

  BodyScanner(
      Context context,
      Hierarchy hierarchy,
      Set<JCTree> absent,
      SourceEditor editor,
      List<Body> bodies,
      List<Handler> handlers) {
    this.types = Types.instance(context);
    this.names = Names.instance(context);
    this.hierarchy = hierarchy;
    this.absent = absent;
    this.editor = editor;
    this.bodies = bodies;
    this.handlers = handlers;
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
        constant.args.forEach(this::openExpression);
        scan(constant.def);
      } else {
        scanInitializer(field.init, (field.sym.flags() & Flags.STATIC) != 0, inline, type);
      }
    } else if (member instanceof JCClassDecl) {
      scan(member);
    }
  }

  private void scanMethod(JCMethodDecl method) {
    JCMethodInvocation chained = Members.constructorCall(method);
    boolean argumentsApart = chained != null && (method.sym.owner.flags() & Flags.ENUM) != 0;
    open(
        method,
        List.of(Hierarchy.useOf(method.sym)),
        () -> {
          for (JCStatement statement :
              method.body == null ? List.<JCStatement>of() : method.body.stats) {
            if (argumentsApart
                && statement instanceof JCExpressionStatement first
                && first.expr == chained) {
              // No try can surround this(...).
              requireNonNull(chained).args.forEach(this::openExpression);
            } else {
              scan(statement);
            }
          }
        });
  }

  private void scanInitializer(JCTree code, boolean isStatic, boolean inline, JCClassDecl type) {
    if (inline && !isStatic) {
      scan(code);
      return;
    }
    List<Site.Call> constructors = new ArrayList<>();
    for (JCTree member : type.defs) {
      if (!isStatic && member instanceof JCMethodDecl method && method.sym.isConstructor()) {
        JCMethodInvocation chained = Members.constructorCall(method);
        if (chained == null || TreeInfo.name(chained.meth) != names._this) {
          constructors.add(Hierarchy.useOf(method.sym));
        }
      }
    }
    if (!constructors.isEmpty()
        && constructors.stream().allMatch(use -> hierarchy.canWiden(use.callee()))) {
      open(code, constructors, () -> scan(code));
    } else if (code instanceof JCExpression value) {
      openExpression(value);
    } else {
      open(code, List.of(), () -> scan(code));
    }
  }

  private void openExpression(JCExpression value) {
    if (value instanceof JCNewArray array && array.elemtype == null) {
      array.elems.forEach(this::openExpression);
    } else {
      open(value, List.of(), () -> scan(value));
    }
  }

  private void open(JCTree tree, List<Site.Call> declarers, Runnable content) {
    Body outer = body;
    body = new Body(tree, requireNonNull(place), declarers);
    bodies.add(body);
    collect(body.sites, content);
    body = outer;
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
    open(lambda, descriptors(lambda), () -> scan(lambda.body));
  }

  @Override
  public void visitReference(JCMemberReference reference) {
    scan(reference.expr);
    open(
        reference,
        descriptors(reference),
        () -> call(reference.sym, reference.expr.type, reference.referentType, reference.typeargs));
  }

  /** An interface can inherit its one method from several parents. */
  private List<Site.Call> descriptors(JCFunctionalExpression function) {
    Type signature = function.getDescriptorType(types);
    Symbol descriptor = types.findDescriptorSymbol(function.target.tsym).baseSymbol();
    return hierarchy.methodsNamed(descriptor.name, function.target).stream()
        .filter(
            method -> method == descriptor || isSameFunction(method, descriptor, function.target))
        .map(method -> new Site.Call(method, function.target, signature, List.of()))
        .toList();
  }

  private boolean isSameFunction(MethodSymbol method, Symbol descriptor, Type target) {
    return (method.flags() & (Flags.ABSTRACT | Flags.DEFAULT)) == Flags.ABSTRACT
        && !descriptor.owner.isSubClass(method.owner, types)
        && types.overrideEquivalent(
            types.memberType(target, method), types.memberType(target, descriptor));
  }

  @Override
  public void visitApply(JCMethodInvocation call) {
    super.visitApply(call);
    Type receiver =
        call.meth instanceof JCFieldAccess select
            ? select.selected.type
            : requireNonNull(place).type().sym.type;
    call(TreeInfo.symbol(call.meth), receiver, call.meth.type, call.typeargs);
  }

  @Override
  public void visitNewClass(JCNewClass creation) {
    super.visitNewClass(creation);
    if (creation.def == null) {
      call(creation.constructor, creation.type, creation.constructorType, creation.typeargs);
    }
  }

  private void call(
      @Nullable Symbol callee,
      Type receiver,
      @Nullable Type signature,
      @Nullable List<JCExpression> typeArguments) {
    if (callee != null && callee.baseSymbol() instanceof MethodSymbol method) {
      sites.add(
          new Site.Call(
              method,
              receiver,
              signature == null ? method.type : signature,
              typeArguments == null ? List.of() : typeArguments));
    }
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
      call(close, type, types.memberType(type, close), null);
    }
  }
}

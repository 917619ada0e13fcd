package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCAssign;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.JCFieldAccess;
import com.sun.tools.javac.tree.JCTree.JCFunctionalExpression;
import com.sun.tools.javac.tree.JCTree.JCLambda;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMemberReference.ReferenceKind;
import com.sun.tools.javac.tree.JCTree.JCMethodInvocation;
import com.sun.tools.javac.tree.JCTree.JCReturn;
import com.sun.tools.javac.tree.JCTree.JCTypeCast;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import com.sun.tools.javac.tree.TreeInfo;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.host.javac.fix.exceptions.Body;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Turns an expression lambda or a method reference into a lambda whose block is a try. */
final class FunctionWrap {
  private final RepairContext shared;
  private final Body body;
  private final SourceEditor editor;
  private final ParsedSource source;
  private final VariableNames names;
  private final Type descriptor;
  private final String opening;
  private final String closing;

  FunctionWrap(RepairContext shared, Body body, VariableNames names, List<String> catches) {
    this.names = names;
    this.shared = shared;
    this.body = body;
    this.editor = body.place().editor();
    this.source = editor.source();
    this.descriptor = ((JCFunctionalExpression) body.tree()).getDescriptorType(shared.types);
    String indent = source.indentation(source.start(body.tree()));
    String result = descriptor.getReturnType().hasTag(TypeTag.VOID) ? "" : "return ";
    this.opening = "{\n" + editor.layOut(List.of("\ttry {", "\t\t" + result), indent);
    this.closing = ";\n" + editor.layOut(catches, indent + editor.step()) + "\n" + indent + "}";
  }

  void lambda(JCLambda lambda) {
    int start = source.start(lambda.body);
    int afterArrow = lambda.pos + "->".length();
    if (source.beginsLine(start) && source.text().substring(afterArrow, start).isBlank()) {
      editor.replace(afterArrow, start, " ");
    }
    editor.surround(start, source.end(lambda.body), opening, closing, 1);
  }

  void reference(JCMemberReference reference) {
    ClassSymbol user = body.place().type().sym;
    List<Type> types = descriptor.getParameterTypes();
    boolean typed =
        guidesInference(reference)
            && types.stream().allMatch(type -> TypeNames.isWritable(type, user));
    List<String> arguments = new ArrayList<>();
    List<String> declared = new ArrayList<>();
    for (Type type : types) {
      String name = names.takeFor(type);
      arguments.add(name);
      declared.add(typed ? shared.name(type, editor, user) + " " + name : name);
    }
    String list = String.join(", ", declared);
    String parameters = (typed || types.size() != 1 ? "(" + list + ")" : list) + " -> " + opening;
    int start = source.start(reference);
    int qualifierEnd = source.end(reference.expr);
    String typeArguments =
        reference.typeargs == null
            ? ""
            : reference.typeargs.stream().map(source::of).collect(joining(", ", "<", ">"));
    String member = "." + typeArguments + reference.name;
    if (reference.kind == ReferenceKind.UNBOUND) {
      String receiver = arguments.remove(0);
      editor.replace(
          start, source.end(reference), parameters + receiver + member + call(arguments));
    } else if (reference.sym.isConstructor()) {
      String type = source.of(reference.expr) + (reference.expr.type.isRaw() ? "<>" : "");
      editor.replace(start, source.end(reference), parameters + "new " + type + call(arguments));
    } else if (reference.kind != ReferenceKind.BOUND || isStable(reference.expr)) {
      editor.replace(
          start,
          source.end(reference),
          parameters + source.of(reference.expr) + member + call(arguments));
    } else {
      // The receiver is evaluated once, where the reference stands; a lambda would do it each time.
      String receiver = names.take("receiver", "target");
      String target = shared.name(reference.type, editor, user);
      editor.insert(start, shared.name(Optional.class, editor) + ".of(");
      editor.replace(
          qualifierEnd,
          source.end(reference),
          ").<"
              + target
              + ">map("
              + receiver
              + " -> "
              + parameters
              + receiver
              + member
              + call(arguments)
              + ").get()");
    }
  }

  private String call(List<String> arguments) {
    return "(" + String.join(", ", arguments) + ")" + closing;
  }

  /** Whether a call needs the reference's parameter types to choose a method or to infer a type. */
  private boolean guidesInference(JCMemberReference reference) {
    TreeIndex index = new TreeIndex(body.place().member());
    JCTree parent = index.parent(reference);
    if (parent instanceof JCVariableDecl
        || parent instanceof JCAssign
        || parent instanceof JCTypeCast) {
      return false;
    }
    if (parent instanceof JCReturn) {
      return index.enclosing(parent, JCLambda.class) != null;
    }
    if (!(parent instanceof JCMethodInvocation call)
        || !(TreeInfo.symbol(call.meth) instanceof MethodSymbol callee)
        || callee.isVarArgs()) {
      return true;
    }
    Type parameter = callee.type.getParameterTypes().get(call.args.indexOf(reference));
    Type owner =
        call.meth instanceof JCFieldAccess select ? select.selected.type : callee.owner.type;
    return !shared.types.isFunctionalInterface(parameter)
        || Type.containsAny(
            shared.types.findDescriptorType(parameter).getParameterTypes(),
            callee.type.getTypeArguments())
        || isOverloaded(callee, owner);
  }

  private boolean isOverloaded(MethodSymbol callee, Type owner) {
    for (Type type : shared.types.closure(shared.types.erasure(owner))) {
      for (Symbol other : type.tsym.members().getSymbolsByName(callee.name)) {
        if (other instanceof MethodSymbol method
            && method.type.getParameterTypes().size() == callee.type.getParameterTypes().size()
            && !shared.types.hasSameArgs(
                method.erasure(shared.types), callee.erasure(shared.types))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether evaluating it later gives the same object. */
  private static boolean isStable(JCExpression receiver) {
    Symbol symbol = TreeInfo.symbol(receiver);
    boolean fixed =
        symbol != null
            && (!(symbol instanceof VarSymbol)
                || (symbol.flags() & (Flags.FINAL | Flags.EFFECTIVELY_FINAL)) != 0);
    return fixed && (!(receiver instanceof JCFieldAccess select) || isStable(select.selected));
  }
}

package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Something in a body that can throw a checked exception. */
sealed interface Site {
  record Throw(Type type) implements Site {}

  /** {@code throw e} of a catch's unchanged parameter, which throws only what can arrive there. */
  record Rethrow(Handler handler) implements Site {}

  /**
   * A call, an instance creation, a method reference or an implicit {@code close()}.
   *
   * @param receiver the type that the method is a member of
   * @param signature the method's type at this place
   * @param inferred its type variables that stand for whatever some lambdas throw
   * @param sealed whether it is handed no object that could run the program's own code
   */
  record Call(
      MethodSymbol callee,
      Type receiver,
      Type signature,
      List<JCExpression> typeArguments,
      Map<Symbol, List<Body>> inferred,
      boolean sealed)
      implements Site {

    Call(MethodSymbol callee, Type receiver, Type signature) {
      this(callee, receiver, signature, List.of(), Map.of(), false);
    }
  }

  /** A call of a method that is inherited several times, and throws only what all allow. */
  record Merged(List<Call> calls) implements Site {}

  /** A call that the language makes, as of {@code toString()} or {@code iterator()}. */
  record Implicit() implements Site {}

  /** An unchecked cast, after which an exception of this type can pass for another. */
  record Disguise(Type type) implements Site {}

  /**
   * A try statement.
   *
   * @param swallows whether its finally block cannot complete, and so drops what was thrown
   */
  record Try(List<Site> body, List<Handler> handlers, List<Site> finalizer, boolean swallows)
      implements Site {}

  /** Every call among the sites, also within try statements. */
  static List<Call> calls(List<Site> sites) {
    List<Call> calls = new ArrayList<>();
    for (Site site : sites) {
      if (site instanceof Call call) {
        calls.add(call);
        call.inferred().values().stream()
            .flatMap(List::stream)
            .forEach(function -> calls.addAll(calls(function.sites)));
      } else if (site instanceof Merged merged) {
        calls.addAll(merged.calls());
      } else if (site instanceof Try statement) {
        calls.addAll(calls(statement.body()));
        statement.handlers().forEach(handler -> calls.addAll(calls(handler.sites)));
        calls.addAll(calls(statement.finalizer()));
      }
    }
    return calls;
  }
}

package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import java.util.List;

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
   */
  record Call(MethodSymbol callee, Type receiver, Type signature, List<JCExpression> typeArguments)
      implements Site {}

  /**
   * A try statement.
   *
   * @param swallows whether its finally block cannot complete, and so drops what was thrown
   */
  record Try(List<Site> body, List<Handler> handlers, List<Site> finalizer, boolean swallows)
      implements Site {}
}

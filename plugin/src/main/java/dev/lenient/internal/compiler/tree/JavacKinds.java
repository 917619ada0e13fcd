package dev.lenient.internal.compiler.tree;

import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.core.settings.Kind;
import org.jspecify.annotations.Nullable;

/** Which of javac's errors belongs to which kind. */
public final class JavacKinds {
  private JavacKinds() {}

  public static @Nullable Kind of(JCDiagnostic error) {
    return switch (error.getCode().replace("compiler.err.", "")) {
      case "unreachable.stmt", "initializer.must.be.able.to.complete.normally" -> Kind.UNREACHABLE;
      case "unreported.exception.need.to.catch.or.throw",
          "unreported.exception.default.constructor",
          "unreported.exception.implicit.close",
          "incompatible.thrown.types.in.mref" ->
          Kind.UNREPORTED;
      case "except.never.thrown.in.try" -> Kind.NEVER_THROWN;
      case "except.already.caught", "multicatch.types.must.be.disjoint" -> Kind.ALREADY_CAUGHT;
      case "override.meth.doesnt.throw" -> Kind.OVERRIDE_THROWS;
      case "cant.ref.non.effectively.final.var" -> Kind.CAPTURED;
      case "class.public.should.be.in.file" -> Kind.FILE_NAME;
      default -> null;
    };
  }
}

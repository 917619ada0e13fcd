package dev.lenient.internal.host.observer;

import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Has a method return in spite of an error, if {@link TestObjects#forgives} says so. */
final class LastResort extends MethodVisitor {
  /** The hook's field that hears the error, and the method as {@code p/Till.toString}. */
  static final String ASKS = "FORGIVES";

  private static final String ERROR = "java/lang/Error";
  private static final Set<String> METHODS =
      Set.of(
          "<clinit>()V",
          "toString()Ljava/lang/String;",
          "hashCode()I",
          "equals(Ljava/lang/Object;)Z");

  private final Label start = new Label();
  private final String type;
  private final String method;

  private LastResort(MethodVisitor next, String type, String method) {
    super(Opcodes.ASM9, next);
    this.type = type;
    this.method = method;
  }

  /** Takes the method's name with its descriptor. */
  static MethodVisitor around(MethodVisitor code, String type, String method) {
    return METHODS.contains(method) ? new LastResort(code, type, method) : code;
  }

  @Override
  public void visitCode() {
    super.visitCode();
    mv.visitLabel(start);
  }

  @Override
  public void visitMaxs(int stack, int locals) {
    Label handler = new Label();
    Label fails = new Label();
    Object[] error = {ERROR};
    mv.visitTryCatchBlock(start, handler, handler, ERROR);
    mv.visitLabel(handler);
    mv.visitFrame(Opcodes.F_FULL, 0, null, 1, error);
    mv.visitInsn(Opcodes.DUP);
    mv.visitLdcInsn(type + "." + method.substring(0, method.indexOf('(')));
    Hook.call(mv, ASKS);
    mv.visitJumpInsn(Opcodes.IFNULL, fails);
    if (method.endsWith("V")) {
      mv.visitInsn(Opcodes.RETURN);
    } else if (method.endsWith(";")) {
      mv.visitLdcInsn(type);
      mv.visitInsn(Opcodes.ARETURN);
    } else {
      mv.visitInsn(Opcodes.ICONST_0);
      mv.visitInsn(Opcodes.IRETURN);
    }
    mv.visitLabel(fails);
    mv.visitFrame(Opcodes.F_SAME1, 0, null, 1, error);
    mv.visitInsn(Opcodes.ATHROW);
    super.visitMaxs(Math.max(stack, 5), locals);
  }
}

package dev.lenient.internal.host.eclipse;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ACC_VOLATILE;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Adds the calls of hooks to one class. Under OSGi that class can name only {@code java.*}, so each
 * call is an array, {@code {point, value, this, arguments...}}, for a {@code Function} that it gets
 * through the system class loader.
 */
final class Weaver extends ClassVisitor {
  private static final String MEMBER = "lenient$hook";
  private static final String CALL = "(Ljava/lang/Object;[Ljava/lang/Object;)Ljava/lang/Object;";
  private static final String FUNCTION = "java/util/function/Function";
  private static final String APPLY = "(Ljava/lang/Object;)Ljava/lang/Object;";
  private static final int MORE_STACK = 6;

  private final List<HookPoint> points;
  private final String owner;
  private final Set<HookPoint> woven = EnumSet.noneOf(HookPoint.class);

  private Weaver(@Nullable ClassVisitor next, String owner, List<HookPoint> points) {
    super(ASM9, next);
    this.owner = owner;
    this.points = points;
  }

  /** Null if the class has none of the points. */
  static byte @Nullable [] weave(byte[] bytes, List<HookPoint> points) {
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    Weaver weaver = new Weaver(writer, reader.getClassName(), points);
    reader.accept(weaver, 0);
    return weaver.woven.isEmpty() ? null : writer.toByteArray();
  }

  /** Those of the points that weaving would find. */
  static Set<HookPoint> find(ClassReader reader, List<HookPoint> points) {
    Weaver weaver = new Weaver(null, reader.getClassName(), points);
    reader.accept(weaver, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return weaver.woven;
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] thrown) {
    MethodVisitor next = super.visitMethod(access, name, descriptor, signature, thrown);
    for (HookPoint point : points) {
      if (point.method.equals(name)
          && point.descriptor.equals(descriptor)
          && (access & ACC_STATIC) == 0) {
        return new Caller(next, point);
      }
    }
    return next;
  }

  @Override
  public void visitEnd() {
    if (cv != null) {
      int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
      cv.visitField(access | ACC_VOLATILE, MEMBER, "L" + FUNCTION + ";", null, null).visitEnd();
      writeBridge(cv.visitMethod(access, MEMBER, CALL, null, null));
    }
    super.visitEnd();
  }

  private void writeBridge(MethodVisitor code) {
    Label linked = new Label();
    code.visitCode();
    code.visitFieldInsn(GETSTATIC, owner, MEMBER, "L" + FUNCTION + ";");
    code.visitJumpInsn(IFNONNULL, linked);
    code.visitMethodInsn(
        INVOKESTATIC,
        "java/lang/ClassLoader",
        "getSystemClassLoader",
        "()Ljava/lang/ClassLoader;",
        false);
    code.visitLdcInsn(Ecj.Link.class.getName());
    code.visitMethodInsn(
        INVOKEVIRTUAL,
        "java/lang/ClassLoader",
        "loadClass",
        "(Ljava/lang/String;)Ljava/lang/Class;",
        false);
    code.visitMethodInsn(
        INVOKEVIRTUAL, "java/lang/Class", "newInstance", "()Ljava/lang/Object;", false);
    code.visitLdcInsn(Type.getObjectType(owner));
    code.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "apply", APPLY, true);
    code.visitFieldInsn(PUTSTATIC, owner, MEMBER, "L" + FUNCTION + ";");
    code.visitLabel(linked);
    code.visitFrame(F_SAME, 0, null, 0, null);
    code.visitVarInsn(ALOAD, 1);
    code.visitInsn(ICONST_1);
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(AASTORE);
    code.visitFieldInsn(GETSTATIC, owner, MEMBER, "L" + FUNCTION + ";");
    code.visitVarInsn(ALOAD, 1);
    code.visitMethodInsn(INVOKEINTERFACE, FUNCTION, "apply", APPLY, true);
    code.visitInsn(ARETURN);
    code.visitMaxs(3, 2);
    code.visitEnd();
  }

  /** Has one method call its hook. */
  private final class Caller extends MethodVisitor {
    private final HookPoint point;
    private final Type result;

    Caller(@Nullable MethodVisitor next, HookPoint point) {
      super(ASM9, next);
      this.point = point;
      this.result = Type.getReturnType(point.descriptor);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (point.when == HookPoint.When.INSTEAD) {
        Label original = new Label();
        super.visitInsn(ICONST_0);
        call(Type.BOOLEAN_TYPE);
        super.visitJumpInsn(IFEQ, original);
        super.visitInsn(ICONST_1);
        super.visitInsn(result.getOpcode(IRETURN));
        super.visitLabel(original);
        super.visitFrame(F_SAME, 0, null, 0, null);
        // The method may begin with a frame of its own.
        super.visitInsn(NOP);
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if (point.when == HookPoint.When.RETURNED && opcode == RETURN) {
        super.visitInsn(ICONST_0);
        call(Type.BOOLEAN_TYPE);
        super.visitInsn(POP);
      } else if (point.when == HookPoint.When.RETURNED && opcode == result.getOpcode(IRETURN)) {
        call(result);
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitFieldInsn(int opcode, String type, String name, String descriptor) {
      super.visitFieldInsn(opcode, type, name, descriptor);
      if (opcode == GETFIELD && name.equals(point.used)) {
        call(Type.getType(descriptor));
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String type, String name, String descriptor, boolean isInterface) {
      super.visitMethodInsn(opcode, type, name, descriptor, isInterface);
      if (name.equals(point.used)) {
        call(Type.getReturnType(descriptor));
      }
    }

    @Override
    public void visitMaxs(int stack, int locals) {
      super.visitMaxs(stack + MORE_STACK, locals);
    }

    /** Replaces the value on the stack with the hook's answer. */
    @SuppressWarnings("EnumOrdinal") // Both ends are in one jar, and it is never stored.
    private void call(Type value) {
      woven.add(point);
      Type[] parameters = Type.getArgumentTypes(point.descriptor);
      box(value);
      super.visitIntInsn(BIPUSH, 3 + parameters.length);
      super.visitTypeInsn(ANEWARRAY, "java/lang/Object");
      select(0);
      super.visitIntInsn(BIPUSH, point.ordinal());
      box(Type.INT_TYPE);
      super.visitInsn(AASTORE);
      for (int slot = 0; slot <= parameters.length; slot++) {
        Type type = slot == 0 ? Type.getObjectType(owner) : parameters[slot - 1];
        select(2 + slot);
        super.visitVarInsn(type.getOpcode(ILOAD), slot);
        box(type);
        super.visitInsn(AASTORE);
      }
      super.visitMethodInsn(INVOKESTATIC, owner, MEMBER, CALL, false);
      String box = boxOf(value);
      super.visitTypeInsn(CHECKCAST, box == null ? value.getInternalName() : box);
      if (box != null) {
        super.visitMethodInsn(
            INVOKEVIRTUAL, box, value.getClassName().concat("Value"), "()" + value, false);
      }
    }

    private void select(int index) {
      super.visitInsn(DUP);
      super.visitIntInsn(BIPUSH, index);
    }

    private void box(Type type) {
      String box = boxOf(type);
      if (box != null) {
        super.visitMethodInsn(INVOKESTATIC, box, "valueOf", "(" + type + ")L" + box + ";", false);
      }
    }

    private static @Nullable String boxOf(Type type) {
      return switch (type.getSort()) {
        case Type.BOOLEAN -> "java/lang/Boolean";
        case Type.INT -> "java/lang/Integer";
        case Type.LONG -> "java/lang/Long";
        default -> null;
      };
    }
  }
}

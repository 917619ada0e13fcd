package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.protocol.ObserverAgent;
import java.lang.instrument.Instrumentation;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The class in {@code java.lang} whose fields lead from every probe to the observer. */
final class Hook {
  static final String NAME = ObserverAgent.HOOK.replace('.', '/');

  /** The field that holds the array of {@link Hits}. Each other field holds a function. */
  static final String HITS = "HITS";

  private static final Type FUNCTION = Type.getType(BiFunction.class);

  private Hook() {}

  static void define(Map<String, ?> functions, boolean[] hits, Instrumentation instrumentation)
      throws ReflectiveOperationException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, NAME, null, "java/lang/Object", null);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    writer.visitField(access, HITS, "[Z", null, null);
    for (String name : functions.keySet()) {
      writer.visitField(access, name, FUNCTION.getDescriptor(), null, null);
    }
    Map<String, Set<Module>> opens = Map.of("java.lang", Set.of(Hook.class.getModule()));
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(),
        Map.of(Slot.PACKAGE, Set.of(Hook.class.getModule())),
        opens,
        Set.of(),
        Map.of());
    Class<?> hook =
        MethodHandles.privateLookupIn(Error.class, MethodHandles.lookup())
            .defineClass(writer.toByteArray());
    hook.getField(HITS).set(null, hits);
    for (Map.Entry<String, ?> each : functions.entrySet()) {
      hook.getField(each.getKey()).set(null, each.getValue());
    }
  }

  /** Hands the two values on top of the stack to a field's function, and leaves its answer. */
  static void call(MethodVisitor code, String field) {
    code.visitFieldInsn(Opcodes.GETSTATIC, NAME, field, FUNCTION.getDescriptor());
    code.visitInsn(Opcodes.DUP_X2);
    code.visitInsn(Opcodes.POP);
    String apply = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
    code.visitMethodInsn(Opcodes.INVOKEINTERFACE, FUNCTION.getInternalName(), "apply", apply, true);
  }
}

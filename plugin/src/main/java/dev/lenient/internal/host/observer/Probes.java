package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.ObserverAgent;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.invoke.MethodHandles;
import java.security.ProtectionDomain;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Inserts calls of the observer as classes are loaded. Each goes through a field of the hook. */
final class Probes implements ClassFileTransformer {
  /** The field that hears of a mark whose class is in use. */
  static final String LACKS = "LACKS";

  /** The field that takes the place of {@code Constructor.newInstance} in the creators. */
  static final String CONSTRUCTS = "CONSTRUCTS";

  /** Where TestNG makes the objects of its test classes, from 7.4 on and before. */
  private static final Set<String> CREATORS =
      Set.of(
          "org/testng/internal/objects/InstanceCreator", "org/testng/internal/ObjectFactoryImpl");

  private static final Set<ErrorMark.Role> LACKED =
      EnumSet.of(
          ErrorMark.Role.SKIPS_INITIALIZER,
          ErrorMark.Role.SKIPS_STATIC_INITIALIZER,
          ErrorMark.Role.LACKS_INTERFACE);

  private static final String HOOK = ObserverAgent.HOOK.replace('.', '/');
  private static final Type FIELD = Type.getType(BiFunction.class);

  private final Instrumentation instrumentation;

  /** The classes to probe, with the marks of what each does without. */
  private final Map<String, List<ErrorMark>> probed = new ConcurrentHashMap<>();

  Probes(Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
  }

  void install(Map<String, ?> hooks)
      throws ReflectiveOperationException, UnmodifiableClassException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, HOOK, null, "java/lang/Object", null);
    for (String name : hooks.keySet()) {
      writer.visitField(
          Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, FIELD.getDescriptor(), null, null);
    }
    Map<String, Set<Module>> opens = Map.of("java.lang", Set.of(Probes.class.getModule()));
    instrumentation.redefineModule(
        Object.class.getModule(), Set.of(), Map.of(), opens, Set.of(), Map.of());
    Class<?> hook =
        MethodHandles.privateLookupIn(Error.class, MethodHandles.lookup())
            .defineClass(writer.toByteArray());
    for (Map.Entry<String, ?> each : hooks.entrySet()) {
      hook.getField(each.getKey()).set(null, each.getValue());
    }
    CREATORS.forEach(name -> probed.put(name, List.of()));
    for (Point point : EnumSet.complementOf(EnumSet.of(Point.WAITS))) {
      point.owners.forEach(name -> probed.put(name, List.of()));
    }
    instrumentation.addTransformer(this, true);
    instrumentation.retransformClasses(Error.class);
  }

  void watch(MarkedClasses marks) {
    for (ClassOutline type : marks.classes()) {
      List<ErrorMark> own = type.marks().stream().filter(m -> LACKED.contains(m.role())).toList();
      if (!own.isEmpty()) {
        probed.put(type.name(), own);
      }
    }
  }

  void watchWaits() throws ClassNotFoundException, UnmodifiableClassException {
    for (String name : Point.WAITS.owners) {
      if (probed.put(name, List.of()) == null) {
        instrumentation.retransformClasses(Class.forName(name.replace('/', '.')));
      }
    }
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    List<ErrorMark> marks = name == null ? null : probed.get(name);
    if (name == null || marks == null) {
      return null;
    }
    ClassReader reader = ClassOutline.readerOf(bytes);
    ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String method,
              String descriptor,
              @Nullable String signature,
              String @Nullable [] thrown) {
            MethodVisitor code = super.visitMethod(access, method, descriptor, signature, thrown);
            return new Probe(code, name, method, marks);
          }
        },
        0);
    return ClassOutline.withVersion(writer.toByteArray(), ClassOutline.versionOf(bytes));
  }

  private static final class Probe extends MethodVisitor {
    private final String owner;
    private final String method;
    private final List<ErrorMark> marks;

    Probe(MethodVisitor code, String owner, String method, List<ErrorMark> marks) {
      super(Opcodes.ASM9, code);
      this.owner = owner;
      this.method = method;
      this.marks = marks;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      report(Point.When.ENTRY);
      for (ErrorMark mark : marks) {
        // A class is initialized once, and yet each test that uses it lacks its static fields.
        if (method.equals("<init>") || mark.role() == ErrorMark.Role.SKIPS_STATIC_INITIALIZER) {
          mv.visitLdcInsn(mark.encode());
          mv.visitInsn(Opcodes.ACONST_NULL);
          call(LACKS);
          mv.visitInsn(Opcodes.POP);
        }
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.RETURN || (opcode == Opcodes.ATHROW && !method.equals("<init>"))) {
        report(Point.When.RETURN);
      } else if (opcode == Opcodes.ARETURN) {
        report(Point.When.RESULT);
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String type, String name, String descriptor, boolean isInterface) {
      if (CREATORS.contains(owner) && type.endsWith("/Constructor") && name.equals("newInstance")) {
        call(CONSTRUCTS);
      } else {
        super.visitMethodInsn(opcode, type, name, descriptor, isInterface);
      }
    }

    private void report(Point.When when) {
      for (Point point : Point.values()) {
        if (point.when == when && point.owners.contains(owner) && method.matches(point.methods)) {
          if (when == Point.When.RESULT || point == Point.WAITS) {
            mv.visitInsn(point == Point.WAITS ? Opcodes.ACONST_NULL : Opcodes.DUP);
          } else {
            mv.visitVarInsn(Opcodes.ALOAD, 0);
          }
          if (point == Point.RUNNER_BEGINS || point == Point.RUNNER_ENDS) {
            mv.visitVarInsn(Opcodes.ALOAD, 1);
          } else {
            mv.visitInsn(Opcodes.ACONST_NULL);
          }
          call(point.name());
          mv.visitInsn(Opcodes.POP);
        }
      }
    }

    /** Hands the two values on top of the stack to a field of the hook, and leaves its answer. */
    private void call(String field) {
      mv.visitFieldInsn(Opcodes.GETSTATIC, HOOK, field, FIELD.getDescriptor());
      mv.visitInsn(Opcodes.DUP_X2);
      mv.visitInsn(Opcodes.POP);
      String apply = "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;";
      mv.visitMethodInsn(Opcodes.INVOKEINTERFACE, FIELD.getInternalName(), "apply", apply, true);
    }
  }
}

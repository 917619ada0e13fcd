package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.host.observer.Point.When;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Inserts a call of the observer at each {@link Point}, as its class is loaded. */
final class Probes implements ClassFileTransformer {
  /** The field that takes the place of {@code Constructor.newInstance} in the creators. */
  static final String CONSTRUCTS = "CONSTRUCTS";

  /** Where TestNG makes the objects of its test classes, from 7.4 on and before. */
  private static final Set<String> CREATORS =
      Set.of(
          "org/testng/internal/objects/InstanceCreator", "org/testng/internal/ObjectFactoryImpl");

  private final Instrumentation instrumentation;
  private final Map<String, List<Point>> probed = new ConcurrentHashMap<>();

  Probes(Instrumentation instrumentation) {
    this.instrumentation = instrumentation;
  }

  void install() throws UnmodifiableClassException {
    CREATORS.forEach(name -> probed.put(name, List.of()));
    instrumentation.addTransformer(this, true);
    watch(EnumSet.complementOf(EnumSet.of(Point.WAITS)));
  }

  void watchWaits() throws UnmodifiableClassException {
    if (!probed.containsKey(Point.WAITS.owners.get(0))) {
      watch(Set.of(Point.WAITS));
    }
  }

  private void watch(Set<Point> points) throws UnmodifiableClassException {
    Map<String, List<Point>> owners = new HashMap<>();
    for (Point point : points) {
      point.owners.forEach(
          name -> owners.computeIfAbsent(name, key -> new ArrayList<>()).add(point));
    }
    probed.putAll(owners);
    List<Class<?>> loaded = new ArrayList<>();
    for (Class<?> type : instrumentation.getAllLoadedClasses()) {
      if (type.getClassLoader() == null && owners.containsKey(type.getName().replace('.', '/'))) {
        loaded.add(type);
      }
    }
    instrumentation.retransformClasses(loaded.toArray(new Class<?>[0]));
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    List<Point> points = name == null ? null : probed.get(name);
    if (name == null || points == null) {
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
            List<Point> own = new ArrayList<>(points);
            own.removeIf(point -> !point.methods.matcher(method).matches());
            boolean creates = CREATORS.contains(name);
            return own.isEmpty() && !creates
                ? code
                : new Probe(
                    code, method, own, creates, ClassOutline.versionOf(bytes) >= Opcodes.V1_6);
          }
        },
        0);
    return ClassOutline.withVersion(writer.toByteArray(), ClassOutline.versionOf(bytes));
  }

  private static final class Probe extends MethodVisitor {
    private final String method;
    private final List<Point> points;
    private final boolean creates;
    private final boolean hasFrames;

    Probe(
        MethodVisitor code, String method, List<Point> points, boolean creates, boolean hasFrames) {
      super(Opcodes.ASM9, code);
      this.hasFrames = hasFrames;
      this.method = method;
      this.points = points;
      this.creates = creates;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      report(EnumSet.range(When.BARE, When.COMMAND));
    }

    @Override
    public void visitInsn(int opcode) {
      if (opcode == Opcodes.RETURN || (opcode == Opcodes.ATHROW && !method.equals("<init>"))) {
        report(EnumSet.of(When.RETURN, When.RETURN_WITH_ARGUMENT));
      } else if (opcode == Opcodes.ARETURN) {
        report(EnumSet.of(When.RESULT));
      }
      super.visitInsn(opcode);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String type, String name, String descriptor, boolean isInterface) {
      if (creates && type.endsWith("/Constructor") && name.equals("newInstance")) {
        Hook.call(mv, CONSTRUCTS);
      } else {
        super.visitMethodInsn(opcode, type, name, descriptor, isInterface);
      }
    }

    private void report(Set<When> now) {
      for (Point point : points) {
        if (now.contains(point.when)) {
          report(point);
        }
      }
    }

    private void report(Point point) {
      switch (point.when) {
        case BARE -> mv.visitLdcInsn("");
        case RESULT -> mv.visitInsn(Opcodes.DUP);
        default -> mv.visitVarInsn(Opcodes.ALOAD, 0);
      }
      if (point.when.slot > 0) {
        mv.visitVarInsn(Opcodes.ALOAD, point.when.slot);
      } else {
        mv.visitInsn(Opcodes.ACONST_NULL);
      }
      Hook.call(mv, point.name());
      if (point.when == When.COMMAND) {
        mv.visitTypeInsn(Opcodes.CHECKCAST, "[Ljava/lang/String;");
        mv.visitVarInsn(Opcodes.ASTORE, 0);
      } else if (point.when == When.GUARD) {
        Label goesOn = new Label();
        mv.visitJumpInsn(Opcodes.IFNULL, goesOn);
        mv.visitInsn(Opcodes.RETURN);
        mv.visitLabel(goesOn);
        if (hasFrames) {
          mv.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        }
        mv.visitInsn(Opcodes.NOP);
      } else {
        mv.visitInsn(Opcodes.POP);
      }
    }
  }
}

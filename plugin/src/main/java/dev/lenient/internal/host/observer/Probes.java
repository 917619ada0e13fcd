package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.verdict.ObserverAgent;
import java.lang.instrument.ClassFileTransformer;
import java.nio.ByteBuffer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Inserts calls of the observer as classes are loaded. Listeners would not do: Gradle takes none
 * for JUnit 4, and only a constructor sees an error that a test swallows.
 */
final class Probes implements ClassFileTransformer {
  static final String LISTENER = "Ljava/util/function/BiFunction;";

  private static final String ADAPTER = "org/junit/platform/launcher/core/ExecutionListenerAdapter";
  private static final String PAIR = "java/util/AbstractMap$SimpleEntry";
  private static final String NOTIFIER = "org/junit/runner/notification/RunNotifier";
  private static final String RUNNER = "org/junit/runners/ParentRunner";
  private static final int MAJOR_VERSION_AT = 6;

  /** Where TestNG makes the objects of its test classes, from 7.4 on and before. */
  private static final Set<String> CREATORS =
      Set.of(
          "org/testng/internal/objects/InstanceCreator", "org/testng/internal/ObjectFactoryImpl");

  /** The event that takes the place of a call of {@code Constructor.newInstance} there. */
  static final String CONSTRUCT = "construct";

  /** Where in a method. It reports the value if any, then its object, then its parameters. */
  private enum When {
    ENTRY,
    RETURN
  }

  /**
   * The methods that report. Their names have not changed since JUnit 4.10, 5.0 and TestNG 6.10.
   */
  enum Point {
    ERROR_MADE("java/lang/Error", "<init>", When.RETURN),
    PLATFORM_STARTED(ADAPTER, "executionStarted", When.ENTRY),
    PLATFORM_SKIPPED(ADAPTER, "executionSkipped", When.ENTRY),
    PLATFORM_FINISHED(ADAPTER, "executionFinished", When.ENTRY),
    PLATFORM_DISCOVERS(
        "org/junit/platform/launcher/core/DefaultDiscoveryRequest", "getEngineFilters", When.ENTRY),
    PLATFORM_FILTERS(
        "org/junit/platform/launcher/core/DefaultDiscoveryRequest",
        "getPostDiscoveryFilters",
        When.RETURN),
    JUNIT4_RUN(RUNNER, "run", When.ENTRY),
    JUNIT4_RAN(RUNNER, "run", When.RETURN),
    JUNIT4_CHILDREN(RUNNER, "getFilteredChildren", When.RETURN),
    JUNIT4_STARTED(NOTIFIER, "fireTestStarted", When.RETURN),
    JUNIT4_FINISHED(NOTIFIER, "fireTestFinished", When.ENTRY),
    JUNIT4_IGNORED(NOTIFIER, "fireTestIgnored", When.ENTRY),
    JUNIT4_FAILED(NOTIFIER, "fireTestFailure", When.ENTRY),
    JUNIT4_ABORTED(NOTIFIER, "fireTestAssumptionFailed", When.ENTRY),
    TESTNG_RUN("org/testng/TestNG", "run", When.ENTRY),
    TESTNG_RAN("org/testng/TestNG", "run", When.RETURN);

    private final String owner;
    private final String method;
    private final When when;

    Point(String owner, String method, When when) {
      this.owner = owner;
      this.method = method;
      this.when = when;
    }
  }

  private final Set<String> owners = new HashSet<>(CREATORS);

  /** The marks of what a class does without, which a test is to be told about. */
  private volatile Map<String, List<ErrorMark>> watched = Map.of();

  Probes() {
    for (Point point : Point.values()) {
      owners.add(point.owner);
    }
  }

  void watch(MarkedClasses marks) {
    Set<ErrorMark.Role> roles =
        EnumSet.of(
            ErrorMark.Role.SKIPS_INITIALIZER,
            ErrorMark.Role.SKIPS_STATIC_INITIALIZER,
            ErrorMark.Role.LACKS_INTERFACE);
    Map<String, List<ErrorMark>> found = new HashMap<>();
    for (Map.Entry<String, Set<ErrorMark>> type : marks.byClass().entrySet()) {
      List<ErrorMark> own = new ArrayList<>();
      for (ErrorMark mark : type.getValue()) {
        if (roles.contains(mark.role())) {
          own.add(mark);
        }
      }
      if (!own.isEmpty()) {
        found.put(type.getKey(), own);
      }
    }
    watched = found;
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    List<ErrorMark> marks = name == null ? null : watched.get(name);
    if (name == null || (marks == null && !owners.contains(name))) {
      return null;
    }
    // The library refuses a version that it does not know, although the layout has not changed.
    short version = ByteBuffer.wrap(bytes).getShort(MAJOR_VERSION_AT);
    ClassReader reader =
        new ClassReader(
            ByteBuffer.wrap(bytes.clone())
                .putShort(MAJOR_VERSION_AT, (short) Math.min(version, Opcodes.V17))
                .array());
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
            for (Point point : Point.values()) {
              if (point.owner.equals(name)
                  && point.method.equals(method)
                  && (access & Opcodes.ACC_STATIC) == 0) {
                code = new PointProbe(code, point, descriptor);
              }
            }
            code = CREATORS.contains(name) ? new CreationProbe(code) : code;
            return marks == null ? code : new MarkProbe(code, marks, method.equals("<init>"));
          }
        },
        0);
    return ByteBuffer.wrap(writer.toByteArray()).putShort(MAJOR_VERSION_AT, version).array();
  }

  /** Hands the listener the value on top of the stack, and leaves its answer there. */
  private static void report(MethodVisitor code, String event) {
    code.visitFieldInsn(Opcodes.GETSTATIC, ObserverAgent.HOOK, ObserverAgent.HOOK_FIELD, LISTENER);
    code.visitLdcInsn(event);
    code.visitInsn(Opcodes.DUP2_X1);
    code.visitInsn(Opcodes.POP2);
    code.visitMethodInsn(
        Opcodes.INVOKEINTERFACE,
        "java/util/function/BiFunction",
        "apply",
        "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
        true);
  }

  /** A class is initialized once, and yet each test that uses it does without its static fields. */
  private static final class MarkProbe extends MethodVisitor {
    private final List<ErrorMark> marks;
    private final boolean isConstructor;

    MarkProbe(MethodVisitor code, List<ErrorMark> marks, boolean isConstructor) {
      super(Opcodes.ASM9, code);
      this.marks = marks;
      this.isConstructor = isConstructor;
    }

    @Override
    public void visitCode() {
      super.visitCode();
      for (ErrorMark mark : marks) {
        if (isConstructor || mark.role() == ErrorMark.Role.SKIPS_STATIC_INITIALIZER) {
          mv.visitLdcInsn(mark.encode());
          report(mv, "");
          mv.visitInsn(Opcodes.POP);
        }
      }
    }
  }

  private static final class CreationProbe extends MethodVisitor {
    CreationProbe(MethodVisitor code) {
      super(Opcodes.ASM9, code);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      if (owner.equals("java/lang/reflect/Constructor") && name.equals("newInstance")) {
        mv.visitTypeInsn(Opcodes.NEW, PAIR);
        mv.visitInsn(Opcodes.DUP_X2);
        mv.visitInsn(Opcodes.DUP_X2);
        mv.visitInsn(Opcodes.POP);
        mv.visitMethodInsn(
            Opcodes.INVOKESPECIAL,
            PAIR,
            "<init>",
            "(Ljava/lang/Object;Ljava/lang/Object;)V",
            false);
        report(mv, CONSTRUCT);
      } else {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      }
    }
  }

  private static final class PointProbe extends MethodVisitor {
    private final Point point;
    private final Type signature;

    PointProbe(MethodVisitor code, Point point, String descriptor) {
      super(Opcodes.ASM9, code);
      this.point = point;
      this.signature = Type.getMethodType(descriptor);
    }

    @Override
    public void visitCode() {
      super.visitCode();
      if (point.when == When.ENTRY) {
        reportLocals(false);
      }
    }

    @Override
    public void visitInsn(int opcode) {
      if (point.when == When.RETURN && (opcode == Opcodes.RETURN || opcode == Opcodes.ARETURN)) {
        reportLocals(opcode == Opcodes.ARETURN);
      }
      super.visitInsn(opcode);
    }

    private void reportLocals(boolean hasValue) {
      // All the parameters of these methods are objects, but for those of a constructor.
      int locals = 1 + (point == Point.ERROR_MADE ? 0 : signature.getArgumentCount());
      int first = hasValue ? 1 : 0;
      mv.visitIntInsn(Opcodes.BIPUSH, first + locals);
      mv.visitTypeInsn(Opcodes.ANEWARRAY, "java/lang/Object");
      if (hasValue) {
        mv.visitInsn(Opcodes.DUP_X1);
        mv.visitInsn(Opcodes.SWAP);
        mv.visitInsn(Opcodes.ICONST_0);
        mv.visitInsn(Opcodes.SWAP);
        mv.visitInsn(Opcodes.AASTORE);
      }
      for (int local = 0; local < locals; local++) {
        mv.visitInsn(Opcodes.DUP);
        mv.visitIntInsn(Opcodes.BIPUSH, first + local);
        mv.visitVarInsn(Opcodes.ALOAD, local);
        mv.visitInsn(Opcodes.AASTORE);
      }
      report(mv, point.name());
      if (hasValue) {
        mv.visitTypeInsn(Opcodes.CHECKCAST, signature.getReturnType().getInternalName());
      } else {
        mv.visitInsn(Opcodes.POP);
      }
    }
  }
}

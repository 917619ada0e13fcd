package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.protocol.ProbedClass;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Has each method of the project set its flag, and each static initializer say when it runs. */
final class CodeProbes implements ClassFileTransformer {
  /** The hook's fields that hear the name of a class. */
  static final String INITIALIZES = "INITIALIZES";

  static final String INITIALIZED = "INITIALIZED";

  private static final int MOST_PUSHED = 4;

  private final Hits hits;
  private final List<Session> sessions;

  /** Mockito has a class transformed again, and another loader may load the same bytes. */
  private final Map<String, Integer> byContent = new HashMap<>();

  private final Map<String, Integer> byName = new ConcurrentHashMap<>();

  CodeProbes(Hits hits, List<Session> sessions) {
    this.hits = hits;
    this.sessions = sessions;
  }

  /** Notes reflection on a class, and returns whether that is the project's. */
  boolean hit(Class<?> type) {
    Integer probe = byName.get(type.getName());
    if (probe != null) {
      hits.flags[probe] = true;
    }
    return probe != null;
  }

  /** A library that loads a class by its name may go by its supertypes, which no probe sees. */
  boolean hitIfSought(Class<?> type) {
    return byName.containsKey(type.getName())
        && StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .filter(
                            frame ->
                                !frame.getMethodName().startsWith("loadClass")
                                    && !frame.getClassName().startsWith("dev.lenient.internal."))
                        .map(StackWalker.StackFrame::getClassName)
                        .limit(1)
                        // The JVM loads whatever code may come to use.
                        .anyMatch(
                            caller ->
                                !byName.containsKey(caller)
                                    && !caller.matches("(java\\.lang|jdk|sun)\\..*")))
        && hit(type);
  }

  @Override
  public byte @Nullable [] transform(
      @Nullable ClassLoader loader,
      @Nullable String name,
      @Nullable Class<?> redefined,
      @Nullable ProtectionDomain domain,
      byte[] bytes) {
    return name != null && isOwned(name) ? probe(name, loader, bytes) : null;
  }

  private boolean isOwned(String type) {
    for (Session session : sessions) {
      if (session.owns(type)) {
        return true;
      }
    }
    return false;
  }

  private synchronized byte @Nullable [] probe(
      String name, @Nullable ClassLoader loader, byte[] bytes) {
    String content = name + Arrays.hashCode(bytes);
    int first = byContent.getOrDefault(content, hits.count());
    ClassReader reader = ClassOutline.readerOf(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    Inserter inserter = new Inserter(writer, name, first);
    reader.accept(inserter, 0);
    if (inserter.next > Hits.MOST) {
      sessions.forEach(
          each ->
              each.recorder.giveUp("they load more than " + Hits.MOST + " methods of the project"));
      return null;
    }
    byte[] probed = null;
    try {
      probed = ClassOutline.withVersion(writer.toByteArray(), ClassOutline.versionOf(bytes));
    } catch (IndexOutOfBoundsException tooLarge) {
      // The class is at a limit of its format.
    }
    if (byContent.putIfAbsent(content, first) == null) {
      hits.add(inserter.next - first, probed != null);
    }
    byName.put(name.replace('/', '.'), first);
    for (Session session : sessions) {
      if (session.owns(name)) {
        session.recorder.files.add(new ProbedClass(first, bytes));
        if (loader != null) {
          session.recorder.footprints.statics.declare(name, loader, inserter.statics);
        }
      }
    }
    return probed;
  }

  private final class Inserter extends ClassVisitor {
    private final String type;
    int next;

    /** The static fields of the project that each method names, by its probe. */
    final Map<Integer, List<String>> statics = new HashMap<>();

    Inserter(ClassVisitor writer, String type, int first) {
      super(Opcodes.ASM9, writer);
      this.type = type;
      this.next = first + 1;
    }

    @Override
    public MethodVisitor visitMethod(
        int access,
        String method,
        String descriptor,
        @Nullable String signature,
        String @Nullable [] thrown) {
      int probe = next++;
      boolean initializes = method.equals("<clinit>");
      MethodVisitor code = super.visitMethod(access, method, descriptor, signature, thrown);
      MethodVisitor probed =
          new MethodVisitor(Opcodes.ASM9, code) {

            @Override
            public void visitCode() {
              super.visitCode();

              tell(INITIALIZES);
              mv.visitFieldInsn(Opcodes.GETSTATIC, Hook.NAME, Hook.HITS, "[Z");
              mv.visitLdcInsn(probe);
              mv.visitInsn(Opcodes.ICONST_1);
              mv.visitInsn(Opcodes.BASTORE);
            }

            @Override
            public void visitInsn(int opcode) {
              if (opcode == Opcodes.RETURN) {
                tell(INITIALIZED);
              }
              super.visitInsn(opcode);
            }

            @Override
            public void visitFieldInsn(int opcode, String owner, String field, String kind) {
              if (opcode <= Opcodes.PUTSTATIC
                  && !field.contains("$")
                  && !(initializes && owner.equals(type))
                  && isOwned(owner)) {
                statics.computeIfAbsent(probe, any -> new ArrayList<>()).add(owner + "#" + field);
              }
              super.visitFieldInsn(opcode, owner, field, kind);
            }

            @Override
            public void visitMaxs(int stack, int locals) {

              super.visitMaxs(
                  initializes ? stack + MOST_PUSHED : Math.max(stack, MOST_PUSHED), locals);
            }

            private void tell(String field) {
              if (initializes) {
                mv.visitLdcInsn(type);
                mv.visitInsn(Opcodes.ACONST_NULL);
                Hook.call(mv, field);
                mv.visitInsn(Opcodes.POP);
              }
            }
          };
      return LastResort.around(probed, type, method + descriptor);
    }
  }
}

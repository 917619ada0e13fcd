package dev.lenient.tests.measure;

import dev.lenient.tests.support.ClassFiles;
import dev.lenient.tests.support.Folders;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Puts a probe on each line of some classes, and on each read of a field. */
final class Coverage {
  private final Map<String, Integer> probes = new HashMap<>();

  /** Changes the classes in place. */
  Coverage(Path classes) {
    for (Path file : Folders.files(classes, ".class")) {
      ClassReader reader = new ClassReader(Folders.bytes(file));
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      reader.accept(new Prober(writer, ClassFiles.sourceOf(reader.getClassName())), 0);
      Folders.write(file, writer.toByteArray());
    }
  }

  /**
   * Each place is {@code SOURCE:LINE} or {@code SOURCE.FIELD}, where a source is a top-level class.
   */
  BitSet probesAt(Collection<String> places) {
    BitSet found = new BitSet();
    places.stream().filter(probes::containsKey).forEach(place -> found.set(probes.get(place)));
    return found;
  }

  private final class Prober extends ClassVisitor {
    private final String source;

    Prober(ClassVisitor next, String source) {
      super(Opcodes.ASM9, next);
      this.source = source;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] thrown) {
      return new MethodVisitor(
          Opcodes.ASM9, super.visitMethod(access, name, descriptor, signature, thrown)) {
        // A probe cannot stand at the label itself, which a frame may follow and a "new" may need.
        private final List<String> waiting = new ArrayList<>();

        @Override
        public void visitLineNumber(int line, Label start) {
          super.visitLineNumber(line, start);
          waiting.add(source + ":" + line);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String field, String type) {
          if (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) {
            waiting.add(ClassFiles.sourceOf(owner) + "." + field);
          }
          flush();
          super.visitFieldInsn(opcode, owner, field, type);
        }

        @Override
        public void visitInsn(int opcode) {
          flush();
          super.visitInsn(opcode);
        }

        @Override
        public void visitVarInsn(int opcode, int variable) {
          flush();
          super.visitVarInsn(opcode, variable);
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
          flush();
          super.visitJumpInsn(opcode, label);
        }

        @Override
        public void visitMethodInsn(
            int opcode, String owner, String method, String type, boolean isInterface) {
          flush();
          super.visitMethodInsn(opcode, owner, method, type, isInterface);
        }

        private void flush() {
          for (String place : waiting) {
            super.visitLdcInsn(probes.computeIfAbsent(place, key -> probes.size()));
            super.visitMethodInsn(
                Opcodes.INVOKESTATIC,
                Type.getInternalName(SuiteRunner.class),
                "hit",
                "(I)V",
                false);
          }
          waiting.clear();
        }
      };
    }
  }
}

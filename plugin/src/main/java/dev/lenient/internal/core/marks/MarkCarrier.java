package dev.lenient.internal.core.marks;

import java.util.List;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** A class file that only carries the errors of a source without a class. */
public final class MarkCarrier {
  private MarkCarrier() {}

  /** An empty interface, as javac writes for a package. Takes a name with slashes. */
  public static byte[] empty(String name, String sourceFile) {
    ClassWriter writer = new ClassWriter(0);
    int flags = Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT | Opcodes.ACC_SYNTHETIC;
    writer.visit(Opcodes.V1_8, flags, name, null, "java/lang/Object", null);
    writer.visitSource(sourceFile, null);
    return writer.toByteArray();
  }

  public static byte[] marked(byte[] bytes, List<DeferredError> errors) {
    ClassWriter writer = new ClassWriter(0);
    ClassOutline.readerOf(bytes).accept(writer, 0);
    AnnotationVisitor mark = writer.visitAnnotation(ClassOutline.DESCRIPTOR, false);
    AnnotationVisitor values = mark.visitArray("value");
    // In a package-info, the error may have cost the package an annotation.
    ErrorMark.Role role =
        ClassOutline.of(bytes).name().endsWith("package-info")
            ? ErrorMark.Role.MISLEADS
            : ErrorMark.Role.HOLDS;
    errors.forEach(each -> values.visit(null, ErrorMark.of(role, each).encode()));
    values.visitEnd();
    mark.visitEnd();
    return ClassOutline.withVersion(writer.toByteArray(), ClassOutline.versionOf(bytes));
  }
}

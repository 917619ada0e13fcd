package dev.lenient.internal.core.marks;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Attribute;
import org.objectweb.asm.ByteVector;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * The marks of errors that defer nothing, in an attribute of a class file. Such a class may be
 * published, and an annotation without a class would make its users' compilers warn.
 */
public final class ToleratedMarks extends Attribute {
  static final String NAME = "dev.lenient.Tolerated";

  private final List<ErrorMark> marks;

  private ToleratedMarks(List<ErrorMark> marks) {
    super(NAME);
    this.marks = marks;
  }

  public static byte[] added(byte[] bytes, List<ErrorMark> marks) {
    ClassReader reader = ClassOutline.readerOf(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    ToleratedMarks all = new ToleratedMarks(new ArrayList<>());
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visitAttribute(Attribute attribute) {
            if (!(attribute instanceof ToleratedMarks)) {
              super.visitAttribute(attribute);
            }
          }
        },
        new Attribute[] {all},
        0);
    all.marks.addAll(marks);
    writer.visitAttribute(all);
    return ClassOutline.withVersion(writer.toByteArray(), ClassOutline.versionOf(bytes));
  }

  static List<ErrorMark> in(byte[] bytes) {
    ToleratedMarks found = new ToleratedMarks(new ArrayList<>());
    ClassOutline.readerOf(bytes)
        .accept(new ClassVisitor(Opcodes.ASM9) {}, new Attribute[] {found}, ClassReader.SKIP_CODE);
    return found.marks;
  }

  @Override
  protected Attribute read(
      ClassReader reader, int offset, int length, char[] buffer, int code, Label[] labels) {
    for (int at = offset; at < offset + length; at += Short.BYTES) {
      marks.add(ErrorMark.decode(reader.readUTF8(at, buffer)));
    }
    return this;
  }

  @Override
  protected ByteVector write(ClassWriter writer, byte[] code, int length, int stack, int locals) {
    ByteVector indexes = new ByteVector();
    marks.forEach(mark -> indexes.putShort(writer.newUTF8(mark.encode())));
    return indexes;
  }
}

package dev.lenient.internal.core.marks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What a class file says of itself, short of its members.
 *
 * @param name with slashes
 * @param sourceFile without {@code -g:source}, that which its name suggests
 * @param isDeferred whether it has the mark, which in format 2 has no values
 */
public record ClassOutline(
    String name, String sourceFile, boolean isDeferred, List<ErrorMark> marks) {
  static final String DESCRIPTOR = "L" + ErrorMark.ANNOTATION.replace('.', '/') + ";";
  private static final Pattern EDITORS_ERROR = Pattern.compile("compilation problems?: \\n");
  private static final int MAJOR_VERSION_AT = 6;

  /** A quick look, which is false for nearly every class without the mark. */
  public static boolean mayBeDeferred(byte[] bytes) {
    return new String(bytes, ISO_8859_1).contains(DESCRIPTOR);
  }

  /** The same for the mark of a broken declaration. */
  static boolean mayHaveDefects(byte[] bytes) {
    return new String(bytes, ISO_8859_1).contains(ErrorMark.OF_DEFECTS.replace('.', '/'));
  }

  /** Whether Eclipse's compiler has put a throw in the place of code with an error. */
  public static boolean hasEditorsError(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    int at = text.indexOf("Unresolved compilation problem");
    // The rest tells it from a program that merely speaks of such errors, as this one does.
    return at >= 0 && EDITORS_ERROR.matcher(text).find(at);
  }

  /** Throws {@link IllegalArgumentException} for what is no class file. */
  public static ClassOutline of(byte[] bytes) {
    try {
      ClassReader reader = readerOf(bytes);
      Collector collector = new Collector();
      reader.accept(collector, ClassReader.SKIP_CODE);
      String name = reader.getClassName();
      String suggested =
          name.substring(name.lastIndexOf('/') + 1).replaceFirst("(?<=.)\\$.*", "") + ".java";
      return new ClassOutline(
          name,
          requireNonNullElse(collector.source, suggested),
          collector.isDeferred,
          collector.marks);
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** The library refuses a version that it does not know, although the layout has not changed. */
  public static ClassReader readerOf(byte[] bytes) {
    return new ClassReader(withVersion(bytes, Math.min(versionOf(bytes), Opcodes.V17)));
  }

  public static int versionOf(byte[] bytes) {
    return ByteBuffer.wrap(bytes).getShort(MAJOR_VERSION_AT);
  }

  public static byte[] withVersion(byte[] bytes, int major) {
    return ByteBuffer.wrap(bytes.clone()).putShort(MAJOR_VERSION_AT, (short) major).array();
  }

  private static final class Collector extends ClassVisitor {
    final List<ErrorMark> marks = new ArrayList<>();
    @Nullable String source;
    boolean isDeferred;

    Collector() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitSource(@Nullable String file, @Nullable String debug) {
      source = file;
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      if (!descriptor.equals(DESCRIPTOR)) {
        return null;
      }
      isDeferred = true;
      return new AnnotationVisitor(Opcodes.ASM9) {
        @Override
        public AnnotationVisitor visitArray(String name) {
          return this;
        }

        @Override
        public void visit(@Nullable String name, Object value) {
          marks.add(ErrorMark.decode(value.toString()));
        }
      };
    }
  }
}

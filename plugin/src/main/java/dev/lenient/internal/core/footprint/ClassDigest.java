package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.DeferredError;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A class file without what a comment or a blank line can change.
 *
 * @param outline what code can notice without reflection: its header, and the members that are not
 *     private
 * @param declarations all that reflection shows
 * @param bodies by the keys of their methods
 */
record ClassDigest(
    boolean isAnnotation,
    Set<String> outline,
    List<String> declarations,
    Map<String, String> bodies) {
  private static final Pattern PLACE = Pattern.compile(":\\d+: |\\(at offset \\d+ of ");

  static ClassDigest of(byte[] bytes) {
    ClassNode type = new ClassNode();
    ClassOutline.readerOf(bytes).accept(type, ClassReader.SKIP_FRAMES);
    Set<String> outline = new TreeSet<>();
    Map<String, String> bodies = new HashMap<>();
    List<String> declarations = new ArrayList<>();
    Set<String> headers = new TreeSet<>();
    for (MethodNode method : type.methods) {
      withoutPlaces(method);
      bodies.put(type.name + "." + method.name + method.desc, textOf(method::accept));
      method.instructions.clear();
      method.tryCatchBlocks.clear();
      String header = textOf(method::accept);
      boolean isPrivate = Modifier.isPrivate(method.access);
      if (!isPrivate || (method.access & Opcodes.ACC_SYNTHETIC) == 0) {
        (isPrivate ? headers : outline).add(header);
      }
    }
    for (FieldNode field : type.fields) {
      field.invisibleAnnotations = withoutMarks(field.invisibleAnnotations);
      declarations.add(textOf(field::accept));
      outline.add(Modifier.isPrivate(field.access) ? "" : textOf(field::accept));
    }
    outline.add("");
    type.methods.clear();
    type.fields.clear();
    type.innerClasses.removeIf(
        inner -> !type.name.equals(inner.name) && !type.name.equals(inner.outerName));
    type.invisibleAnnotations = withoutMarks(type.invisibleAnnotations);
    type.attrs = null;
    type.nestMembers = null;
    outline.add(textOf(type::accept));
    declarations.addAll(headers);
    declarations.addAll(outline);
    return new ClassDigest(
        (type.access & Opcodes.ACC_ANNOTATION) != 0, outline, declarations, bodies);
  }

  private static void withoutPlaces(MethodNode method) {
    method.localVariables = null;
    method.invisibleAnnotations = withoutMarks(method.invisibleAnnotations);
    for (AbstractInsnNode step : method.instructions.toArray()) {
      if (step instanceof LineNumberNode) {
        method.instructions.remove(step);
      } else if (step instanceof LdcInsnNode load
          && load.cst instanceof String text
          && text.contains(DeferredError.TAG)) {
        load.cst = PLACE.matcher(text).replaceAll("");
      }
    }
  }

  private static List<AnnotationNode> withoutMarks(@Nullable List<AnnotationNode> annotations) {
    return annotations == null
        ? List.of()
        : annotations.stream().filter(each -> !each.desc.startsWith("Ldev/lenient/")).toList();
  }

  /** In a class of its own, a part has constants that no other part has numbered. */
  private static String textOf(Consumer<ClassVisitor> part) {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, 0, "Part", null, null, null);
    part.accept(writer);
    return new String(writer.toByteArray(), StandardCharsets.ISO_8859_1);
  }
}

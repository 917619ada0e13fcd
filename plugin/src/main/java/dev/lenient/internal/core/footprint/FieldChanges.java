package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.Mutators;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds the fields that a method assigns, or whose collection, array or the like it changes. */
final class FieldChanges {
  /**
   * @param resets those of the changes that do away with what was there
   */
  record Changes(Set<String> all, Set<String> resets) {}

  /** Their methods with such names leave nothing that a later test could read. */
  private static final String STATELESS =
      ".*/(String|Pattern|Matcher|Big\\w+|\\w*Executor\\w*|ForkJoinPool)|java/time/.*";

  private final ProjectCode code;
  private final Map<ClassCode, ClassNode> trees = new HashMap<>();
  private final Map<Integer, Changes> known = new HashMap<>();

  FieldChanges(ProjectCode code) {
    this.code = code;
  }

  Changes of(Method method) {
    return known.computeIfAbsent(method.probe, probe -> analyse(method));
  }

  private Changes analyse(Method method) {
    ClassNode type = trees.computeIfAbsent(method.owner, FieldChanges::treeOf);
    MethodNode tree = type.methods.get(method.owner.methods.indexOf(method));
    Tracer tracer = new Tracer(method);
    try {
      new Analyzer<>(tracer).analyze(type.name, tree);
    } catch (AnalyzerException unverifiable) {
      // The JVM would not have run it.
    }
    return tracer.changes;
  }

  private static ClassNode treeOf(ClassCode type) {
    ClassNode tree = new ClassNode();
    ClassOutline.readerOf(type.file.bytes())
        .accept(tree, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return tree;
  }

  /** Follows each value back to the field, or the project's getter, that it was taken from. */
  private final class Tracer extends SourceInterpreter {
    final Changes changes = new Changes(new HashSet<>(), new HashSet<>());
    private final Method method;

    Tracer(Method method) {
      super(Opcodes.ASM9);
      this.method = method;
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode step, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode step, SourceValue value) {
      if (step.getOpcode() == Opcodes.PUTSTATIC && !method.name.equals("<clinit>")) {
        assign((FieldInsnNode) step);
      }
      return step.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(step, value);
    }

    @Override
    public SourceValue binaryOperation(
        AbstractInsnNode step, SourceValue first, SourceValue second) {
      if (step.getOpcode() == Opcodes.PUTFIELD && !method.name.equals("<init>")) {
        assign((FieldInsnNode) step);
      }
      return step.getOpcode() == Opcodes.AALOAD
          ? first
          : super.binaryOperation(step, first, second);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode store, SourceValue array, SourceValue index, SourceValue value) {
      changes.all().addAll(fieldsBehind(array));
      return super.ternaryOperation(store, array, index, value);
    }

    @Override
    public SourceValue naryOperation(AbstractInsnNode step, List<? extends SourceValue> values) {
      if (step instanceof MethodInsnNode call
          && call.owner.startsWith("java/")
          && !values.isEmpty()) {
        // The helpers of Collections and Arrays take their object first, as any other call does.
        boolean hasObject =
            call.getOpcode() != Opcodes.INVOKESTATIC
                || call.owner.matches(".*/(Collections|Arrays)");
        if (hasObject && Mutators.isOne(call.name) && !call.owner.matches(STATELESS)) {
          changes.all().addAll(fieldsBehind(values.get(0)));
          changes
              .resets()
              .addAll(call.name.equals("clear") ? fieldsBehind(values.get(0)) : List.of());
        }
        if (hasObject
            && call.name.matches("get|computeIfAbsent")
            && Type.getReturnType(call.desc).getSort() == Type.OBJECT) {
          return values.get(0);
        }
      }
      return super.naryOperation(step, values);
    }

    private void assign(FieldInsnNode store) {
      String field = store.owner + "#" + store.name;
      // Coverage agents and the compiler keep caches of their own.
      if (!store.name.contains("$")) {
        changes.all().add(code.declared(field));
        changes
            .resets()
            .addAll(method.reads.contains(field) ? List.of() : List.of(code.declared(field)));
      }
    }

    private List<String> fieldsBehind(SourceValue value) {
      List<String> fields = new ArrayList<>();
      for (AbstractInsnNode source : value.insns) {
        if (source instanceof FieldInsnNode read) {
          fields.add(read.owner + "#" + read.name);
        } else if (source instanceof MethodInsnNode call
            && call.desc.startsWith("()")
            && !call.name.startsWith("$")) {
          code.named(code.withSupertypes(call.owner))
              .flatMap(type -> type.methods.stream())
              .filter(getter -> getter.name.equals(call.name) && getter.calls.isEmpty())
              .forEach(getter -> fields.addAll(getter.reads));
        }
      }
      return fields.stream()
          .filter(field -> code.owns(ProjectCode.ownerOf(field)))
          .map(code::declared)
          .toList();
    }
  }
}

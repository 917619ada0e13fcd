package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.Mutators;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Finds the fields that a method assigns, or whose array or library's object it changes. */
final class FieldChanges {
  /** What one method does by itself, or by handing a collection to another. */
  static final class Changes {
    final Set<String> all = new HashSet<>();

    /** Those of the changes that do away with what was there. */
    final Set<String> resets = new HashSet<>();

    /** The caches among them, which it fills only if they lack its answer. */
    final Set<String> caches = new HashSet<>();

    /** Besides, those whose library's object it asks for something, which may change that. */
    final Set<String> perhaps = new HashSet<>();

    /** The fields whose values it returns. */
    final Set<String> returned = new HashSet<>();

    /** Those by which it chooses a branch. */
    final Set<String> tested = new HashSet<>();

    /** Those of whose array or library's object it asks something. */
    final Set<String> consulted = new HashSet<>();

    /** The slots of the parameters whose objects it changes. */
    private final BitSet parameters = new BitSet();
  }

  /** What these return belongs to the object that they are called on, or tells of it. */
  private static final Pattern LOOKUP =
      Pattern.compile(
          "get|getOrDefault|computeIfAbsent|containsKey|values|keySet|entrySet|requireNonNull");

  private static final Pattern FILL = Pattern.compile("set|put|putIfAbsent|computeIfAbsent");

  private final ProjectCode code;
  private final Map<ClassCode, ClassNode> trees = new HashMap<>();
  private final Map<Integer, Changes> known = new HashMap<>();

  FieldChanges(ProjectCode code) {
    this.code = code;
  }

  Changes of(Method method) {
    Changes changes = known.get(method.probe);
    if (changes == null) {
      // A method that calls itself sees what is known so far.
      changes = new Changes();
      known.put(method.probe, changes);
      analyse(method, changes);
    }
    return changes;
  }

  /** The fields that it changes by itself, or by way of so many calls. */
  Set<String> near(Method method, int depth) {
    Set<String> fields = new HashSet<>(of(method).all);
    fields.addAll(of(method).perhaps);
    for (String call : depth == 0 ? Set.<String>of() : Set.copyOf(method.calls)) {
      code.calleesOf(call).forEach(callee -> fields.addAll(near(callee, depth - 1)));
    }
    return fields;
  }

  private void analyse(Method method, Changes changes) {
    ClassNode type = trees.computeIfAbsent(method.owner, FieldChanges::treeOf);
    Tracer tracer = new Tracer(method, changes);
    try {
      new Analyzer<>(tracer)
          .analyze(type.name, type.methods.get(method.probe - method.owner.file.probe() - 1));
    } catch (AnalyzerException unverifiable) {
      // The JVM would not have run it.
    }
    changes.caches.retainAll(changes.returned);
    changes.caches.retainAll(changes.tested);
    changes.caches.removeAll(tracer.altered);
  }

  private static ClassNode treeOf(ClassCode type) {
    ClassNode tree = new ClassNode();
    ClassOutline.readerOf(type.file.bytes())
        .accept(tree, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return tree;
  }

  /** Follows each value back to the field, the parameter or the call that it was taken from. */
  private final class Tracer extends SourceInterpreter {
    /** The fields that it changes in a way that no cache is filled in. */
    final Set<String> altered = new HashSet<>();

    private final Method method;
    private final Changes changes;

    Tracer(Method method, Changes changes) {
      super(Opcodes.ASM9);
      this.method = method;
      this.changes = changes;
    }

    @Override
    public SourceValue newParameterValue(boolean hasThis, int slot, Type type) {
      return new SourceValue(type.getSize(), new VarInsnNode(Opcodes.ALOAD, slot));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode step, SourceValue value) {
      return value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode step, SourceValue value) {
      switch (step.getOpcode()) {
        case Opcodes.PUTSTATIC -> assign((FieldInsnNode) step, "<clinit>");
        case Opcodes.IFNULL, Opcodes.IFNONNULL, Opcodes.IFEQ, Opcodes.IFNE ->
            changes.tested.addAll(fieldsBehind(value));
        case Opcodes.ARETURN, Opcodes.IRETURN -> changes.returned.addAll(fieldsBehind(value));
        default -> {}
      }
      return step.getOpcode() == Opcodes.CHECKCAST ? value : super.unaryOperation(step, value);
    }

    @Override
    public SourceValue binaryOperation(
        AbstractInsnNode step, SourceValue first, SourceValue second) {
      if (step.getOpcode() == Opcodes.PUTFIELD) {
        assign((FieldInsnNode) step, "<init>");
      } else if (step.getOpcode() >= Opcodes.IALOAD && step.getOpcode() <= Opcodes.SALOAD) {
        changes.consulted.addAll(fieldsBehind(first));
      }
      return step.getOpcode() == Opcodes.AALOAD
          ? first
          : super.binaryOperation(step, first, second);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode store, SourceValue array, SourceValue index, SourceValue value) {
      change(array, changes.caches);
      return super.ternaryOperation(store, array, index, value);
    }

    @Override
    public SourceValue naryOperation(AbstractInsnNode step, List<? extends SourceValue> values) {
      SourceValue result = super.naryOperation(step, values);
      if (!(step instanceof MethodInsnNode call) || values.isEmpty()) {
        return result;
      } else if (code.owns(call.owner)) {
        handOver(call, values);
        return result;
      }
      // The helpers of Collections and Arrays take their object first, as any other call does.
      boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
      boolean hasObject =
          isStatic
              ? call.owner.matches("java/util/(Collections|Arrays|Objects)")
              : Mutators.mayKeepState(call.owner);
      Type answer = Type.getReturnType(call.desc);
      boolean isDropped =
          answer.getSort() == Type.VOID
              || call.getNext().getOpcode() == Opcodes.POP
              || call.getNext().getOpcode() == Opcodes.POP2;
      if (hasObject && Mutators.changesItsObject(call.owner, call.name, isStatic || !isDropped)) {
        change(values.get(0), FILL.matcher(call.name).matches() ? changes.caches : altered);
        changes.resets.addAll(call.name.equals("clear") ? fieldsBehind(values.get(0)) : List.of());
        changes.tested.addAll(
            call.name.equals("computeIfAbsent") ? fieldsBehind(values.get(0)) : List.of());
      } else if (!isStatic && Mutators.mayChangeItsObject(call.owner, call.name)) {
        changes.perhaps.addAll(fieldsBehind(values.get(0)));
      }
      if (hasObject && !isDropped) {
        changes.consulted.addAll(fieldsBehind(values.get(0)));
      }
      boolean looksUp =
          LOOKUP.matcher(call.name).matches()
              && (answer.getSort() == Type.OBJECT || call.name.equals("containsKey"));
      boolean isChained = !isStatic && answer.equals(Type.getObjectType(call.owner));
      return hasObject && (looksUp || isChained) ? values.get(0) : result;
    }

    /** The changes of the project's own objects show in their fields. */
    private boolean isLibraryState(Type type) {
      return type.getSort() >= Type.ARRAY
          && !code.owns(type.getInternalName())
          && Mutators.mayKeepState(type.getInternalName());
    }

    private void handOver(MethodInsnNode call, List<? extends SourceValue> values) {
      Type[] types = Type.getArgumentTypes(call.desc);
      int first = values.size() - types.length;
      for (int i = 0, slot = first; i < types.length; slot += types[i++].getSize()) {
        int own = slot;
        if (isLibraryState(types[i])
            && calleesOf(call).anyMatch(callee -> callee.parameters.get(own))) {
          change(values.get(first + i), altered);
        }
      }
    }

    private Stream<Changes> calleesOf(MethodInsnNode call) {
      return code.calleesOf(call.owner + "." + call.name).stream()
          .filter(callee -> callee.descriptor.equals(call.desc))
          .map(FieldChanges.this::of);
    }

    private void change(SourceValue object, Set<String> kind) {
      changes.all.addAll(fieldsBehind(object));
      kind.addAll(fieldsBehind(object));
      for (AbstractInsnNode source : object.insns) {
        if (source instanceof VarInsnNode parameter) {
          changes.parameters.set(parameter.var);
        }
      }
    }

    private void assign(FieldInsnNode store, String initializer) {
      String field = store.owner + "#" + store.name;
      // Coverage agents and the compiler keep caches of their own.
      if (!store.name.contains("$") && !method.name.equals(initializer)) {
        changes.all.add(code.declared(field));
        (method.reads.contains(field) ? changes.caches : changes.resets).add(code.declared(field));
        if (store.desc.length() == 1 && !method.name.equals("hashCode")) {
          altered.add(code.declared(field));
        }
      }
    }

    private List<String> fieldsBehind(SourceValue value) {
      List<String> fields = new ArrayList<>();
      for (AbstractInsnNode source : value.insns) {
        if (source instanceof FieldInsnNode read && code.owns(read.owner)) {
          fields.add(code.declared(read.owner + "#" + read.name));
        } else if (source instanceof MethodInsnNode call
            && !call.name.contains("$jacoco")
            && isLibraryState(Type.getReturnType(call.desc))) {
          calleesOf(call).forEach(callee -> fields.addAll(callee.returned));
        }
      }
      return fields;
    }
  }
}

package dev.lenient.internal.core.footprint;

import static java.util.Objects.requireNonNullElse;

import dev.lenient.internal.core.marks.ClassOutline;
import dev.lenient.internal.core.marks.Mutators;
import dev.lenient.internal.core.protocol.ProbedClass;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** What one class of the project names, in its declarations and in each method. */
final class ClassCode extends ClassVisitor {
  private static final Pattern CLASS_IN_SIGNATURE = Pattern.compile("L([^;<:]+)[;<]");

  private static final Pattern COLLECTION =
      Pattern.compile(
          "(?:\\[|/(?:List|Set|Collection|Iterable|Optional|ObjectProvider|Instance|Map)<(?:Ljava/lang/String;)?\\+?)L([^;<]+)");

  /** The annotations of a tear-down, and its names in JUnit 3, in a rule and in an extension. */
  private static final Pattern TEAR_DOWN =
      Pattern.compile(
          "Lorg/(junit|testng)/(.*/)?After\\w*;|tearDown|finished|after(Each|All|TestExecution)?");

  /** One method. It names a field as {@code p/Till#sum}, and a method as {@code p/Till.add}. */
  static final class Method extends MethodVisitor {
    final ClassCode owner;
    final String name;
    final String descriptor;
    final int probe;
    final boolean isStatic;
    boolean isTearDown;
    boolean isAnnotated;
    final List<String> calls = new ArrayList<>(0);
    final List<String> staticCalls = new ArrayList<>(0);
    final List<String> reads = new ArrayList<>(0);
    final List<String> literals = new ArrayList<>(0);

    /** The classes that it can use without running any code of theirs. */
    final List<String> handles = new ArrayList<>(0);

    /** The methods behind its lambdas and references, each with the interface that it serves. */
    final Map<String, String> functions = new HashMap<>(0);

    /** Those whose static fields it reads. */
    final List<String> statics = new ArrayList<>(0);

    Method(ClassCode owner, String name, String descriptor, int access, int probe) {
      super(Opcodes.ASM9);
      this.isStatic = Modifier.isStatic(access);
      this.owner = owner;
      this.name = name;
      this.descriptor = descriptor;
      this.probe = probe;
      this.isTearDown = TEAR_DOWN.matcher(name).matches();
    }

    /** It is the same in each compilation. */
    String key() {
      return owner.name + "." + name + descriptor;
    }

    @Override
    public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
      isAnnotated |= visible;
      isTearDown |= TEAR_DOWN.matcher(type).matches();
      return null;
    }

    @Override
    public void visitFieldInsn(int opcode, String type, String field, String kind) {
      handles.add(type);
      if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.GETFIELD) {
        reads.add(type + "#" + field);
      }
      if (opcode == Opcodes.GETSTATIC) {
        statics.add(type);
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String type, String method, String kind, boolean isInterface) {
      calls.add(type + "." + method);
      if (opcode == Opcodes.INVOKESTATIC) {
        staticCalls.add(calls.get(calls.size() - 1));
      }
      if (opcode == Opcodes.INVOKESTATIC && kind.equals("()V") && Mutators.releases(method)) {
        calls.add(type + "." + Mutators.RESET);
      }
      if (isInterface) {
        handles.add(type);
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String method, String kind, Handle maker, Object... arguments) {
      Type result = Type.getReturnType(kind);
      if (result.getSort() == Type.OBJECT) {
        handles.add(result.getInternalName());
      }
      for (Object argument : arguments) {
        if (argument instanceof Handle target && target.getTag() > Opcodes.H_PUTSTATIC) {
          calls.add(target.getOwner() + "." + target.getName());
          functions.put(target.getOwner() + "." + target.getName(), result.getInternalName());
        }
      }
    }

    @Override
    public void visitLdcInsn(Object value) {
      if (value instanceof Type literal) {
        literals.addAll(classesIn(literal.getDescriptor()));
      }
    }
  }

  final ProbedClass file;
  final String name;
  final boolean isAbstract;
  final List<String> parents = new ArrayList<>();
  final List<Method> methods = new ArrayList<>();
  final Set<String> fields = new HashSet<>();
  final Set<String> staticFields = new HashSet<>();

  /** The class of each field, with slashes. */
  final Map<String, String> fieldTypes = new HashMap<>();

  /** The fields that may be assigned, or hold an object that may change. */
  final Set<String> variables = new HashSet<>();

  /** The classes of its fields and its getters, and those in its annotations. */
  final Set<String> parts = new HashSet<>();

  /** The classes in the type of each static field. */
  final Map<String, List<String>> staticParts = new HashMap<>();

  /** The classes of which it holds, or is handed, a collection. */
  final Set<String> collected = new HashSet<>();

  ClassCode(ProbedClass file) {
    super(Opcodes.ASM9);
    ClassReader reader = ClassOutline.readerOf(file.bytes());
    this.file = file;
    this.name = reader.getClassName();
    this.isAbstract = Modifier.isAbstract(reader.getAccess());
    Stream.ofNullable(reader.getSuperName()).forEach(parents::add);
    parents.addAll(List.of(reader.getInterfaces()));
    reader.accept(this, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  private static List<String> classesIn(String signature) {
    return CLASS_IN_SIGNATURE.matcher(signature).results().map(each -> each.group(1)).toList();
  }

  private void addCollected(String signature) {
    COLLECTION.matcher(signature).results().forEach(each -> collected.add(each.group(1)));
  }

  /** The probe of reflection on it, and those of its methods. */
  BitSet probes() {
    BitSet probes = new BitSet();
    probes.set(file.probe(), file.probe() + methods.size() + 1);
    return probes;
  }

  /** Whether its class file has such a name anywhere. */
  boolean mentions(Pattern name) {
    return name.matcher(new String(file.bytes(), StandardCharsets.ISO_8859_1)).find();
  }

  @Override
  public @Nullable FieldVisitor visitField(
      int access,
      String field,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    fields.add(field);
    Type type = Type.getType(descriptor);
    fieldTypes.put(field, type.getInternalName());
    if ((access & Opcodes.ACC_FINAL) == 0
        || (type.getSort() >= Type.ARRAY && Mutators.mayKeepState(type.getInternalName()))) {
      variables.add(field);
    }
    if ((access & Opcodes.ACC_STATIC) != 0) {
      staticFields.add(field);
      staticParts.put(field, classesIn(requireNonNullElse(signature, descriptor)));
    } else {
      parts.addAll(classesIn(requireNonNullElse(signature, descriptor)));
      addCollected(requireNonNullElse(signature, descriptor));
    }
    return null;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] thrown) {
    if (descriptor.startsWith("()") && method.startsWith("get")) {
      parts.addAll(classesIn(requireNonNullElse(signature, descriptor)));
    }
    if (signature != null) {
      addCollected(signature.substring(0, signature.indexOf(')')));
    }
    methods.add(new Method(this, method, descriptor, access, file.probe() + 1 + methods.size()));
    return methods.get(methods.size() - 1);
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(@Nullable String element, Object value) {
        if (value instanceof Type literal) {
          parts.addAll(classesIn(literal.getDescriptor()));
        }
      }

      @Override
      public AnnotationVisitor visitArray(@Nullable String element) {
        return this;
      }

      @Override
      public AnnotationVisitor visitAnnotation(@Nullable String element, String kind) {
        return this;
      }
    };
  }
}

package dev.lenient.internal.host.eclipse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.internal.compiler.ast.ASTNode;
import org.eclipse.jdt.internal.compiler.ast.SwitchStatement;
import org.eclipse.jdt.internal.compiler.lookup.TagBits;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Finds out whether an ecj has all that the hooks need. It reads class files, as a class that is
 * loaded while another is transformed would escape the agent.
 */
final class Fit {
  static final String ECJ = "org/eclipse/jdt/internal/compiler/";

  /**
   * What the hooks' constant pools do not show: inlined constants, and members that are not public.
   */
  private static final String[][] UNLISTED = {
    {"ast/ASTNode", "IsCapturedOuterLocal=" + ASTNode.IsCapturedOuterLocal},
    {"ast/ASTNode", "IsUsedInPatternGuard=" + ASTNode.IsUsedInPatternGuard},
    {"ast/ASTNode", "OnDemand=" + ASTNode.OnDemand},
    {"lookup/TagBits", "HierarchyHasProblems=" + TagBits.HierarchyHasProblems},
    {"lookup/TagBits", "HasMissingType=" + TagBits.HasMissingType},
    {"ast/SwitchStatement", "LabeledRules=" + SwitchStatement.LabeledRules},
    {"lookup/TagBits", "IsEffectivelyFinal=" + TagBits.IsEffectivelyFinal},
    {"ast/TryStatement", "caughtExceptionTypes"},
    {"ast/TryStatement", "caughtExceptionsCatchBlocks"},
  };

  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;

  private final ClassLoader loader;
  private final Map<String, Members> classes = new HashMap<>();

  Fit(ClassLoader loader) {
    this.loader = loader;
  }

  /** Null if it fits. */
  @Nullable String firstMissing() {
    try {
      requirePoints();
      requireWhatHooksName();
      for (String[] member : UNLISTED) {
        require(ECJ + member[0], member[1]);
      }
      return null;
    } catch (IOException e) {
      return String.valueOf(e.getMessage()).replace(ECJ, "");
    }
  }

  private void requirePoints() throws IOException {
    Set<HookPoint> present = EnumSet.noneOf(HookPoint.class);
    for (HookPoint point : HookPoint.values()) {
      present.addAll(Weaver.find(members(point.owner).reader, List.of(point)));
    }
    for (HookPoint point : HookPoint.values()) {
      if (!present.contains(point) && !point.isOptional(present)) {
        throw new IOException(point.owner + "." + point.method);
      }
    }
  }

  private void requireWhatHooksName() throws IOException {
    String own = Ecj.HOOKS.replace('.', '/');
    List<String> hooks = new ArrayList<>(List.of(own + "Hooks"));
    for (int next = 0; next < hooks.size(); next++) {
      ClassReader reader = new ClassReader(HookLoader.own(hooks.get(next)));
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int i = 1; i < reader.getItemCount(); i++) {
        int at = reader.getItem(i);
        int tag = at == 0 ? 0 : reader.readByte(at - 1);
        if (tag == CLASS) {
          String name = reader.readUTF8(at, buffer);
          if (name.startsWith(own) && !hooks.contains(name)) {
            hooks.add(name);
          }
        } else if (tag >= FIELD
            && tag <= INTERFACE_METHOD
            && reader.readClass(at, buffer).startsWith("org/eclipse/")) {
          int member = reader.getItem(reader.readUnsignedShort(at + 2));
          require(
              reader.readClass(at, buffer),
              reader.readUTF8(member, buffer) + " " + reader.readUTF8(member + 2, buffer));
        }
      }
    }
  }

  private void require(String owner, String member) throws IOException {
    if (!has(owner, member)) {
      throw new IOException(owner + "." + member);
    }
  }

  private boolean has(String owner, String member) throws IOException {
    if (!owner.startsWith("org/eclipse/")) {
      return false;
    }
    Members members = members(owner);
    boolean found = members.names.contains(member) || has(members.reader.getSuperName(), member);
    for (String parent : members.reader.getInterfaces()) {
      found = found || has(parent, member);
    }
    return found;
  }

  private Members members(String name) throws IOException {
    Members members = classes.get(name);
    if (members == null) {
      // An unnamed module looks only at its own class path, which is quicker.
      try (InputStream in = loader.getUnnamedModule().getResourceAsStream(name + ".class")) {
        if (in == null) {
          throw new IOException(name);
        }
        members = new Members(new ClassReader(in.readAllBytes()));
      }
      classes.put(name, members);
    }
    return members;
  }

  /** The public members of a class with their types, and all its fields by name and by value. */
  private static final class Members extends ClassVisitor {
    final ClassReader reader;
    final Set<String> names = new HashSet<>();

    Members(ClassReader reader) {
      super(Opcodes.ASM9);
      this.reader = reader;
      reader.accept(this, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String name, String type, @Nullable String signature, @Nullable Object value) {
      names.add(value == null ? name : name + "=" + value);
      note(access, name, type);
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access,
        String name,
        String type,
        @Nullable String signature,
        String @Nullable [] thrown) {
      note(access, name, type);
      return null;
    }

    private void note(int access, String name, String type) {
      if ((access & Opcodes.ACC_PUBLIC) != 0) {
        names.add(name + " " + type);
      }
    }
  }
}

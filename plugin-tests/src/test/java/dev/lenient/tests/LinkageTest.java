package dev.lenient.tests;

import static com.google.common.truth.Truth.assertThat;

import dev.lenient.tests.support.Command;
import dev.lenient.tests.support.Folders;
import dev.lenient.tests.support.Javac;
import dev.lenient.tests.support.Jdk;
import dev.lenient.tests.support.Project;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The jar is compiled against one javac and runs on all, also on paths that no other test takes.
 */
@Tag("slow")
class LinkageTest {
  private static final String CHECKER =
      """
      import java.lang.invoke.*;
      import java.nio.file.*;
      public class Check {
        static boolean has(Class<?> c, String name, String type) {
          if (c == null) return false;
          for (var f : c.getDeclaredFields()) if (f.getName().equals(name) && f.getType().descriptorString().equals(type)) return true;
          for (var m : c.getDeclaredMethods()) if (m.getName().equals(name) && of(m.getReturnType(), m).equals(type)) return true;
          if (name.equals("<init>")) return java.util.Arrays.stream(c.getDeclaredConstructors()).anyMatch(k -> of(void.class, k).equals(type));
          for (var i : c.getInterfaces()) if (has(i, name, type)) return true;
          return has(c.isInterface() ? Object.class : c.getSuperclass(), name, type);
        }
        static String of(Class<?> result, java.lang.reflect.Executable e) {
          return MethodType.methodType(result, e.getParameterTypes()).descriptorString();
        }
        public static void main(String[] args) throws Exception {
          for (String line : Files.readAllLines(Path.of("MEMBERS"))) {
            String[] p = line.split(" ");
            if (!has(Class.forName(p[0], false, ClassLoader.getSystemClassLoader()), p[1], p[2])) System.out.println(line);
          }
        }
      }
      """;

  @TempDir Path temp;

  @ParameterizedTest
  @MethodSource("dev.lenient.tests.support.Javac#all")
  void everyMemberOfJavacThatTheJarUses_exists(Javac javac) {
    Set<String> members = new TreeSet<>();
    for (Path file : Folders.files(unpackJar(), ".class")) {
      new ClassReader(Folders.bytes(file)).accept(new References(members), 0);
    }
    Path list = Folders.write(temp.resolve("members"), String.join("\n", members));
    String checker = CHECKER.replace("MEMBERS", list.toString().replace('\\', '/'));
    javac
        .compile("-d", temp.resolve("check"), Folders.write(temp.resolve("Check.java"), checker))
        .ok();

    assertThat(members.size()).isGreaterThan(100);
    assertThat(javac.run(temp.resolve("check"), "Check").ok().lines()).isEmpty();
  }

  /** The compiler copies a constant into the jar, and javac has renumbered some of its flags. */
  @Test
  void everyFlagThatTheSourceNames_hasOneValue() {
    Set<String> used = new TreeSet<>();
    for (Path file : Folders.files(Project.ROOT.resolve("plugin/src/main/java"), ".java")) {
      Pattern.compile("\\bFlags\\.([A-Z]\\w+)")
          .matcher(Folders.read(file))
          .results()
          .forEach(flag -> used.add(flag.group(1)));
    }
    Set<List<String>> values = new HashSet<>();
    for (Jdk jdk : Jdk.installed()) {
      values.add(constants(jdk, "com.sun.tools.javac.code.Flags", used));
    }
    for (Path jar : Project.libraries("nb-javac-.*(?<!-api)")) {
      String url = "jar:" + jar.toUri() + "!/com/sun/tools/javac/code/Flags.class";
      values.add(constants(Jdk.newest(), url, used));
    }

    assertThat(values).hasSize(1);
    assertThat(values.iterator().next()).hasSize(used.size());
  }

  private static List<String> constants(Jdk jdk, String type, Set<String> names) {
    return new Command(jdk.tool("javap"), "-constants", type)
        .run().ok().lines().stream()
            .filter(line -> names.stream().anyMatch(name -> line.contains(" " + name + " = ")))
            .map(line -> line.replaceAll(".* (\\w+ = \\d+).*", "$1"))
            .sorted()
            .toList();
  }

  @Test
  void jar_holdsOnlyItsOwnPackagesUnderAStableModuleName() {
    Path jar = unpackJar();

    assertThat(Folders.files(jar, ".class"))
        .isEqualTo(Folders.files(jar.resolve("dev/lenient"), ".class"));
    assertThat(java.lang.module.ModuleFinder.of(Project.JAR).find("dev.lenient")).isPresent();
  }

  private Path unpackJar() {
    return Folders.unzip(Project.JAR, temp.resolve("jar"), name -> true);
  }

  private static final class References extends ClassVisitor {
    private final Set<String> members;

    References(Set<String> members) {
      super(Opcodes.ASM9);
      this.members = members;
    }

    private void add(String owner, String name, String type) {
      if (owner.startsWith("com/sun/")) {
        members.add(owner.replace('/', '.') + " " + name + " " + type);
      }
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String method, String descriptor, String signature, String[] thrown) {
      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String type) {
          add(owner, name, type);
        }

        @Override
        public void visitMethodInsn(
            int opcode, String owner, String name, String type, boolean itf) {
          add(owner, name, type);
        }

        @Override
        public void visitInvokeDynamicInsn(
            String name, String type, Handle factory, Object... arguments) {
          for (Object argument : arguments) {
            if (argument instanceof Handle target) {
              add(target.getOwner(), target.getName(), target.getDesc());
            }
          }
        }
      };
    }
  }
}

package dev.lenient.tests.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The classes of one compilation, by their path without {@code .class}. */
public record ClassFiles(Map<String, byte[]> bytes) {
  /** How the messages begin that Lenient and ecj put in the place of code. */
  private static final Pattern STAND_IN =
      Pattern.compile("(?s)(\\S+\\.java:\\d+: |Unresolved compilation problem).*");

  private static final String GUARD = "lenient$guard";

  private static final Pattern MENTION = Pattern.compile("/([A-Z]\\w*)");

  public static ClassFiles in(Path folder) {
    Map<String, byte[]> bytes = new TreeMap<>();
    for (Path file : Folders.files(folder, ".class")) {
      String name = folder.relativize(file).toString().replace(File.separatorChar, '/');
      bytes.put(name.replaceFirst("\\.class$", ""), Folders.bytes(file));
    }
    return new ClassFiles(bytes);
  }

  /** The top-level class, which in these libraries names its source. */
  public static String sourceOf(String name) {
    return name.replaceFirst("(?<!/)\\$.*", "");
  }

  /** For each source, the sources of the classes that its own extend or implement. */
  public Map<String, Set<String>> parents() {
    Map<String, Set<String>> parents = new HashMap<>();
    bytes.forEach(
        (name, content) -> {
          ClassReader reader = new ClassReader(content);
          Stream.concat(Stream.of(reader.getSuperName()), Stream.of(reader.getInterfaces()))
              .forEach(parent -> of(name, parents).add(sourceOf(parent)));
        });
    return parents;
  }

  /** For each source, the simple names of the top-level classes that its own mention. */
  public Map<String, Set<String>> mentions() {
    Map<String, Set<String>> mentions = new HashMap<>();
    bytes.forEach(
        (name, content) ->
            MENTION
                .matcher(new String(content, ISO_8859_1))
                .results()
                .forEach(each -> of(name, mentions).add(each.group(1))));
    return mentions;
  }

  private static Set<String> of(String name, Map<String, Set<String>> bySource) {
    return bySource.computeIfAbsent(sourceOf(name), source -> new HashSet<>());
  }

  /** The methods that a person wrote, and in which no code has been replaced. */
  public Set<String> realMethods() {
    Set<String> real = new HashSet<>();
    bytes.forEach((name, content) -> new ClassReader(content).accept(new Methods(name, real), 0));
    return real;
  }

  /** The fields and methods that a person wrote, whether or not they throw. */
  public Set<String> members() {
    Set<String> members = new HashSet<>();
    bytes.forEach(
        (owner, content) ->
            new ClassReader(content)
                .accept(
                    new ClassVisitor(Opcodes.ASM9) {
                      @Override
                      public org.objectweb.asm.FieldVisitor visitField(
                          int access,
                          String name,
                          String descriptor,
                          String signature,
                          Object value) {
                        visitMethod(access, name, descriptor, signature, null);
                        return null;
                      }

                      @Override
                      public MethodVisitor visitMethod(
                          int access,
                          String name,
                          String descriptor,
                          String signature,
                          String[] thrown) {
                        // A local class goes with the statement that declares it.
                        if ((access & Opcodes.ACC_SYNTHETIC) == 0 && !owner.matches(".*\\$\\d.*")) {
                          members.add(owner + "." + name + descriptor);
                        }
                        return null;
                      }
                    },
                    ClassReader.SKIP_CODE));
    return members;
  }

  /**
   * Each line of a method that throws for a deferred error. A guard's throw has no line of its own.
   */
  public Set<String> throwingPlaces() {
    Set<String> places = new TreeSet<>();
    bytes.forEach((name, content) -> new ClassReader(content).accept(new Throws(name, places), 0));
    return places;
  }

  /** Whether a class asks at run time if an object lacks an interface. */
  public boolean hasGuard(String name) {
    byte[] content = bytes.get(sourceOf(name));
    return content != null && new String(content, ISO_8859_1).contains(GUARD);
  }

  private static final class Throws extends ClassVisitor {
    private final String owner;
    private final Set<String> places;

    Throws(String owner, Set<String> places) {
      super(Opcodes.ASM9);
      this.owner = owner;
      this.places = places;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] thrown) {
      return new MethodVisitor(Opcodes.ASM9) {
        private int line;

        @Override
        public void visitLineNumber(int number, Label start) {
          line = number;
        }

        @Override
        public void visitLdcInsn(Object value) {
          if (value instanceof String text
              && STAND_IN.matcher(text).matches()
              && !name.startsWith(GUARD)) {
            places.add(owner + "." + name + ":" + line);
          }
        }
      };
    }
  }

  private static final class Methods extends ClassVisitor {
    private final String owner;
    private final Set<String> real;

    Methods(String owner, Set<String> real) {
      super(Opcodes.ASM9);
      this.owner = owner;
      this.real = real;
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] thrown) {
      if ((access & (Opcodes.ACC_SYNTHETIC | Opcodes.ACC_ABSTRACT)) != 0) {
        return null;
      }
      String key = owner + "." + name + descriptor;
      real.add(key);
      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public void visitLdcInsn(Object value) {
          if (value instanceof String text && STAND_IN.matcher(text).matches()) {
            real.remove(key);
          }
        }
      };
    }
  }
}

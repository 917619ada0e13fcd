package dev.lenient.tests.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Types a new member into a class of a library, and compiles after each token. That file and those
 * that name its class are compiled, and all that they had before must still work.
 */
public final class Typing {
  /** What is typed. THIS stands for the name of the class. */
  public enum Member {
    FIELD(
        """
        private static final java.util.Map<String, java.util.List<? extends Number>> TYPED =
            java.util.Collections.unmodifiableMap(new java.util.TreeMap<>((a, b) -> a.length() - b.length()));"""),
    METHOD(
        """
        public static <E extends Comparable<E>> java.util.List<E> typed(java.util.List<E> items, int limit) throws Exception {
            if (limit > 0) {
                items.removeIf(item -> {
                    return item.toString().equals("x");
                });
            }
            return items;
        }"""),
    CONSTRUCTOR(
        """
        <E> THIS(java.util.Map<String, E> named, java.util.function.Supplier<E> other, long stamp) {
            named.computeIfAbsent("key", key -> other.get());
            throw new IllegalStateException("typed");
        }"""),
    ANNOTATION(
        """
        @SuppressWarnings({"unchecked", "rawtypes"})
        @Deprecated(since = "2", forRemoval = false)
        private java.util.function.Function<String, Integer> typedLength = text -> text.length();"""),
    NESTED_CLASS(
        """
        private static final class Typed<E> extends Object implements Comparable<Typed<E>> {
            private final java.util.function.Supplier<E> source = () -> null;

            @Override
            public int compareTo(Typed<E> other) {
                return 0;
            }
        }""");

    private final String text;

    Member(String text) {
      this.text = text;
    }
  }

  /** Takes what was typed so far, and what no longer works. */
  public record Point(Path file, String typed, Set<String> losses) {}

  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|\\w+|->|\\S");
  private static final String DOUBTFUL = "Ldev/lenient/Doubtful;";

  private final Javac javac;
  private final Library library;
  private final Path sources;
  private final Path whole;

  public Typing(Javac javac, Library library, Path scratch) {
    this.javac = javac;
    this.library = library;
    this.sources = library.unpack(scratch);
    this.whole = Folders.fresh(scratch);
    javac.compile(library.arguments(sources, whole)).ok();
  }

  /** Chooses a class and a place in it, and compiles at every so many tokens. */
  public List<Point> type(Member member, Random random, int step) {
    List<Path> files = Folders.files(sources, ".java");
    Sources.Parsed source;
    do {
      source = Sources.parse(files.get(random.nextInt(files.size())));
    } while (source.unit().getTypeDecls().isEmpty()
        || !(source.unit().getTypeDecls().get(0) instanceof ClassTree candidate)
        || candidate.getKind() != Tree.Kind.CLASS
        || candidate.getMembers().size() < 6
        || !source.text().matches("(?s).*\\b" + candidate.getSimpleName() + "\\(.*"));
    ClassTree type = (ClassTree) source.unit().getTypeDecls().get(0);
    Tree before = type.getMembers().get(random.nextInt(type.getMembers().size()));
    int offset = source.text().indexOf('\n', (int) source.end(before)) + 1;
    int start = (int) source.start(before);
    String margin = source.text().substring(source.text().lastIndexOf('\n', start) + 1, start);
    String text =
        ("\n" + member.text.replace("THIS", type.getSimpleName()).replace("    ", margin))
            .replace("\n", "\n" + margin);

    Pattern name = Pattern.compile("\\b" + type.getSimpleName() + "\\b");
    List<Path> affected =
        files.stream().filter(each -> name.matcher(Folders.read(each)).find()).toList();
    Path classes = Folders.fresh(whole.getParent());
    compile(affected, classes).ok();
    ClassFiles intact = ClassFiles.in(classes);

    List<Point> points = new ArrayList<>();
    List<Integer> ends = TOKEN.matcher(text).results().map(token -> token.end()).toList();
    for (int i = random.nextInt(step); i < ends.size(); i += step) {
      String typed = text.substring(0, ends.get(i));
      Folders.write(
          source.file(), source.with(List.of(new Sources.Edit(offset, offset, typed + "\n"))));
      Folders.files(classes, ".class").forEach(Folders::delete);
      Result built = compile(affected, classes);
      Set<String> losses =
          built.status() == 0 ? lossesOf(ClassFiles.in(classes), intact) : Set.of(built.output());
      points.add(new Point(sources.relativize(source.file()), typed, losses));
    }
    Folders.write(source.file(), source.text());
    return points;
  }

  private Result compile(List<Path> files, Path classes) {
    List<Path> classPath = new ArrayList<>(library.classPath());
    classPath.add(whole);
    return javac.compile(Project.lenient("defer"), library.flags(classes, classPath), files);
  }

  private static Set<String> lossesOf(ClassFiles built, ClassFiles intact) {
    Set<String> losses = new TreeSet<>(intact.realMethods());
    losses.removeAll(built.realMethods());
    Set<String> gone = intact.members();
    gone.removeAll(built.members());
    losses.addAll(gone);
    Set<String> doubtful = doubtfulIn(built);
    doubtful.retainAll(intact.members());
    losses.addAll(doubtful);
    // The new member's own lambdas are in a method of its name, or in an initializer.
    built.throwingPlaces().stream()
        .filter(place -> place.matches(".*\\.lambda\\$(?!typed|static|new).*"))
        .forEach(losses::add);
    return losses;
  }

  /** The members that would throw for a user in a later compilation. */
  private static Set<String> doubtfulIn(ClassFiles built) {
    Set<String> members = new TreeSet<>();
    built
        .bytes()
        .forEach(
            (owner, bytes) -> {
              if (new String(bytes, ISO_8859_1).contains(DOUBTFUL)) {
                new ClassReader(bytes).accept(new Marks(owner, members), ClassReader.SKIP_CODE);
              }
            });
    return members;
  }

  private static final class Marks extends ClassVisitor {
    private final String owner;
    private final Set<String> members;

    Marks(String owner, Set<String> members) {
      super(Opcodes.ASM9);
      this.owner = owner;
      this.members = members;
    }

    private AnnotationVisitor note(String member, String annotation) {
      if (annotation.equals(DOUBTFUL)) {
        members.add(owner + "." + member);
      }
      return null;
    }

    @Override
    public FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object value) {
      return new FieldVisitor(Opcodes.ASM9) {
        @Override
        public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
          return note(name + descriptor, annotation);
        }
      };
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String name, String descriptor, String signature, String[] thrown) {
      return new MethodVisitor(Opcodes.ASM9) {
        @Override
        public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
          return note(name + descriptor, annotation);
        }
      };
    }
  }
}

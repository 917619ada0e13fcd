package dev.lenient.internal.host.observer;

import dev.lenient.internal.core.marks.Aspect;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.marks.MarkedClasses;
import dev.lenient.internal.core.protocol.Event;
import dev.lenient.internal.core.protocol.Input;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/**
 * Hears what reflection and files show of the project. It runs within the JDK's hottest methods.
 */
final class ReadWatch {
  private static final String CLASS = ".class";

  /** A look at a stack is dear, and a loop may read one field for ever. */
  private static final int MOST_REPEATS = 200;

  private static final int LOADER_DEPTH = 24;

  private final Session session;
  private final Footprints footprints;
  private final String jdk = System.getProperty("java.home");
  private final Map<String, List<ErrorMark>> marks;

  /** A class shows what it inherits. */
  private final ClassValue<Set<String>> markedSupertypes =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          Set<String> marked = new HashSet<>(Set.of(type.getName().replace('.', '/')));
          marked.retainAll(marks.keySet());
          Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
              .forEach(parent -> marked.addAll(get(parent)));
          return marked;
        }
      };

  ReadWatch(Session session, MarkedClasses marked) {
    this.session = session;
    this.footprints = session.recorder.footprints;
    this.marks = marked.byDamagedClass();
  }

  /** Takes a class, a member or a record's component. */
  static Class<?> classOf(Object element) {
    if (element instanceof Member member) {
      return member.getDeclaringClass();
    }
    return element instanceof RecordComponent part ? part.getDeclaringRecord() : (Class<?>) element;
  }

  static String nameOf(Object element) {
    if (element instanceof Member member) {
      return member instanceof Constructor ? "<init>" : member.getName();
    }
    return element instanceof RecordComponent part ? part.getName() : "";
  }

  void reflects(Object element, String member, Aspect aspect) {
    // No library maps a static field, though some look at its type first.
    if (marks.isEmpty()
        || (aspect == Aspect.TYPE && Modifier.isStatic(((Member) element).getModifiers()))) {
      return;
    }
    for (String type : markedSupertypes.get(classOf(element))) {
      boolean isInherited = element instanceof Class && !member.equals("<init>");
      if (isInherited || classOf(element).getName().equals(type.replace('/', '.'))) {
        looks(type, member, aspect);
      }
    }
  }

  private void looks(String type, String member, Aspect aspect) {
    if (marks.getOrDefault(type, List.of()).stream().anyMatch(mark -> mark.showsIn(aspect, member))
        && footprints.count(List.of(type, member, aspect)) <= MOST_REPEATS) {
      Stack stack = Stack.here();
      if (!stack.preparesAField()
          && footprints.count(List.of(type, member, aspect, stack.actor())) == 1) {
        session.recorder.files.add(
            new Event.Looked(
                footprints.origin(),
                stack.methodsOf(session),
                type,
                member,
                aspect,
                stack.actor()));
      }
    }
  }

  void readsFile(String path) {
    if (path.endsWith(CLASS)) {
      readsClass(path);
    } else if (isData(path)) {
      footprints.read.add(path);
      footprints.inputs.touches(path, Input.Kind.FILE);
    }
  }

  void writesFile(String path) {
    if (isData(path)) {
      footprints.written.add(path);
    }
  }

  private boolean isData(String path) {
    return !path.startsWith(jdk)
        && !path.startsWith("/proc/")
        && !path.startsWith("/sys/")
        && !path.startsWith("/dev/");
  }

  /** Takes any jar, and the name of an entry. */
  void readsEntry(Object jar, String name) {
    if (name.endsWith(CLASS)) {
      readsClass(name);
    } else if (jar instanceof ZipFile zip && footprints.inputs.isTheProjects(zip)) {
      footprints.inputs.readsEntry(name);
    }
  }

  private void readsClass(String path) {
    String name =
        path.endsWith(CLASS)
            ? path.substring(0, path.length() - CLASS.length()).replace('\\', '/')
            : "";
    while (!session.owns(name) && name.contains("/")) {
      name = name.substring(name.indexOf('/') + 1);
    }

    if (session.owns(name) && !isLoading()) {
      footprints.inputs.readsEntry(name + CLASS);
      looks(name, "", Aspect.BYTES);
    }
  }

  private static boolean isLoading() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .limit(LOADER_DEPTH)
                    .map(StackWalker.StackFrame::getMethodName)
                    .anyMatch(
                        method ->
                            method.startsWith("loadClass") || method.startsWith("findClass")));
  }
}

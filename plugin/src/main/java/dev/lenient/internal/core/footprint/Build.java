package dev.lenient.internal.core.footprint;

import dev.lenient.internal.core.footprint.ClassCode.Method;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The project's classes as one compilation has left them. Their code is read when it is first
 * needed.
 */
public final class Build {
  final Map<String, byte[]> classes;
  private @Nullable ProjectCode code;

  /** Takes class files by their names. */
  public Build(Map<String, byte[]> classes) {
    this.classes = classes;
  }

  ProjectCode code() {
    if (code == null) {
      code = new ProjectCode(List.of(), classes.keySet(), classes);
    }
    return code;
  }

  /**
   * The keys of those that read a field, or reflect on its class. Its class's initializer is none.
   */
  public List<String> readersOf(String field) {
    if (GlobalState.isOne(field)) {
      return code().methodsAt(GlobalState.readersOf(field, code())).map(Method::key).toList();
    }
    Stream<String> methods =
        code()
            .methodsAt(code().readersOf(field))
            .filter(
                method ->
                    !method.name.equals("<clinit>")
                        || !method.owner.name.equals(ProjectCode.ownerOf(field)))
            .map(Method::key);
    return Stream.concat(
            methods,
            Stream.of(field).filter(each -> !code().isStatic(each)).map(ProjectCode::ownerOf))
        .toList();
  }

  Stream<Method> methodsWith(Set<String> keys) {
    Set<String> owners =
        keys.stream()
            .map(key -> ProjectCode.ownerOf(key.substring(0, key.indexOf('('))))
            .collect(Collectors.toSet());
    return code()
        .named(owners)
        .flatMap(type -> type.methods.stream())
        .filter(method -> keys.contains(method.key()));
  }
}

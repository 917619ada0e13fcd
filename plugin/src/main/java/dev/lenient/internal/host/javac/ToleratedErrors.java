package dev.lenient.internal.host.javac;

import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.Stage;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;

/** Collects the errors that defer nothing, and that the verdict must know of all the same. */
final class ToleratedErrors implements Stage {
  private final Messages messages;
  private final Map<JavaFileObject, Set<ErrorMark>> marks = new HashMap<>();

  ToleratedErrors(Messages messages) {
    this.messages = messages;
  }

  /** Each of these kinds may be all that shows of a missing {@code throws}. */
  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    Kind kind = JavacKinds.of(diagnostic);
    if (diagnostic.getType() == JCDiagnostic.DiagnosticType.ERROR
        && (kind == Kind.UNREPORTED || kind == Kind.NEVER_THROWN || kind == Kind.OVERRIDE_THROWS)) {
      add(ErrorMark.Role.LACKS_THROWS, diagnostic);
    }
    return false;
  }

  private void add(ErrorMark.Role role, JCDiagnostic error) {
    String message = messages.text(error).strip().replaceAll("\\s*\\n\\s*", ": ");
    marks
        .computeIfAbsent(error.getSource(), key -> new LinkedHashSet<>())
        .add(ErrorMark.of(role, messages.plain(error, message)));
  }

  /** Each mark is handed out once. */
  List<ErrorMark> take(JavaFileObject source) {
    Set<ErrorMark> own = marks.remove(source);
    return own == null ? List.of() : List.copyOf(own);
  }
}

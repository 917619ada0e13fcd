package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.JavacKinds;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.settings.Kind;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Collects what only the verdict needs to know of a source, and no later compilation. */
public final class ToleratedErrors implements Stage {
  /** A class file has room for 65,535 constants. */
  private static final int MOST_MARKS = 5_000;

  private final Messages messages;
  private final Map<JavaFileObject, Set<ErrorMark>> marks = new HashMap<>();

  /** Later stages find it in the context. */
  public ToleratedErrors(Context context) {
    this.messages = new Messages(context);
    context.put(ToleratedErrors.class, this);
  }

  /** Null outside the {@code lenient} command, where no verdict follows. */
  public static @Nullable ToleratedErrors of(Context context) {
    return context.get(ToleratedErrors.class);
  }

  /** Each of these kinds may be all that shows of a missing {@code throws}. */
  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    Kind kind = JavacKinds.of(diagnostic);
    if (diagnostic.getType() == JCDiagnostic.DiagnosticType.ERROR
        && (kind == Kind.UNREPORTED || kind == Kind.NEVER_THROWN || kind == Kind.OVERRIDE_THROWS)) {
      String message = messages.text(diagnostic).strip().replaceAll("\\s*\\n\\s*", ": ");
      add(
          diagnostic.getSource(),
          ErrorMark.of(ErrorMark.Role.LACKS_THROWS, messages.plain(diagnostic, message)));
    }
    return false;
  }

  public void add(JavaFileObject source, ErrorMark mark) {
    Set<ErrorMark> own = marks.computeIfAbsent(source, key -> new LinkedHashSet<>());
    if (own.size() < MOST_MARKS) {
      own.add(mark);
    }
  }

  /** Each mark is handed out once. */
  public List<ErrorMark> take(JavaFileObject source) {
    Set<ErrorMark> own = marks.remove(source);
    return own == null ? List.of() : List.copyOf(own);
  }
}

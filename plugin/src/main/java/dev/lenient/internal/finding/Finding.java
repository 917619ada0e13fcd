package dev.lenient.internal.finding;

import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.tree.Extent;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * One thing that Lenient has to say.
 *
 * @param error the message and its place, as the error that javac raises or would raise
 * @param deadCode for an unreachable statement, the whole region that it stands for
 */
public record Finding(Kind kind, JCDiagnostic error, @Nullable Extent deadCode) {
  public Finding(Kind kind, JCDiagnostic error) {
    this(kind, error, null);
  }

  public JavaFileObject file() {
    return error.getSource();
  }

  public int position() {
    return (int) error.getPosition();
  }

  /** Where the code that this finding is about begins. */
  int start() {
    return deadCode == null ? position() : deadCode.first();
  }
}

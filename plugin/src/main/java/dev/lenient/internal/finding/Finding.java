package dev.lenient.internal.finding;

import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.deadcode.DeadRegion;
import dev.lenient.internal.settings.Kind;
import dev.lenient.internal.tree.Extent;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * One thing that Lenient has to say.
 *
 * @param error the message and its place, as the error that javac raises or would raise
 * @param region what an {@code unreachable} finding stands for
 */
public record Finding(Kind kind, JCDiagnostic error, @Nullable DeadRegion region) {
  public Finding(Kind kind, JCDiagnostic error) {
    this(kind, error, null);
  }

  public JavaFileObject file() {
    return error.getSource();
  }

  public int position() {
    return (int) error.getPosition();
  }

  /** The code that was cut for this finding, if any was. */
  @Nullable Extent deadCode() {
    return region == null || region.code().isEmpty()
        ? null
        : Extent.between(region.code().head, region.code().last());
  }
}

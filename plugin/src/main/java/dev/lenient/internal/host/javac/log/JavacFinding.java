package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.compiler.tree.DeadRegion;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.settings.Kind;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A finding that still has its trees.
 *
 * @param error the message and its place, as the error that javac raises or would raise
 * @param region what an {@code unreachable} finding stands for
 * @param deadCode the code that was cut for it, if any was
 * @param remark what its repair has cost
 */
public record JavacFinding(
    Kind kind,
    JCDiagnostic error,
    @Nullable DeadRegion region,
    @Nullable Extent deadCode,
    Remark remark) {

  public JavacFinding(Kind kind, JCDiagnostic error) {
    this(kind, error, null, null, Remark.NONE);
  }

  public static JavacFinding of(DeadRegion region, JavaFileObject file, Messages messages) {
    var code = region.code();
    String key =
        code.isEmpty() ? "initializer.must.be.able.to.complete.normally" : "unreachable.stmt";
    Extent cut = code.isEmpty() ? null : Extent.between(code.head, code.last());
    return new JavacFinding(
        Kind.UNREACHABLE, messages.error(file, region.place(), key), region, cut, Remark.NONE);
  }

  public static JavacFinding ofImport(
      JavaFileObject file, JCTree use, String qualified, Messages messages) {
    return new JavacFinding(
        Kind.IMPORT,
        messages.error(file, use, "proc.messager", Candidates.warning(qualified), qualified));
  }

  /** The class of an {@code import} finding. */
  public String importedClass() {
    return (String) error.getArgs()[1];
  }

  /** Whether it holds only for code that runs as it is written. */
  boolean needsLiveCode() {
    return kind != Kind.DEFERRED && kind != Kind.IMPORT;
  }

  public JavacFinding with(Remark other) {
    return new JavacFinding(kind, error, region, deadCode, other);
  }

  public JavaFileObject file() {
    return error.getSource();
  }

  public int position() {
    return (int) error.getPosition();
  }

  int start() {
    return deadCode == null ? position() : deadCode.first();
  }
}

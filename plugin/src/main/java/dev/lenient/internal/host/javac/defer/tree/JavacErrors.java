package dev.lenient.internal.host.javac.defer.tree;

import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticFlag;
import com.sun.tools.javac.util.JavacMessages;
import com.sun.tools.javac.util.Name;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads javac's errors. */
public final class JavacErrors {
  private JavacErrors() {}

  public static String keyOf(JCDiagnostic error) {
    return error.getCode().replace("compiler.err.", "");
  }

  /** Whether javac itself raised it, and no processor or plugin. */
  public static boolean isJavacsOwn(JCDiagnostic error) {
    return !error.isFlagSet(DiagnosticFlag.API)
        && !error.getCode().startsWith("compiler.err.proc.")
        && JavacMessages.getDefaultBundle().containsKey(error.getCode());
  }

  /** The error and its arguments, with those of the messages and lists among them. */
  public static Stream<Object> partsOf(@Nullable Object part) {
    Stream<?> inner = Stream.of();
    if (part instanceof JCDiagnostic message) {
      inner = Stream.concat(Stream.of(message.getArgs()), message.getSubdiagnostics().stream());
    } else if (part instanceof Collection<?> list) {
      inner = list.stream();
    }
    return Stream.concat(Stream.ofNullable(part), inner.flatMap(JavacErrors::partsOf));
  }

  public static boolean mentions(JCDiagnostic error, String code) {
    return partsOf(error)
        .anyMatch(part -> part instanceof JCDiagnostic message && message.getCode().equals(code));
  }

  /** The variable that flow analysis has found without a value; null for any other error. */
  public static @Nullable VarSymbol unassignedVariable(JCDiagnostic error) {
    return keyOf(error)
                .matches(
                    "var\\.(not\\.initialized\\.in\\.default\\.constructor|might\\.not\\.have\\.been\\.initialized)")
            && error.getArgs()[0] instanceof VarSymbol variable
        ? variable
        : null;
  }

  public static boolean isSelfReference(JCDiagnostic error) {
    return error.getCode().endsWith(".cant.infer.local.var.type")
        && mentions(error, "compiler.misc.local.self.ref");
  }

  /** What javac could not find; null for any other error. */
  public static @Nullable Name unknownName(JCDiagnostic error) {
    Object[] arguments = error.getArgs();
    if (keyOf(error).equals("doesnt.exist") && arguments[0] instanceof Symbol missing) {
      return missing.getQualifiedName();
    }
    return keyOf(error).startsWith("cant.resolve") && arguments[1] instanceof Name name
        ? name
        : null;
  }

  /** The class in which javac has looked for an unknown member; null if it names none. */
  public static @Nullable Type homeOf(JCDiagnostic error) {
    return partsOf(error)
        .filter(
            part ->
                part instanceof JCDiagnostic message
                    && message.getCode().startsWith("compiler.misc.location"))
        .flatMap(location -> Stream.of(((JCDiagnostic) location).getArgs()))
        .map(part -> part instanceof ClassSymbol type ? type.type : part)
        .flatMap(
            part ->
                Stream.ofNullable(
                    part instanceof Type type && type.hasTag(TypeTag.CLASS) ? type : null))
        .findFirst()
        .orElse(null);
  }

  /** Whether a variable or a method is unknown, also in a method reference. */
  public static boolean isUnknownMember(JCDiagnostic error) {
    return !isUnknownClass(error)
        && partsOf(error)
            .anyMatch(
                part ->
                    part instanceof JCDiagnostic message
                        && message.getCode().contains(".cant.resolve"));
  }

  /** The class whose file javac could not find or read; null for any other error. */
  public static @Nullable ClassSymbol inaccessibleClass(JCDiagnostic error) {
    return keyOf(error).equals("cant.access") && error.getArgs()[0] instanceof ClassSymbol type
        ? type
        : null;
  }

  /** Its message in one line. javac names an unknown symbol only in the second. */
  public static String summaryOf(JCDiagnostic error, String text) {
    List<String> lines = text.strip().lines().toList();
    String first = lines.isEmpty() ? "" : lines.get(0).replaceFirst(";$", "");
    if (inaccessibleClass(error) != null && lines.size() > 1) {
      // For a bad file, the line between has its path.
      return first + ": " + lines.get(Math.min(2, lines.size() - 1)).strip();
    }
    return keyOf(error).startsWith("cant.resolve") && lines.size() > 1
        ? first + ": " + lines.get(1).replaceFirst("^[^:]*:\\s*(variable |class )?", "")
        : first;
  }

  public static boolean isUnknownClass(JCDiagnostic error) {
    return keyOf(error).equals("doesnt.exist")
        || (unknownName(error) != null && error.getArgs()[0] == Kinds.KindName.CLASS);
  }
}

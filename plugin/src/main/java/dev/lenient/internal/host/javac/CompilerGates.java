package dev.lenient.internal.host.javac;

import static java.util.Objects.requireNonNull;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.util.JCDiagnostic;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.core.settings.Settings;
import dev.lenient.internal.host.javac.log.LogWriter;
import dev.lenient.internal.host.javac.log.Stage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * Lets the compiler go on past the findings of Error Prone and past {@code -Werror}. A class file
 * carries them to the verdict, and looks old, so that the next build meets them again.
 */
final class CompilerGates implements Stage {
  private static final String ERROR_PRONE = "compiler.err.error.prone";
  private static final String WERROR = "compiler.err.warnings.and.werror";

  private final LogWriter log;
  private final Settings settings;
  private final StaleMarker marker;
  private final List<JCDiagnostic> findings = new ArrayList<>();
  private final List<JCDiagnostic> warnings = new ArrayList<>();
  private final Map<JavaFileObject, List<ClassSymbol>> written = new LinkedHashMap<>();
  private @Nullable JCDiagnostic werror;

  CompilerGates(LogWriter log, Settings settings, StaleMarker marker) {
    this.log = log;
    this.settings = settings;
    this.marker = marker;
  }

  @Override
  public boolean takes(JCDiagnostic diagnostic) {
    if (diagnostic.getCode().equals(ERROR_PRONE)) {
      findings.add(diagnostic);
      log.warn(log.messages().asWarning(diagnostic), settings);
    } else if (diagnostic.getCode().equals(WERROR)) {
      werror = diagnostic;
    } else {
      if (diagnostic.getType() == JCDiagnostic.DiagnosticType.WARNING) {
        warnings.add(diagnostic);
      }
      return false;
    }
    return true;
  }

  @Override
  public void generated(ClassSymbol type) {
    if (type != null && type.sourcefile != null) {
      written.computeIfAbsent(type.sourcefile, key -> new ArrayList<>()).add(type);
    }
  }

  @Override
  public void compiled() {
    if (werror != null) {
      findings.addAll(warnings.isEmpty() ? List.of(werror) : warnings);
    }
    if (findings.isEmpty() || log.hasErrors()) {
      return;
    } else if (written.isEmpty()) {
      log.fail(log.messages().text(findings.get(0)));
      return;
    }
    Map<JavaFileObject, List<ErrorMark>> marks = new LinkedHashMap<>();
    JavaFileObject any = written.keySet().iterator().next();
    for (JCDiagnostic finding : findings) {
      JavaFileObject source = written.containsKey(finding.getSource()) ? finding.getSource() : any;
      marks.computeIfAbsent(source, key -> new ArrayList<>()).add(markOf(finding));
    }
    try {
      for (Map.Entry<JavaFileObject, List<ErrorMark>> each : marks.entrySet()) {
        List<ErrorMark> waiting = each.getValue();
        for (ClassSymbol type : requireNonNull(written.get(each.getKey()))) {
          marker.mark(
              marker.fileOf(type.packge(), type.flatname.toString(), each.getKey()),
              each.getKey(),
              waiting);
          waiting = List.of();
        }
      }
    } catch (IOException e) {
      log.fail("[lenient] cannot record the checks that have failed: " + e);
    }
  }

  private ErrorMark markOf(JCDiagnostic finding) {
    String text =
        log.messages()
            .text(finding)
            .strip()
            .replaceAll("\\s*\\(see http\\S* ?\\)|\\s*\\n\\s*", " ")
            .strip();
    String gate =
        !finding.getCode().equals(ERROR_PRONE)
            ? "-Werror"
            : text.startsWith("[NullAway]") ? "NullAway" : "ErrorProne";
    DeferredError place =
        finding.getSource() == null || finding.getPosition() < 0
            ? new DeferredError("", 0, 0, text)
            : log.messages().plain(finding, text);
    return ErrorMark.of(ErrorMark.Role.FAILS_GATE, place, gate);
  }
}

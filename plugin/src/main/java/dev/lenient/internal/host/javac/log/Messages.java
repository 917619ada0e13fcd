package dev.lenient.internal.host.javac.log;

import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.DiagnosticSource;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.JCDiagnostic.DiagnosticType;
import com.sun.tools.javac.util.JavacMessages;
import com.sun.tools.javac.util.Log;
import com.sun.tools.javac.util.Options;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.output.SourcePaths;
import dev.lenient.internal.core.protocol.BuildOptions;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Makes javac diagnostics: its own, Lenient's own, and its own behind Lenient's tag. */
public final class Messages {

  private static final String PLAIN_TEXT = "proc.messager";

  private final Context context;
  private final JCDiagnostic.Factory factory;
  private boolean registered;

  public Messages(Context context) {
    this.context = context;
    this.factory = JCDiagnostic.Factory.instance(context);
  }

  /** The error that javac has under {@code compiler.err.KEY}. */
  public JCDiagnostic error(JavaFileObject file, JCTree place, String key, Object... arguments) {
    Log log = Log.instance(context);
    JavaFileObject previous = log.useSource(file);
    try {
      return factory.create(DiagnosticType.ERROR, log.currentSource(), place, key, arguments);
    } finally {
      log.useSource(previous);
    }
  }

  public JCDiagnostic errorText(JavaFileObject file, JCTree place, String text) {
    return error(file, place, PLAIN_TEXT, text);
  }

  /** A message about the compilation as a whole. */
  public JCDiagnostic general(DiagnosticType type, String text) {
    return factory.create(type, DiagnosticSource.NO_SOURCE, null, PLAIN_TEXT, text);
  }

  /** Another plugin's error, in its own words. */
  public JCDiagnostic asWarning(JCDiagnostic error) {
    return factory.create(
        DiagnosticType.WARNING,
        error.getDiagnosticSource(),
        error.getDiagnosticPosition(),
        PLAIN_TEXT,
        text(error));
  }

  /** The finding's message behind its tag; it is still formatted late, in the reader's locale. */
  JCDiagnostic tagged(JavacFinding finding, DiagnosticType type) {
    return reworded(finding.error(), type, finding.kind().id(), finding.remark());
  }

  /** Without a kind, there is no tag. The remark travels as one more argument. */
  JCDiagnostic reworded(JCDiagnostic error, DiagnosticType type, String kind, Remark remark) {
    if (!registered) {
      registered = true;
      JavacMessages messages = JavacMessages.instance(context);
      messages.add(locale -> new TaggedBundle(messages, locale));
    }
    List<Object> arguments = new ArrayList<>(Arrays.asList(error.getArgs()));
    String remarkKey = "";
    if (!remark.isEmpty()) {
      remarkKey = "remark" + arguments.size() + ".";
      arguments.add(remark.text());
    }
    String javacKey = error.getCode().substring("compiler.err.".length());
    JCDiagnostic tagged =
        factory.create(
            type,
            error.getDiagnosticSource(),
            error.getDiagnosticPosition(),
            "lenient." + kind + "." + remarkKey + javacKey,
            arguments.toArray());
    return error.isMultiline()
        ? new JCDiagnostic.MultilineDiagnostic(tagged, error.getSubdiagnostics())
        : tagged;
  }

  /** The message alone, in the same words on every machine. */
  public String text(JCDiagnostic error) {
    return Log.instance(context).getDiagnosticFormatter().formatMessage(error, Locale.ROOT);
  }

  /** The place of a diagnostic, with this message, as a class file keeps it. */
  public DeferredError plain(JCDiagnostic error, String message) {
    return new DeferredError(
        pathOf(error.getSource()), (int) error.getLineNumber(), (int) error.getPosition(), message);
  }

  private String pathOf(JavaFileObject file) {
    String top = Options.instance(context).get(BuildOptions.TOP);
    Path path = top == null ? null : SourcePaths.onDisk(file.toUri());
    if (path != null) {
      Path folder = SourcePaths.real(Path.of(BuildOptions.decode(top).get(0)));
      if (Objects.equals(folder.getRoot(), path.getRoot())) {
        return folder
            .relativize(SourcePaths.real(path))
            .toString()
            .replace(File.separatorChar, '/');
      }
    }
    return file.getName().replaceFirst("(?s).*[/\\\\]", "");
  }

  public String text(JavacFinding finding) {
    return finding.remark().addTo(text(finding.error()));
  }

  /** Answers {@code compiler.warn.lenient.KIND.KEY} with the tag and javac's pattern for KEY. */
  private static final class TaggedBundle extends ResourceBundle {
    private static final Pattern TAGGED_KEY =
        Pattern.compile("compiler\\.(?:warn|err)\\.lenient\\.([a-z-]*)\\.(?:remark(\\d+)\\.)?(.+)");

    private final JavacMessages messages;
    private final Locale locale;

    TaggedBundle(JavacMessages messages, Locale locale) {
      this.messages = messages;
      this.locale = locale;
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
      Matcher parts = TAGGED_KEY.matcher(key);
      if (parts.matches()) {
        String javacKey = "compiler.err." + parts.group(3);
        for (ResourceBundle bundle : messages.getBundles(locale)) {
          if (bundle.containsKey(javacKey)) {
            String pattern = bundle.getString(javacKey);
            Remark remark =
                parts.group(2) == null ? Remark.NONE : new Remark("{" + parts.group(2) + "}");
            return (parts.group(1).isEmpty() ? "" : "[lenient:" + parts.group(1) + "] ")
                + remark.addTo(pattern);
          }
        }
      }
      return null;
    }

    @Override
    public Enumeration<String> getKeys() {
      return Collections.emptyEnumeration();
    }
  }
}

package dev.lenient.internal.host.javac.defer.report;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the verdict which errors are one thing to do, and what that is. */
public record CauseNotes(RepairSite site, ToleratedErrors notes) {
  /** What one place says of its cause. */
  record Cue(String key, String title) {}

  /** Call it once the top-level class has had its last repair. */
  public void record(Extent share) {
    for (Cause cause : site.errors().within(site.unit(), share)) {
      JCDiagnostic error = cause.diagnostic();
      if (error != null && site.unit().sourcefile.equals(error.getSource())) {
        Cue cue = cueOf(error);
        if (cue != null) {
          note(ErrorMark.Role.BELONGS_TO, cause.error(), cue.key(), cue.title());
          note(
              ErrorMark.Role.SUGGESTS,
              cause.error(),
              cue.key(),
              new Suggestions(site).about(error, argumentsOf(error)));
        }
        noteMethodAround(cause.error());
      }
    }
  }

  private void noteMethodAround(DeferredError error) {
    if (Declarations.at(error.offset(), site.unit()).peek() instanceof JCMethodDecl method
        && method.sym != null) {
      String name = method.sym.owner.flatName().toString().replace('.', '/') + "." + method.name;
      note(ErrorMark.Role.LIES_IN, error, name, "-");
    }
  }

  void note(ErrorMark.Role role, DeferredError at, String key, String text) {
    if (!text.isEmpty()) {
      DeferredError place = new DeferredError(at.path(), at.line(), at.offset(), text);
      notes.add(site.unit().sourcefile, ErrorMark.of(role, place, key.replaceAll("\\s", "")));
    }
  }

  /** Null for an error that is a cause by itself. */
  @Nullable Cue cueOf(JCDiagnostic error) {
    Name unknown = JavacErrors.unknownName(error);
    String key = JavacErrors.keyOf(error);
    if (unknown == null) {
      boolean namesSomething =
          JavacErrors.partsOf(error)
              .anyMatch(
                  part ->
                      part instanceof Type
                          || part instanceof MethodSymbol
                          || part instanceof ClassSymbol);
      String text = shortNames(new Messages(site.context()).text(error));
      return namesSomething ? new Cue("same:" + text.hashCode(), text) : null;
    }
    Defect imported = site.defects().ofImport(site.unit(), unknown);
    JCDiagnostic ofImport = imported == null ? null : imported.cause().diagnostic();
    if (ofImport != null
        && !ofImport.equals(error)
        && JavacErrors.keyOf(ofImport).equals("doesnt.exist")) {
      return cueOf(ofImport);
    }
    String name = unknown.toString();
    String simple = name.substring(name.lastIndexOf('.') + 1);
    if (key.equals("doesnt.exist") && !Candidates.looksLikeClass(simple.charAt(0))) {
      return new Cue("package:" + name, "cannot find the package " + name);
    } else if (JavacErrors.isUnknownClass(error)
        || (simple.matches("\\p{Lu}.*\\p{Ll}.*") && !key.contains(".args") && isBare(error))) {
      return new Cue(ErrorMark.MISSING_CLASS + simple, "cannot find " + simple);
    }
    Type home = JavacErrors.homeOf(error);
    String owner = home == null || isBare(error) ? "" : home.tsym.name + ".";
    return key.contains(".args")
        ? new Cue("method:" + owner + name, "cannot find " + owner + name + argumentsOf(error))
        : new Cue(
            "variable:"
                + (owner.isEmpty() ? site.unit().sourcefile.getName().hashCode() : owner)
                + name,
            "cannot find " + owner + name);
  }

  private static boolean isBare(JCDiagnostic error) {
    return error.getDiagnosticPosition().getTree() instanceof JCIdent;
  }

  String argumentsOf(JCDiagnostic error) {
    Matcher listed = Pattern.compile("\\(.*\\)").matcher(new Messages(site.context()).text(error));
    return listed.find() ? shortNames(listed.group()) : "()";
  }

  /** In one line, and without packages. */
  static String shortNames(String text) {
    return text.strip()
        .replaceAll(";?\\s*\\n\\s*", "; ")
        .replaceAll("\\s+", " ")
        .replaceAll("\\b(\\p{Ll}\\w*\\.)+(?=\\p{Lu})", "")
        .replaceAll(",(?=\\S)", ", ");
  }
}

package dev.lenient.internal.host.javac.defer.report;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import dev.lenient.internal.host.javac.log.Messages;
import dev.lenient.internal.host.javac.log.ToleratedErrors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells the verdict which errors are one thing to do, and what that is. */
public record CauseNotes(RepairSite site, ToleratedErrors notes) {
  static final String PACKAGE = "package:";

  /** What one place says of its cause. */
  record Cue(String key, String title) {}

  /** Call it once the top-level class has had its last repair. */
  public void record(Extent share) {
    for (Cause cause : site.errors().within(site.unit(), share)) {
      JCDiagnostic error = cause.diagnostic();
      if (error != null && site.unit().sourcefile.equals(error.getSource())) {
        Cue cue = cueOf(error);
        if (cue != null) {
          MethodSymbol renamed = new ChangedMethods(site).renamedAt(error);
          note(ErrorMark.Role.BELONGS_TO, cause.error(), cue.key(), cue.title());
          note(
              ErrorMark.Role.SUGGESTS,
              cause.error(),
              cue.key(),
              renamed != null
                  ? shortNames(renamed.toString()) + " overrides nothing, and may be meant for it"
                  : new Suggestions(site).about(error, argumentsOf(error)));
          note(
              ErrorMark.Role.REPLACES,
              cause.error(),
              cue.key(),
              renamed == null ? "" : renamed.name.toString());
          note(ErrorMark.Role.SUPPLIES, cause.error(), cue.key(), classAwaitingLombok(error));
          if (classBehindLomboksVariable(error) != null) {
            note(
                ErrorMark.Role.ASKS_FOR,
                cause.error(),
                cue.key(),
                JavacErrors.unknownName(error) + argumentsOf(error));
          } else if (cue.key().startsWith(PACKAGE) && classOf(error).matches("\\p{Lu}[^.]*")) {
            note(ErrorMark.Role.ASKS_FOR, cause.error(), cue.key(), classOf(error));
          }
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
    JCDiagnostic ofAnnotation =
        error.getDiagnosticPosition().getTree() instanceof JCTree.JCAnnotation annotation
                && annotation.annotationType instanceof JCIdent type
            ? importBehind(type.name, false)
            : null;
    if (ofAnnotation != null) {
      return cueOf(ofAnnotation);
    }
    Cue changed = new ChangedMethods(site).cueOf(error);
    if (changed != null) {
      return changed;
    } else if (error.getDiagnosticPosition().getTree() instanceof JCMemberReference reference
        && JavacErrors.isUnknownMember(error)
        && reference.expr.type != null
        && !reference.name.contentEquals("<init>")) {
      String name = reference.expr.type.tsym.name + "." + reference.name;
      return new Cue(ErrorMark.MISSING_METHOD + name, "cannot find " + name + "(...)");
    } else if (unknown == null) {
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
    JCDiagnostic ofImport = isBare(error) ? importBehind(unknown, key.contains(".args")) : null;
    if (ofImport != null && !ofImport.equals(error)) {
      return cueOf(ofImport);
    }
    String name = unknown.toString();
    String simple = name.substring(name.lastIndexOf('.') + 1);
    if (key.equals("doesnt.exist") && !Candidates.looksLikeClass(simple.charAt(0))) {
      return new Cue(PACKAGE + name, "cannot find the package " + name);
    } else if (JavacErrors.isUnknownClass(error)
        || (simple.matches("\\p{Lu}.*\\p{Ll}.*") && !key.contains(".args") && isBare(error))) {
      return new Cue(ErrorMark.MISSING_CLASS + simple, "cannot find " + simple);
    }
    JCDiagnostic ofVariable = classBehindLomboksVariable(error);
    if (ofVariable != null) {
      return cueOf(ofVariable);
    }
    Type home = JavacErrors.homeOf(error);
    String owner = home == null || isBare(error) ? "" : home.tsym.name + ".";
    return key.contains(".args")
        ? new Cue(
            ErrorMark.MISSING_METHOD + owner + name,
            "cannot find " + owner + name + argumentsOf(error))
        : new Cue(
            "variable:"
                + (owner.isEmpty() ? site.unit().sourcefile.getName().hashCode() : owner)
                + name,
            "cannot find " + owner + name);
  }

  /** Nothing unless the error misses one of Lombok's annotations. */
  private String classAwaitingLombok(JCDiagnostic error) {
    JCClassDecl type =
        Declarations.firstClassAmong(
            Declarations.at((int) error.getPosition(), site.unit()).stream());
    boolean isLomboks =
        JavacErrors.isUnknownClass(error)
            && isBare(error)
            && new Lookalikes(site.context(), site.unit())
                .meantBy(classOf(error)).stream().anyMatch(Candidates::needsWrittenImport);
    return type != null && isLomboks ? type.name.toString() : "";
  }

  /** Lombok gives the type Object to a {@code val} whose value has an unknown class. */
  private @Nullable JCDiagnostic classBehindLomboksVariable(JCDiagnostic error) {
    Type home = JavacErrors.homeOf(error);
    JCTree member = Declarations.at((int) error.getPosition(), site.unit()).peek();
    if (home == null
        || home.tsym != site.symbols().objectType.tsym
        || member == null
        || !site.text().contains("lombok.va")) {
      return null;
    }
    return site
        .errors()
        .within(site.unit(), new Extent(member.pos, (int) error.getPosition()))
        .stream()
        .flatMap(cause -> Stream.ofNullable(cause.diagnostic()))
        .filter(JavacErrors::isUnknownClass)
        .reduce((earlier, last) -> last)
        .orElse(null);
  }

  /** The error of the import that should have brought a name, if there is one. */
  private @Nullable JCDiagnostic importBehind(Name name, boolean isMethod) {
    Defect imported = site.defects().ofImport(site.unit(), name);
    Defect all = site.defects().ofImport(site.unit(), site.name("*"));
    if (imported == null && all != null) {
      JCImport line =
          TopLevel.of(site.unit(), site.context()).importAt(all.cause().error().offset());
      boolean fits =
          line != null && (line.isStatic() ? isMethod : Candidates.looksLikeClass(name.charAt(0)));
      imported = fits ? all : null;
    }
    JCDiagnostic error = imported == null ? null : imported.cause().diagnostic();
    return error != null && JavacErrors.unknownName(error) != null ? error : null;
  }

  /** The class that an error misses, also where it speaks only of the package in an import. */
  String classOf(JCDiagnostic error) {
    JCImport line = TopLevel.of(site.unit(), site.context()).importAt(error.getPosition());
    return String.valueOf(
        line != null && site.unit().sourcefile.equals(error.getSource())
            ? BrokenImports.nameOf(line)
            : JavacErrors.unknownName(error));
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
        .replaceAll("capture#\\d+ of ", "")
        .replaceAll("CAP#\\d+", "?")
        .replaceAll("<null(type)?>", "null")
        .replaceAll("\\b(\\p{Ll}\\w*\\.)+(?=\\p{Lu})", "")
        .replaceAll(",(?=\\S)", ", ");
  }
}

package dev.lenient.internal.host.javac.defer.report;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.code.ClassFinder;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.imports.CandidateFinder;
import dev.lenient.internal.core.imports.Candidates;
import dev.lenient.internal.core.settings.Spelling;
import dev.lenient.internal.host.javac.defer.declare.BrokenImports;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Lookalikes;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Looks for what an unknown name may stand for: a class or a method to import, or a member. */
record Suggestions(RepairSite site) {
  private static final int MOST = 3;
  private static final String DELETE = "delete the old import";

  /** Whose static methods tests import. */
  private static final List<String> HELPERS =
      List.of(
          "org.junit.jupiter.api.Assertions",
          "org.junit.Assert",
          "org.testng.Assert",
          "org.assertj.core.api.Assertions",
          "com.google.common.truth.Truth",
          "org.hamcrest.MatcherAssert",
          "org.hamcrest.Matchers",
          "org.mockito.Mockito",
          "org.mockito.ArgumentMatchers",
          "org.mockito.BDDMockito");

  /** Takes the types of a call's arguments, as text. Nothing if there is no suggestion. */
  String about(JCDiagnostic error, String arguments) {
    Name unknown = JavacErrors.unknownName(error);
    if (unknown == null) {
      return "";
    }
    JCImport broken = TopLevel.of(site.unit(), site.context()).importAt(error.getPosition());
    if (broken == null && site.defects().ofImport(site.unit(), unknown) != null) {
      // The error of its import has the advice.
      return "";
    }
    boolean isBare = error.getDiagnosticPosition().getTree() instanceof JCIdent;
    boolean isStatic = broken != null && broken.isStatic();
    String found =
        broken != null && isStatic
            ? staticImportOf(BrokenImports.nameOf(broken))
            : isBare && JavacErrors.keyOf(error).contains(".args") ? staticImportOf(unknown) : "";
    Name name = broken == null || isStatic ? unknown : BrokenImports.nameOf(broken);
    if (found.isEmpty()
        && Candidates.looksLikeClass(name.charAt(0))
        && (isBare || JavacErrors.isUnknownClass(error))) {
      found =
          adviceOnClass(
              name,
              broken,
              broken == null && !isBare && !JavacErrors.keyOf(error).equals("doesnt.exist"));
    } else if (!found.isEmpty()) {
      found += ";";
    }
    return found.isEmpty() && broken == null ? nearName(name, error, arguments) : found;
  }

  private String adviceOnClass(Name name, @Nullable JCImport broken, boolean isQualified) {
    String declared = classesBeside(name, broken, type -> isInFileOf(name, type));
    if (!declared.isEmpty()) {
      return name + ".java declares " + declared + " instead";
    }
    String imports = importOf(name, site.text().contains("@" + name));
    if (imports.isEmpty()) {
      String renamed = classesBeside(name, broken, type -> canStandFor(name, type));
      return renamed.isEmpty() ? "" : "perhaps it is now " + renamed;
    } else if (isQualified) {
      // No import helps a name that is written with its package.
      return imports.replaceFirst("^(add: import|import)", "perhaps it is now");
    }
    String advice = imports.startsWith("add") ? imports + ";" : imports;
    if (broken == null) {
      return advice;
    }
    return site.text().contains(advice.replace("add: ", "")) ? DELETE : advice + " and " + DELETE;
  }

  /** Where an import names the class, a namesake counts only if it may have moved from there. */
  private String importOf(Name name, boolean isAnnotation) {
    TopLevel top = TopLevel.of(site.unit(), site.context());
    List<String> origins = new ArrayList<>(top.originsOf(name.toString()));
    // Those of the wildcards are all that a name without an import of its own has.
    top.originsOf("").forEach(origins::remove);
    Candidates all =
        CandidateFinder.instance(site.context()).findWhateverIsImported(site.unit(), name);
    Function<Set<String>, Set<String>> akin =
        some ->
            some.stream()
                .filter(
                    each ->
                        !origins.isEmpty()
                            || !each.equals(site.unit().packge.fullname + "." + name))
                .filter(
                    each ->
                        origins.stream()
                            .allMatch(
                                origin -> areAkin(origin, each.replaceFirst("\\.[^.]*$", ""))))
                .filter(
                    each -> {
                      ClassSymbol type = loaded(each);
                      return type == null
                          || ((!isAnnotation || type.isAnnotationType())
                              && WantedMethods.of(site.context()).fit(name, type, site.types()));
                    })
                .collect(Collectors.toSet());
    return new Candidates(akin.apply(all.topLevel()), akin.apply(all.nested()))
        .advice()
        .replaceFirst("^; (to import it, )?", "");
  }

  /** Packages of one maker begin alike, and those that a new maker has taken over end alike. */
  private static boolean areAkin(String one, String other) {
    List<String> first = List.of(one.split("\\.", -1));
    List<String> second = List.of(other.split("\\.", -1));
    int lead =
        Math.min(
            one.matches("(com|org|net|io|javax?)\\..*") ? 2 : 1,
            Math.min(first.size(), second.size()));
    return first.subList(0, lead).equals(second.subList(0, lead))
        || first.get(first.size() - 1).equals(second.get(second.size() - 1));
  }

  private String staticImportOf(Name method) {
    List<String> homes =
        HELPERS.stream()
            .filter(each -> has(each, method))
            .sorted(
                Comparator.comparing(
                    each -> !site.text().contains(each.substring(0, each.lastIndexOf('.')))))
            .toList();
    return homes.isEmpty() ? "" : "add: import static " + homes.get(0) + "." + method;
  }

  private boolean has(String type, Name method) {
    ClassSymbol helper = loaded(type);
    return helper != null && helper.members().findFirst(method) != null;
  }

  private @Nullable ClassSymbol loaded(String type) {
    try {
      return ClassFinder.instance(site.context()).loadClass(site.unit().modle, site.name(type));
    } catch (Symbol.CompletionFailure absent) {
      return null;
    }
  }

  /** Names those classes of the missing one's package that it may have become. */
  private String classesBeside(
      Name missing, @Nullable JCImport broken, Predicate<ClassSymbol> fits) {
    String home =
        broken == null
            ? site.unit().packge.fullname.toString()
            : ((ImportTree) broken)
                .getQualifiedIdentifier()
                .toString()
                .replaceFirst("\\.[^.]*$", "");
    List<ClassSymbol> fitting =
        new Lookalikes(site.context(), site.unit())
            .classesOf(home).stream()
                .filter(type -> type.name != missing && fits.test(type))
                .toList();
    return fitting.size() > MOST
        ? ""
        : listed("%s", fitting.stream().map(type -> type.name.toString()).sorted());
  }

  private boolean isInFileOf(Name missing, ClassSymbol type) {
    return loaded(type.flatname.toString()) != null
        && type.sourcefile != null
        && ("/" + type.sourcefile.getName().replace('\\', '/')).endsWith("/" + missing + ".java");
  }

  /** One method alone says little of a class with another name. */
  private boolean canStandFor(Name missing, ClassSymbol type) {
    WantedMethods wanted = WantedMethods.of(site.context());
    return wanted.countFor(missing) > (shareAWord(missing.toString(), type.name.toString()) ? 0 : 1)
        && wanted.fit(missing, type, site.types())
        && !site.text().contains(type.name);
  }

  private String nearName(Name unknown, JCDiagnostic error, String arguments) {
    String name = unknown.toString();
    Type home = JavacErrors.homeOf(error);
    if (JavacErrors.isUnknownClass(error) || home == null) {
      return listed(
          "did you mean %s?",
          new Lookalikes(site.context(), site.unit())
              .meantBy(name).stream()
                  .map(each -> each.replaceFirst(".*\\.", ""))
                  .filter(each -> !each.equals(name)));
    }
    boolean isMethod = JavacErrors.keyOf(error).contains(".args");
    List<Symbol> members =
        site.types().closure(home).stream()
            .filter(each -> each.tsym != site.symbols().objectType.tsym)
            .flatMap(each -> each.tsym.getEnclosedElements().stream())
            .filter(
                each ->
                    isMethod
                        ? each instanceof MethodSymbol && SourceVersion.isName(each.name)
                        : each instanceof VarSymbol)
            .filter(
                each ->
                    !site.defects().isBroken(each)
                        && (!each.isPrivate()
                            || each.outermostClass().sourcefile == site.unit().sourcefile))
            .toList();
    String near =
        listed(
            "did you mean %s?",
            members.stream()
                .filter(each -> isNear(name, each))
                .sorted(
                    Comparator.comparingInt(each -> Spelling.distance(name, each.name.toString())))
                .map(Suggestions::shown));
    if (!near.isEmpty()
        || !isMethod
        || error.getDiagnosticPosition().getTree() instanceof JCIdent) {
      return near;
    }
    // A new name need not be like the old one.
    int count =
        arguments.equals("()")
            ? 0
            : arguments.replaceAll("<[^<>]*(<[^<>]*>[^<>]*)*>", "").split(",", -1).length;
    List<Symbol> fitting =
        members.stream()
            .filter(each -> each.type.getParameterTypes().size() == count && isUnused(each))
            .filter(each -> site.symbols().objectType.tsym.members().findFirst(each.name) == null)
            .toList();
    return fitting.size() > MOST
        ? ""
        : listed("perhaps it is now %s", fitting.stream().map(Suggestions::shown));
  }

  /** A constant of a like name is often the opposite, and so is the getter of a setter. */
  private boolean isNear(String written, Symbol member) {
    String declared = member.name.toString();
    return member instanceof VarSymbol
        ? Spelling.distance(written, declared) <= 1
        : !written.replaceFirst("^[gs]et", "").equals(declared.replaceFirst("^[gs]et", ""))
            && (Spelling.isSlip(written, declared)
                || (shareAWord(written, declared) && isUnused(member)));
  }

  /** What the source uses beside the unknown member is hardly that one under a new name. */
  private boolean isUnused(Symbol member) {
    return !site.text().contains("." + member.name + "(");
  }

  private static boolean shareAWord(String written, String declared) {
    String one = written.toLowerCase(Locale.ROOT);
    String other = declared.toLowerCase(Locale.ROOT);
    return Math.min(one.length(), other.length()) > 3
        && (one.contains(other) || other.contains(one));
  }

  private static String shown(Symbol member) {
    return CauseNotes.shortNames(member.toString());
  }

  private static String listed(String sentence, Stream<String> names) {
    String all = names.distinct().limit(MOST).collect(joining(" or "));
    return all.isEmpty() ? "" : sentence.formatted(all);
  }
}

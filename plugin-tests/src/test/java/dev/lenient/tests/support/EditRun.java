package dev.lenient.tests.support;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Breaks a library again and again, each time by one seeded edit, and holds {@code defer} to it.
 */
public final class EditRun {
  /**
   * What came of one edit.
   *
   * @param refusal the first error, if it did not compile
   * @param fault a crash, a catch of the safety net, a rejected class, a changed bystander, or a
   *     result that depends on the order of the files or on compiling them in two steps
   * @param bystanders how many classes neither hold nor depend on the edit
   */
  public record Outcome(
      Mishap mishap, String refusal, String fault, int warnings, int bystanders, int lostMethods) {}

  private static final List<String> DEFER = Project.lenient("defer suppression=ignore");

  private final Javac javac;
  private final Library library;
  private final Path scratch;
  private final Path sources;
  private final List<Path> files;
  private final ClassFiles intact;
  private final Set<String> methods;
  private final Map<String, Set<String>> parents;
  private final Map<String, Set<String>> mentions;

  public EditRun(Javac javac, Library library, Path scratch) {
    this.javac = javac;
    this.library = library;
    this.scratch = scratch;
    this.sources = library.unpack(scratch);
    this.files =
        Folders.files(sources, ".java").stream()
            .filter(f -> !f.endsWith("package-info.java"))
            .toList();
    Path classes = Folders.fresh(scratch);
    javac.compile(library.arguments(sources, classes)).ok();
    this.intact = ClassFiles.in(classes);
    this.methods = intact.realMethods();
    this.parents = intact.parents();
    this.mentions = intact.mentions();
    // An import or an inlined constant leaves no trace in a class file, so the text counts too.
    for (Path file : files) {
      String code = Folders.read(file).replaceAll("(?m)^\\s*(/?\\*|//).*", "");
      mentions
          .computeIfAbsent(nameOf(file), name -> new HashSet<>())
          .addAll(List.of(code.split("\\W+")));
    }
  }

  public Path sources() {
    return sources;
  }

  public int methodCount() {
    return methods.size();
  }

  /**
   * Tries edits of one kind until one makes stock javac fail.
   *
   * @param whileBroken runs before the edit is undone
   */
  public Outcome next(Mishap mishap, Random random, Runnable whileBroken) {
    while (true) {
      Path file = files.get(random.nextInt(files.size()));
      String text = Folders.read(file);
      Map<Path, String> edited = mishap.apply(file, random);
      if (edited != null) {
        Path out = Folders.fresh(scratch);
        Folders.delete(file);
        edited.forEach(Folders::write);
        boolean breaks =
            javac.compile(library.arguments(sources, out.resolve("stock"))).status() != 0;
        Outcome outcome = breaks ? judge(mishap, file, Folders.fresh(out)) : null;
        if (breaks) {
          whileBroken.run();
        }
        Folders.delete(out);
        if (breaks && !(outcome.fault() + outcome.refusal()).isEmpty()) {
          edited.forEach((each, broken) -> Folders.write(out.resolve(each.getFileName()), broken));
        }
        edited.keySet().forEach(Folders::delete);
        Folders.write(file, text);
        if (breaks) {
          return outcome;
        }
      }
    }
  }

  private Outcome judge(Mishap mishap, Path file, Path classes) {
    Result built = javac.compile(DEFER, library.arguments(sources, classes));
    String where = mishap + " in " + file.getFileName() + ", kept in " + classes.getParent() + ": ";
    String error =
        built.lines().stream().filter(line -> line.contains("error: ")).findFirst().orElse("");
    if (built.status() > 1 || built.output().matches("(?s).*(\\n\\tat |please report this).*")) {
      return new Outcome(
          mishap,
          where + error,
          where
              + built.lines().stream()
                  .filter(line -> line.matches("\\tat .*|.*please report.*"))
                  .findFirst(),
          0,
          0,
          methods.size());
    } else if (built.status() != 0) {
      return new Outcome(mishap, where + error, "", 0, 0, methods.size());
    }
    ClassFiles after = ClassFiles.in(classes);
    List<String> bystanders = bystandersOf(file, mishap);
    List<String> faults = new ArrayList<>(javac.verify(classes, library.classPath()).lines());
    bystanders.stream()
        .filter(name -> !Arrays.equals(intact.bytes().get(name), after.bytes().get(name)))
        .filter(name -> !after.hasGuard(name))
        .forEach(name -> faults.add(name + " has changed"));
    faults.addAll(dependenceOnOrder(after, classes.getParent()));
    faults.addAll(dependenceOnSteps(after, classes, file));
    if (built.warnings().isEmpty()) {
      faults.add("no warning");
    }
    Set<String> lost = new HashSet<>(methods);
    lost.removeAll(after.realMethods());
    return new Outcome(
        mishap,
        "",
        faults.isEmpty() ? "" : where + faults,
        built.warnings().size(),
        bystanders.size(),
        lost.size());
  }

  /** Compiles the same sources in the reverse order. */
  private List<String> dependenceOnOrder(ClassFiles expected, Path work) {
    Path classes = Folders.fresh(work);
    List<Path> reversed = new ArrayList<>(Folders.files(sources, ".java"));
    Collections.reverse(reversed);
    javac.compile(DEFER, library.flags(classes, library.classPath()), reversed).ok();
    ClassFiles other = ClassFiles.in(classes);
    return Sets.union(expected.bytes().keySet(), other.bytes().keySet()).stream()
        .filter(name -> !Arrays.equals(expected.bytes().get(name), other.bytes().get(name)))
        .map(name -> name + " depends on the order of the files")
        .toList();
  }

  /** Compiles the sources that were not edited again, against the classes of those that were. */
  private List<String> dependenceOnSteps(ClassFiles expected, Path first, Path edited) {
    String stem = edited.toString().replace(".java", "");
    List<Path> rest =
        Folders.files(sources, ".java").stream()
            .filter(file -> !file.toString().matches(Pattern.quote(stem) + "2?\\.java"))
            .toList();
    List<Path> classPath = new ArrayList<>(library.classPath());
    classPath.add(first);
    Path classes = Folders.fresh(first.getParent());
    javac.compile(DEFER, library.flags(classes, classPath), rest).ok();
    ClassFiles later = ClassFiles.in(classes);
    Set<String> inOneStep =
        new ClassFiles(Maps.filterKeys(expected.bytes(), later.bytes()::containsKey))
            .throwingPlaces();
    return Sets.symmetricDifference(inOneStep, later.throwingPlaces()).stream()
        .map(
            place ->
                place + " throws only in " + (inOneStep.contains(place) ? "one step" : "two steps"))
        .toList();
  }

  /**
   * A source depends on the edit if it names a class of the edited file, or a subclass. Where that
   * class is gone, so does any that names one of those sources, whose signatures have changed.
   */
  private List<String> bystandersOf(Path file, Mishap mishap) {
    Set<String> dependents = usersOf(Set.of(nameOf(file)));
    if (mishap.removesClass()) {
      dependents = usersOf(dependents);
    }
    Set<String> excused = dependents;
    return intact.bytes().keySet().stream()
        .filter(name -> !excused.contains(ClassFiles.sourceOf(name)))
        .toList();
  }

  private Set<String> usersOf(Set<String> used) {
    Set<String> family = new HashSet<>(used);
    for (int known = 0; known < family.size(); ) {
      known = family.size();
      family.addAll(Maps.filterValues(parents, own -> !Collections.disjoint(own, family)).keySet());
    }
    List<String> names = family.stream().map(name -> name.replaceFirst(".*/", "")).toList();
    family.addAll(Maps.filterValues(mentions, own -> !Collections.disjoint(own, names)).keySet());
    return family;
  }

  private String nameOf(Path file) {
    return sources
        .relativize(file)
        .toString()
        .replace(File.separatorChar, '/')
        .replace(".java", "");
  }
}

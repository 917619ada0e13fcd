package dev.lenient.tests.support;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Has git merge two seeded sets of edits to one source, and holds {@code defer} to the conflicts.
 */
public final class Merges {
  private static final List<String> STYLES = List.of("merge", "diff3", "zdiff3");
  private static final Pattern HUNK = Pattern.compile("(?ms)^<{7} .*?^>{7} [^\\n]*");

  /** {@code faults} is empty if all is well. */
  public record Outcome(int hunks, List<String> faults) {}

  private final Javac javac;
  private final Library library;
  private final Path sources;
  private final Path scratch;
  private final Set<String> intact;

  public Merges(Javac javac, Library library, Path scratch) {
    this.javac = javac;
    this.library = library;
    this.scratch = scratch;
    this.sources = library.unpack(scratch);
    Path classes = Folders.fresh(scratch);
    javac.compile(library.arguments(sources, classes)).ok();
    this.intact = ClassFiles.in(classes).members();
  }

  public Outcome next(int seed) {
    Random random = new Random(seed);
    List<Path> files = Folders.files(sources, ".java");
    while (true) {
      Path file = files.get(random.nextInt(files.size()));
      Sources.Parsed source = Sources.parse(file);
      List<MethodTree> methods = new ArrayList<>();
      source.forEach(
          MethodTree.class,
          (method, parent) -> {
            if (method.getBody() != null
                && method.getReturnType() != null
                && !method.getBody().getStatements().isEmpty()
                && source.unit().getTypeDecls().contains(parent)) {
              methods.add(method);
            }
          });
      if (methods.size() >= 3) {
        Collections.shuffle(methods, random);
        String merged =
            merge(source, methods.subList(0, 3), random, STYLES.get(seed % STYLES.size()));
        Folders.write(file, merged);
        Outcome outcome = judge((int) HUNK.matcher(merged).results().count(), file);
        Folders.write(file, source.text());
        return outcome;
      }
    }
  }

  /**
   * Each side changes the same places: a statement, a header, or the end of a method and what
   * follows it.
   */
  private String merge(
      Sources.Parsed source, List<MethodTree> methods, Random random, String style) {
    Map<String, List<Sources.Edit>> sides =
        Map.of("ours", new ArrayList<>(), "theirs", new ArrayList<>());
    for (MethodTree method : methods) {
      int kind = random.nextInt(4);
      List<? extends StatementTree> statements = method.getBody().getStatements();
      long statement = source.start(statements.get(random.nextInt(statements.size())));
      long type = source.start(method.getReturnType());
      long end = source.end(method);
      sides.forEach(
          (side, edits) ->
              edits.add(
                  switch (kind) {
                    case 0 ->
                        new Sources.Edit(
                            statement, statement, "System.out.println(\"" + side + "\");\n    ");
                    case 1 -> new Sources.Edit(type, type, "/* " + side + " */ ");
                    case 2 ->
                        new Sources.Edit(
                            end,
                            end,
                            "\n\n  private void " + side + end + "() {\n    System.gc();\n  }");
                    default ->
                        new Sources.Edit(
                            statement,
                            statement,
                            "if (System.in == null) {\n      throw new Error(\""
                                + side
                                + "\");\n    }\n    ");
                  }));
    }
    WorkTree tree = WorkTree.at(Folders.fresh(scratch));
    Path file = Folders.write(tree.root().resolve("A.java"), source.text());
    git(tree, "add", ".").ok();
    git(tree, "commit", "-m", "base").ok();
    git(tree, "branch", "theirs").ok();
    git(tree, "checkout", "-b", "ours").ok();
    for (String side : List.of("theirs", "ours")) {
      git(tree, "checkout", side).ok();
      Folders.write(file, source.with(sides.get(side)));
      git(tree, "commit", "-am", side).ok();
    }
    git(tree, "-c", "merge.conflictStyle=" + style, "merge", "theirs");
    return Folders.read(file);
  }

  private static Result git(WorkTree tree, Object... words) {
    return new Command(
            "git", "-c", "user.name=Test", "-c", "user.email=test@example.invalid", List.of(words))
        .in(tree.root())
        .run();
  }

  private Outcome judge(int hunks, Path file) {
    Path classes = Folders.fresh(scratch);
    Result built =
        javac.compile(
            Project.lenient("defer suppression=ignore"), library.arguments(sources, classes));
    List<String> faults = new ArrayList<>(javac.verify(classes, library.classPath()).lines());
    long conflicts =
        built.lines().stream()
            .filter(line -> line.matches(".*\\[lenient:deferred].*conflict.*"))
            .count();
    if (built.status() != 0 || conflicts != hunks || built.warnings().size() != hunks) {
      faults.add(
          hunks
              + " hunks in\n"
              + Folders.write(classes.resolve(file.getFileName()), Folders.read(file))
              + "\n"
              + built.output());
    }
    Set<String> members = ClassFiles.in(classes).members();
    intact.stream()
        .filter(member -> !members.contains(member))
        // javac makes that initializer for an assert, which goes with the body around it.
        .filter(
            member -> !member.endsWith(".<clinit>()V") || !Folders.read(file).contains("assert "))
        .forEach(member -> faults.add(member + " is lost"));
    return new Outcome(hunks, faults);
  }
}

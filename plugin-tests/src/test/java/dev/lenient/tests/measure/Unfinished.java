package dev.lenient.tests.measure;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.lenient.tests.support.Sources;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Ordinary unfinished work on one class. No edit moves a line that comes before it. */
enum Unfinished {
  LOGGER("private static final Logger LOG = LoggerFactory.getLogger(\"unused\");"),
  FIELD_OF_A_NEW_CLASS("private final AuditTrail trail = new AuditTrail();"),
  UNASSIGNED_FINAL("private final String origin;"),
  METHOD_OF_A_NEW_CLASS("AuditTrail audit(AuditContext context) { return context.trail(); }"),
  HALF_TYPED_HEADER("private int unusedTotal("),
  CONFLICT(
      "\n<<<<<<< HEAD\n  int unusedLimit() { return 1; }\n=======\n  int unusedLimit() { return 2; }\n>>>>>>> topic"),
  INTERFACE(""),
  HALF_TYPED_FIELD("private static final java.util.Map<String,"),
  UNKNOWN_ANNOTATION("@Timed private void unusedTick() {}"),
  NO_RETURN("private int unusedCount(int from) { if (from > 0) { return from; } }"),
  UNKNOWN_EXCEPTION("private void unusedSave() throws AuditException {}"),
  NESTED_DRAFT(
      "private static class UnusedDraft extends AuditBase { int size() { return count; } }"),
  CALL_OF_A_NEW_METHOD(null),
  NO_SEMICOLON(null),
  UNKNOWN_PARAMETER_TYPE(null),
  BROKEN_INITIALIZER(null);

  /**
   * @param places those that the edit breaks, as {@link Coverage} names them
   */
  record Edited(String text, List<String> places) {}

  private final String addition;

  Unfinished(String addition) {
    this.addition = addition;
  }

  boolean addsOnlyUnusedCode() {
    return addition != null;
  }

  /** Null if the file offers no place for it. */
  Edited apply(Sources.Parsed source, Random random) {
    ClassTree type = source.unit().getTypeDecls().get(0) instanceof ClassTree first ? first : null;
    if (type == null || type.getKind() != Tree.Kind.CLASS || type.getMembers().isEmpty()) {
      return null;
    }
    String name =
        source.unit().getPackageName().toString().replace('.', '/') + "/" + type.getSimpleName();
    List<Edited> choices = new ArrayList<>();
    if (this == INTERFACE) {
      long brace =
          source
              .text()
              .indexOf('{', (int) Math.max(source.start(type), source.end(type.getModifiers())));
      choices.add(
          edit(
              source,
              brace,
              brace,
              type.getImplementsClause().isEmpty() ? " implements Audited " : ", Audited ",
              List.of()));
    } else if (addition != null) {
      Tree member = type.getMembers().get(random.nextInt(type.getMembers().size()));
      long end = source.text().indexOf('\n', (int) source.end(member));
      String indent =
          source.text().substring(0, (int) source.start(member)).replaceFirst("(?s).*\\n", "");
      choices.add(edit(source, end, end, "\n\n" + indent + addition, List.of()));
    } else {
      List<Supplier<Edited>> places = new ArrayList<>();
      source.forEach(Tree.class, (tree, parent) -> addPlace(source, name, tree, parent, places));
      return places.isEmpty() ? null : places.get(random.nextInt(places.size())).get();
    }
    return choices.get(0);
  }

  private void addPlace(
      Sources.Parsed source, String name, Tree tree, Tree parent, List<Supplier<Edited>> places) {
    boolean isStatement =
        parent instanceof BlockTree
            && (tree instanceof ExpressionStatementTree || tree instanceof ReturnTree)
            && !tree.toString().matches("(?s)(this|super)\\(.*");
    if (this == CALL_OF_A_NEW_METHOD && isStatement) {
      places.add(
          () ->
              edit(
                  source,
                  source.start(tree),
                  source.start(tree),
                  "auditThis(); ",
                  linesOf(source, name, tree)));
    } else if (this == NO_SEMICOLON && isStatement) {
      places.add(
          () ->
              edit(
                  source, source.end(tree) - 1, source.end(tree), "", linesOf(source, name, tree)));
    } else if (this == UNKNOWN_PARAMETER_TYPE
        && parent instanceof MethodTree method
        && method.getBody() != null
        && tree instanceof VariableTree parameter) {
      places.add(
          () ->
              edit(
                  source,
                  source.start(parameter.getType()),
                  source.end(parameter.getType()),
                  "Audited",
                  linesOf(source, name, method)));
    } else if (this == BROKEN_INITIALIZER
        && parent instanceof ClassTree owner
        && owner.getKind() == Tree.Kind.CLASS
        && tree instanceof VariableTree field
        && field.getInitializer() != null
        && !isConstant(field)) {
      Tree value = field.getInitializer();
      places.add(
          () ->
              edit(
                  source,
                  source.start(value),
                  source.end(value),
                  "Audit.value()",
                  List.of(name + "." + field.getName())));
    }
  }

  /** Coverage cannot see who reads one, since javac copies its value. */
  private static boolean isConstant(VariableTree field) {
    return field.getInitializer() instanceof LiteralTree
        || field.getType().toString().matches("String|[a-z]+");
  }

  private static List<String> linesOf(Sources.Parsed source, String name, Tree tree) {
    long first = source.unit().getLineMap().getLineNumber(source.start(tree));
    long last = source.unit().getLineMap().getLineNumber(source.end(tree));
    return java.util.stream.LongStream.rangeClosed(first, last)
        .mapToObj(line -> name + ":" + line)
        .toList();
  }

  private static Edited edit(
      Sources.Parsed source, long start, long end, String text, List<String> places) {
    return new Edited(source.with(List.of(new Sources.Edit(start, end, text))), places);
  }
}

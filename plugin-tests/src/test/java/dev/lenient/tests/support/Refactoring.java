package dev.lenient.tests.support;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Breaks one file as a half-done refactoring does. */
public final class Refactoring {
  private static final List<String> TYPES = List.of("int", "String", "Object", "boolean", "long[]");

  private Refactoring() {}

  /** The file's text after one random edit; null if it offers no place for the edit drawn. */
  public static String apply(Sources.Parsed source, Random random) {
    List<Sources.Edit> edits = new ArrayList<>();
    String type = TYPES.get(random.nextInt(TYPES.size()));
    int kind = random.nextInt(7);
    source.forEach(
        Tree.class,
        (tree, parent) -> {
          boolean isMethod = tree instanceof MethodTree method && method.getReturnType() != null;
          boolean isField =
              tree instanceof VariableTree
                  && parent instanceof ClassTree
                  && source.text().charAt((int) source.end(tree) - 1) == ';';
          if (kind == 0 && isMethod) {
            edits.add(
                rename(source, ((MethodTree) tree).getReturnType(), ((MethodTree) tree).getName()));
          } else if (kind == 1 && isField) {
            edits.add(
                rename(source, ((VariableTree) tree).getType(), ((VariableTree) tree).getName()));
          } else if ((kind == 2 && isMethod)
              || (kind == 3 && isField)
              || (kind == 4 && parent instanceof BlockTree)) {
            edits.add(replace(source, tree, ""));
          } else if (kind == 5 && isMethod) {
            edits.add(replace(source, ((MethodTree) tree).getReturnType(), type));
          } else if (kind == 6
              && parent instanceof MethodTree
              && tree instanceof VariableTree parameter) {
            edits.add(replace(source, parameter.getType(), type));
          }
        });
    return edits.isEmpty() ? null : source.with(List.of(edits.get(random.nextInt(edits.size()))));
  }

  private static Sources.Edit replace(Sources.Parsed source, Tree tree, String text) {
    return new Sources.Edit(source.start(tree), source.end(tree), text);
  }

  private static Sources.Edit rename(Sources.Parsed source, Tree type, CharSequence name) {
    int end = source.text().indexOf(name.toString(), (int) source.end(type)) + name.length();
    return new Sources.Edit(end, end, "Renamed");
  }
}

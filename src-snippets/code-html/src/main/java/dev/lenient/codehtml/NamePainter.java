package dev.lenient.codehtml;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.BitSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Colours each name by what it means. */
final class NamePainter extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Analysis analysis;
  private final JavaTokens tokens;
  private final BitSet keywords;
  private final Painting painting;
  private final BitSet painted = new BitSet();

  NamePainter(Analysis analysis, JavaTokens tokens, BitSet keywords, Painting painting) {
    this.analysis = analysis;
    this.tokens = tokens;
    this.keywords = keywords;
    this.painting = painting;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    return paintUse(tree.getName());
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    super.visitMemberSelect(tree, null);
    return paintUse(tree.getIdentifier());
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    super.visitMemberReference(tree, null);
    return paintUse(tree.getName());
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    int start = analysis.start(tree);
    if (start >= 0 && tokens.get(tokens.indexAt(start)).text().equals("@")) {
      painting.paint(start, start + 1, new Style(Role.ANNOTATION));
    }
    return super.visitAnnotation(tree, null);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    super.visitClass(tree, null);
    return paintDeclaration(tree.getSimpleName(), Role.TYPE);
  }

  @Override
  public @Nullable Void visitTypeParameter(TypeParameterTree tree, @Nullable Void unused) {
    super.visitTypeParameter(tree, null);
    return paintDeclaration(tree.getName(), Role.TYPE);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    super.visitMethod(tree, null);
    return tree.getReturnType() == null && parent() instanceof ClassTree owner
        ? paintDeclaration(owner.getSimpleName(), Role.TYPE)
        : paintDeclaration(tree.getName(), Role.METHOD);
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    super.visitVariable(tree, null);
    return paintDeclaration(tree.getName(), parent() instanceof ClassTree ? Role.FIELD : Role.TEXT);
  }

  /** A use ends with its name. */
  private @Nullable Void paintUse(CharSequence name) {
    int index = tokens.indexAt(analysis.end(getCurrentPath().getLeaf())) - 1;
    Element element = analysis.element(getCurrentPath());
    // Where syntax is broken, javac may take a keyword for a name that it then cannot find.
    if (isName(index, name) && (element != null || !keywords.get(index))) {
      boolean deprecated =
          element != null && (analysis.isDeprecated(element) || createsDeprecated());
      paint(index, new Style(roleOfUse(element), false, isStaticMember(element), deprecated));
    }
    return null;
  }

  /** The children have painted theirs, so the first such name that is left is the declared one. */
  private @Nullable Void paintDeclaration(CharSequence name, Role role) {
    Tree tree = getCurrentPath().getLeaf();
    int end = name.isEmpty() ? -1 : analysis.end(tree);
    // A variable's start is unset where javac has inferred its type.
    int start = analysis.start(tree) >= 0 ? analysis.start(tree) : end - name.length();
    for (int i = tokens.indexAt(start); i < tokens.size() && tokens.get(i).start() < end; i++) {
      if (isName(i, name) && !painted.get(i) && !keywords.get(i)) {
        paint(i, new Style(role, true, isStaticMember(analysis.element(getCurrentPath())), false));
        break;
      }
    }
    return null;
  }

  private Role roleOfUse(@Nullable Element element) {
    Tree tree = getCurrentPath().getLeaf();
    Tree parent = parent();
    if (parent instanceof AnnotationTree annotation && annotation.getAnnotationType() == tree) {
      return Role.ANNOTATION;
    }
    if (tree instanceof MemberReferenceTree
        || (parent instanceof MethodInvocationTree call && call.getMethodSelect() == tree)) {
      return Role.METHOD;
    }
    if (element == null) {
      boolean isType =
          (parent instanceof VariableTree variable && variable.getType() == tree)
              || (parent instanceof NewClassTree creation && creation.getIdentifier() == tree)
              || parent instanceof ClassTree
              || parent instanceof MethodTree
              || parent instanceof ParameterizedTypeTree;
      return isType ? Role.TYPE : Role.TEXT;
    }
    return switch (element.getKind()) {
      case FIELD, ENUM_CONSTANT, RECORD_COMPONENT -> Role.FIELD;
      case METHOD -> Role.METHOD;
      case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE, TYPE_PARAMETER -> Role.TYPE;
      default -> Role.TEXT;
    };
  }

  /** In {@code new Integer(1)}, the class's name stands for the constructor. */
  private boolean createsDeprecated() {
    TreePath path = getCurrentPath();
    if (parent() instanceof ParameterizedTypeTree generic && generic.getType() == path.getLeaf()) {
      path = path.getParentPath();
    }
    Element constructor =
        path.getParentPath().getLeaf() instanceof NewClassTree creation
                && creation.getIdentifier() == path.getLeaf()
            ? analysis.element(path.getParentPath())
            : null;
    return constructor != null && analysis.isDeprecated(constructor);
  }

  private static boolean isStaticMember(@Nullable Element element) {
    return (element instanceof VariableElement || element instanceof ExecutableElement)
        && element.getModifiers().contains(Modifier.STATIC);
  }

  private boolean isName(int index, CharSequence name) {
    return tokens.get(index).isName() && tokens.get(index).text().contentEquals(name);
  }

  private Tree parent() {
    return getCurrentPath().getParentPath().getLeaf();
  }

  private void paint(int index, Style style) {
    if (!painted.get(index)) {
      painted.set(index);
      painting.paint(tokens.get(index).start(), tokens.get(index).end(), style);
    }
  }
}

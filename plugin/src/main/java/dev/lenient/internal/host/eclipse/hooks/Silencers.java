package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.settings.Kind;
import dev.lenient.internal.core.values.LenientValues;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ASTVisitor;
import org.eclipse.jdt.internal.compiler.ast.Annotation;
import org.eclipse.jdt.internal.compiler.ast.Argument;
import org.eclipse.jdt.internal.compiler.ast.ArrayInitializer;
import org.eclipse.jdt.internal.compiler.ast.CompilationUnitDeclaration;
import org.eclipse.jdt.internal.compiler.ast.ConstructorDeclaration;
import org.eclipse.jdt.internal.compiler.ast.Expression;
import org.eclipse.jdt.internal.compiler.ast.FieldDeclaration;
import org.eclipse.jdt.internal.compiler.ast.LocalDeclaration;
import org.eclipse.jdt.internal.compiler.ast.MemberValuePair;
import org.eclipse.jdt.internal.compiler.ast.MethodDeclaration;
import org.eclipse.jdt.internal.compiler.ast.TypeDeclaration;
import org.eclipse.jdt.internal.compiler.impl.StringConstant;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ClassScope;
import org.eclipse.jdt.internal.compiler.lookup.CompilationUnitScope;
import org.eclipse.jdt.internal.compiler.lookup.MethodScope;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/**
 * The declarations of one source that have a {@code @SuppressWarnings} with a value of Lenient's.
 */
final class Silencers extends ASTVisitor {
  private record Reach(String value, int start, int end) {}

  private final List<Reach> reaches = new ArrayList<>();

  Silencers(CompilationUnitDeclaration unit) {
    for (TypeDeclaration type : unit.types == null ? new TypeDeclaration[0] : unit.types) {
      type.traverse(this, unit.scope);
    }
  }

  boolean cover(Kind kind, int position) {
    return reaches.stream()
        .anyMatch(
            reach ->
                reach.start() <= position
                    && position <= reach.end()
                    && LenientValues.names(reach.value(), kind));
  }

  @Override
  public boolean visit(TypeDeclaration type, CompilationUnitScope scope) {
    return note(type.annotations, type.declarationSourceStart, type.declarationSourceEnd);
  }

  @Override
  public boolean visit(TypeDeclaration type, ClassScope scope) {
    return note(type.annotations, type.declarationSourceStart, type.declarationSourceEnd);
  }

  @Override
  public boolean visit(TypeDeclaration type, BlockScope scope) {
    return note(type.annotations, type.declarationSourceStart, type.declarationSourceEnd);
  }

  @Override
  public boolean visit(MethodDeclaration method, ClassScope scope) {
    return note(method.annotations, method.declarationSourceStart, method.declarationSourceEnd);
  }

  @Override
  public boolean visit(ConstructorDeclaration method, ClassScope scope) {
    return note(method.annotations, method.declarationSourceStart, method.declarationSourceEnd);
  }

  @Override
  public boolean visit(FieldDeclaration field, MethodScope scope) {
    return note(field.annotations, field.declarationSourceStart, field.declarationSourceEnd);
  }

  @Override
  public boolean visit(LocalDeclaration local, BlockScope scope) {
    return note(local.annotations, local.declarationSourceStart, local.declarationSourceEnd);
  }

  @Override
  public boolean visit(Argument argument, BlockScope scope) {
    return note(
        argument.annotations, argument.declarationSourceStart, argument.declarationSourceEnd);
  }

  private boolean note(Annotation @Nullable [] annotations, int start, int end) {
    for (Annotation annotation : annotations == null ? new Annotation[0] : annotations) {
      if (annotation.resolvedType != null
          && annotation.resolvedType.id == TypeIds.T_JavaLangSuppressWarnings) {
        for (MemberValuePair pair : annotation.memberValuePairs()) {
          Expression[] values =
              pair.value instanceof ArrayInitializer array
                  ? array.expressions
                  : new Expression[] {pair.value};
          for (Expression value : values == null ? new Expression[0] : values) {
            if (value.constant instanceof StringConstant text) {
              reaches.add(new Reach(text.stringValue(), start, end));
            }
          }
        }
      }
    }
    return true;
  }
}

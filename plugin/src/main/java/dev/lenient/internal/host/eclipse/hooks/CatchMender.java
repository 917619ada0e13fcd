package dev.lenient.internal.host.eclipse.hooks;

import dev.lenient.internal.core.settings.Kind;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.internal.compiler.ast.TryStatement;
import org.eclipse.jdt.internal.compiler.ast.TypeReference;
import org.eclipse.jdt.internal.compiler.ast.UnionTypeReference;
import org.eclipse.jdt.internal.compiler.lookup.BlockScope;
import org.eclipse.jdt.internal.compiler.lookup.ReferenceBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeBinding;
import org.eclipse.jdt.internal.compiler.lookup.TypeIds;
import org.jspecify.annotations.Nullable;

/** Finishes what ecj leaves undone once it has found a catch that another hides. */
final class CatchMender {
  private static final char[][] NEVER_DECLARED = {
    "java".toCharArray(), "lang".toCharArray(), "UnknownError".toCharArray()
  };

  private final ProblemExcuser problems;

  CatchMender(ProblemExcuser problems) {
    this.problems = problems;
  }

  /** The type of a catch whose alternatives overlap; null if something else is wrong with it. */
  @Nullable TypeBinding typeOf(UnionTypeReference union, BlockScope scope) {
    List<TypeBinding> types = typesOf(union);
    boolean sound =
        types.stream()
            .allMatch(
                type ->
                    type instanceof ReferenceBinding
                        && type.isValidBinding()
                        && !type.isTypeVariable()
                        && type.findSuperTypeOriginatingFrom(TypeIds.T_JavaLangThrowable, true)
                            != null);
    if (sound && problems.allows(Kind.ALREADY_CAUGHT, scope)) {
      union.resolvedType = scope.lowerUpperBound(types.toArray(new TypeBinding[0]));
      return union.resolvedType;
    }
    return null;
  }

  /**
   * Flow analysis looks handlers up by their type, and would blame the first for what the hidden
   * one lacks. So there, and not in the class file, a hidden one gets a type that it takes on
   * trust.
   */
  void listAgain(TryStatement attempt) {
    List<TypeBinding> caught = new ArrayList<>();
    List<Integer> blocks = new ArrayList<>();
    for (int block = 0; block < attempt.catchArguments.length; block++) {
      for (TypeBinding type : typesOf(attempt.catchArguments[block].type)) {
        if (!(type instanceof ReferenceBinding)) {
          return;
        }
        caught.add(type);
        blocks.add(block);
      }
    }
    ReferenceBinding[] types = caught.toArray(new ReferenceBinding[0]);
    BlockScope scope = attempt.tryBlock.scope;
    boolean changed = false;
    for (int i = 0; i < types.length; i++) {
      for (int other = 0; other < types.length; other++) {
        boolean includes = other != i && caught.get(i).isCompatibleWith(caught.get(other));
        if (includes
            && (other < i
                || (blocks.get(other).equals(blocks.get(i))
                    && !caught.get(other).isCompatibleWith(caught.get(i))))) {
          types[i] = (ReferenceBinding) scope.getType(NEVER_DECLARED, NEVER_DECLARED.length);
          changed = true;
        }
      }
    }
    if (changed && problems.allows(Kind.ALREADY_CAUGHT, scope)) {
      Unexported.setCaught(attempt, types, blocks.stream().mapToInt(Integer::intValue).toArray());
    }
  }

  private static List<TypeBinding> typesOf(TypeReference written) {
    List<TypeBinding> types = new ArrayList<>();
    for (TypeReference each :
        written instanceof UnionTypeReference union
            ? union.typeReferences
            : new TypeReference[] {written}) {
      types.add(each.resolvedType);
    }
    return types;
  }
}

package dev.lenient.internal.host.javac.fix;

import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCBindingPattern;
import com.sun.tools.javac.tree.JCTree.JCCase;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import com.sun.tools.javac.tree.JCTree.JCVariableDecl;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeIndex;
import dev.lenient.internal.compiler.tree.TreeWalk;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Chooses names for new variables within a piece of code. */
final class VariableNames {
  private final Set<String> taken = new HashSet<>();

  /** The names are to be free at the top of {@code code}, which stands within {@code member}. */
  VariableNames(JCTree code, JCTree member) {
    TreeIndex index = new TreeIndex(member);
    int last = Extent.of(code).last();
    for (JCTree node : index.nodes()) {
      if (node instanceof JCVariableDecl variable && variable.pos <= last) {
        JCTree owner = index.parent(variable);
        // The scope of a binding, or of a variable in a case, goes beyond what holds it.
        JCTree scope =
            owner instanceof JCBindingPattern
                ? member
                : owner instanceof JCCase ? index.parent(owner) : owner;
        if (!(scope instanceof JCClassDecl) && index.isWithin(code, scope)) {
          taken.add(variable.name.toString());
        }
      }
    }
    if (code instanceof JCMemberReference) {
      TreeWalk.collect(code, JCIdent.class).forEach(use -> taken.add(use.name.toString()));
    }
  }

  /** The first of these that is free, which is then taken. */
  String take(String... wanted) {
    String name = firstFree(List.of(wanted), taken);
    taken.add(name);
    return name;
  }

  /** A name for a value of a type: {@code path} for a Path. */
  String takeFor(Type type) {
    String simple = type.hasTag(TypeTag.CLASS) ? type.tsym.name.toString() : "";
    Matcher lastWord = Pattern.compile("\\p{Lu}+[\\p{Ll}\\d]*$").matcher(simple);
    String word = lastWord.find() ? lastWord.group().toLowerCase(Locale.ROOT) : "value";
    word = word.equals("string") ? "text" : SourceVersion.isKeyword(word) ? "value" : word;
    return take(
        word, "other" + Character.toUpperCase(word.charAt(0)) + word.substring(1), "each", "item");
  }

  static String firstFree(List<String> wanted, Set<String> taken) {
    return Stream.concat(wanted.stream(), Stream.iterate(2, n -> n + 1).map(n -> wanted.get(0) + n))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}

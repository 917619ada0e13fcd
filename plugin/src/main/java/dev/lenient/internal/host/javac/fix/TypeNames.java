package dev.lenient.internal.host.javac.fix;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.TypeSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.JCTree.JCTypeParameter;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Names;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.fix.exceptions.Exceptions;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Writes types into one source, and imports them where their simple name is free. */
final class TypeNames {
  private final SourceEditor editor;
  private final ParsedSource source;
  private final Types types;
  private final Map<Name, Set<Symbol>> meanings = new HashMap<>();
  private final List<JCClassDecl> classes = new ArrayList<>();
  private final SortedSet<String> imports = new TreeSet<>();

  TypeNames(SourceEditor editor, Types types) {
    this.editor = editor;
    this.source = editor.source();
    this.types = types;
    TreeWalk.where(
        source.unit(),
        tree -> {
          if (tree instanceof JCClassDecl type) {
            classes.add(type);
            note(type.sym);
          } else if (tree instanceof JCIdent name && name.sym instanceof TypeSymbol) {
            note(name.sym);
          } else if (tree instanceof JCTypeParameter parameter && parameter.type != null) {
            note(parameter.type.tsym);
          }
          return true;
        });
  }

  private void note(Symbol type) {
    meanings.computeIfAbsent(type.name, name -> new HashSet<>()).add(type);
  }

  /** The type as code in {@code user} can write it. */
  String of(Type type, ClassSymbol user) {
    if (type instanceof Type.ArrayType array) {
      return of(array.elemtype, user) + "[]";
    }
    if (type instanceof Type.WildcardType wild) {
      return wild.isUnbound()
          ? "?"
          : (wild.isExtendsBound() ? "? extends " : "? super ") + of(wild.type, user);
    }
    if (type instanceof Type.CapturedType || type.isCompound()) {
      return of(types.erasure(type), user);
    }
    if (!type.hasTag(TypeTag.CLASS)) {
      return type.tsym.name.toString();
    }
    String arguments =
        type.getTypeArguments().stream().map(t -> of(t, user)).collect(joining(", "));
    return nameOf(type.tsym, user) + (arguments.isEmpty() ? "" : "<" + arguments + ">");
  }

  /** Whether {@link #of} gives exactly this type. */
  static boolean isWritable(Type type, ClassSymbol user) {
    if (type instanceof Type.ArrayType array) {
      return isWritable(array.elemtype, user);
    }
    if (type instanceof Type.WildcardType wild) {
      return isWritable(wild.type, user);
    }
    return !(type instanceof Type.CapturedType)
        && (!type.hasTag(TypeTag.CLASS) || Exceptions.isVisible(type.tsym, user))
        && type.getTypeArguments().stream().allMatch(argument -> isWritable(argument, user));
  }

  /** A top-level class of the JDK, such as {@code java.util.Optional}. */
  String of(String qualifiedName, Names names) {
    int dot = qualifiedName.lastIndexOf('.');
    return shorten(qualifiedName, names.fromString(qualifiedName.substring(dot + 1)));
  }

  private String nameOf(Symbol type, ClassSymbol user) {
    if (type.owner instanceof ClassSymbol outer) {
      boolean inScope = isImported(type) || (user.isEnclosedBy(outer) && user != type);
      return inScope && !isTaken(type.getQualifiedName().toString(), type.name)
          ? type.name.toString()
          : nameOf(outer, user) + "." + type.name;
    }
    return type.owner instanceof Symbol.PackageSymbol
        ? shorten(type.getQualifiedName().toString(), type.name)
        : type.name.toString();
  }

  private boolean isImported(Symbol type) {
    return source.unit().namedImportScope.findFirst(type.name) == type;
  }

  private String shorten(String qualified, Name simple) {
    JCCompilationUnit unit = source.unit();
    List<Symbol> visible = List.of();
    for (Scope scope :
        List.of(unit.namedImportScope, unit.packge.members(), unit.starImportScope)) {
      if (visible.isEmpty()) {
        visible = typesNamed(simple, scope);
      }
    }
    boolean other =
        visible.stream().anyMatch(type -> !type.getQualifiedName().contentEquals(qualified));
    if (other || isTaken(qualified, simple)) {
      return qualified;
    }
    if (visible.isEmpty()) {
      imports.add(qualified);
    }
    return simple.toString();
  }

  private boolean isTaken(String qualified, Name simple) {
    Stream<Symbol> inherited =
        classes.stream()
            .flatMap(type -> types.closure(type.sym.type).stream())
            .flatMap(type -> typesNamed(simple, type.tsym.members()).stream());
    return Stream.concat(meanings.getOrDefault(simple, Set.of()).stream(), inherited)
            .anyMatch(type -> !type.getQualifiedName().contentEquals(qualified))
        || imports.stream()
            .anyMatch(name -> name.endsWith("." + simple) && !name.equals(qualified));
  }

  private static List<Symbol> typesNamed(Name name, Scope scope) {
    return StreamSupport.stream(scope.getSymbolsByName(name).spliterator(), false)
        .filter(ClassSymbol.class::isInstance)
        .toList();
  }

  void addImport(String qualified) {
    imports.add(qualified);
  }

  /** Inserts each new import at its place in the alphabet. */
  void writeImports() {
    List<JCImport> existing =
        source.unit().defs.stream()
            .filter(tree -> tree instanceof JCImport && source.end(tree) > 0)
            .map(JCImport.class::cast)
            .toList();
    List<JCImport> plain = existing.stream().filter(tree -> !tree.isStatic()).toList();
    if (plain.isEmpty()) {
      writeFirstImports(
          existing.isEmpty() ? source.unit().getPackage() : existing.get(existing.size() - 1));
      return;
    }
    for (String name : imports) {
      String line = "import " + name + ";";
      JCImport before = null;
      for (JCImport tree : plain) {
        String text = source.of(tree);
        boolean closer =
            before == null
                || Arrays.mismatch(text.toCharArray(), line.toCharArray())
                    >= Arrays.mismatch(source.of(before).toCharArray(), line.toCharArray());
        before = text.compareTo(line) < 0 && closer ? tree : before;
      }
      if (before == null) {
        editor.insert(source.start(plain.get(0)), line + "\n");
      } else {
        editor.insert(endOfLine(before), "\n" + line);
      }
    }
  }

  private void writeFirstImports(@Nullable JCTree after) {
    if (imports.isEmpty()) {
      return;
    }
    String lines = imports.stream().map(name -> "import " + name + ";").collect(joining("\n"));
    if (after != null) {
      editor.insert(endOfLine(after), "\n\n" + lines);
      return;
    }
    // Below a header, but above the first class's own comment.
    Matcher header =
        Pattern.compile("(?s)\\s*(?:/\\*.*?\\*/|(?://[^\\n]*\\n)++)\\s*\\n").matcher(source.text());
    boolean hasHeader =
        header.lookingAt()
            && header.end() <= source.nextCode(0)
            && !source.text().startsWith("/**");
    editor.insert(hasHeader ? header.end() : 0, lines + "\n\n");
  }

  private int endOfLine(JCTree tree) {
    int end = source.end(tree);
    return source.endsCode(end) ? source.lineEnd(end) : end;
  }
}

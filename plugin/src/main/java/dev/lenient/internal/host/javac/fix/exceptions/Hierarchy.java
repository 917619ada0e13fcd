package dev.lenient.internal.host.javac.fix.exceptions;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.ParsedSource;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.host.javac.fix.source.Members;
import dev.lenient.internal.host.javac.fix.source.Patch;
import dev.lenient.internal.host.javac.fix.source.SourceEditor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The project's classes and methods: which can be changed, and what each overrides. */
final class Hierarchy {
  private final Types types;
  private final Map<MethodSymbol, Signatures.Declaration> declarations = new LinkedHashMap<>();
  private final Map<Symbol, List<ClassSymbol>> subtypes = new HashMap<>();
  private final Map<MethodSymbol, List<Site.Call>> parents = new HashMap<>();

  private final Set<MethodSymbol> frozen = new HashSet<>();
  private final Set<Symbol> classes = new HashSet<>();
  private final List<Inherited> inherited = new ArrayList<>();
  private final boolean keepApi;
  private boolean importable;

  Hierarchy(Context context, Patch patch, boolean keepApi) {
    this.keepApi = keepApi;
    this.types = Types.instance(context);
    Map<JCClassDecl, SourceEditor> written = new LinkedHashMap<>();
    for (SourceEditor editor : patch.editors()) {
      boolean editable = patch.obstacle(editor) == null;
      for (JCClassDecl type : TreeWalk.collect(editor.source().unit(), JCClassDecl.class)) {
        classes.add(type.sym);
        written.put(type, editor);
        importable |= (type.sym.flags() & Flags.PUBLIC) != 0 && !type.sym.packge().isUnnamed();
        for (Type supertype : types.closure(type.sym.type)) {
          subtypes.computeIfAbsent(supertype.tsym, key -> new ArrayList<>()).add(type.sym);
        }
        for (JCTree member : type.defs) {
          if (editable
              && member instanceof JCMethodDecl method
              && isWritten(method, type, editor.source())) {
            declarations.put(method.sym, new Signatures.Declaration(method, type, editor));
          }
        }
      }
    }
    written.forEach((type, editor) -> inherited.addAll(Inherited.in(type, editor, this, types)));
  }

  List<Inherited> inherited() {
    return inherited;
  }

  static Site.Call useOf(MethodSymbol method) {
    return new Site.Call(method, method.owner.type, method.type);
  }

  /** A default constructor counts, if there is a class body to write it into. */
  private static boolean isWritten(JCMethodDecl method, JCClassDecl type, ParsedSource source) {
    if ((method.sym.flags() & Flags.GENERATEDCONSTR) != 0) {
      return !type.name.isEmpty() && Members.hasBraces(type, source);
    }
    String name = (method.sym.isConstructor() ? type.name : method.name).toString();
    return source.end(method) > 0 && !name.isEmpty() && source.text().startsWith(name, method.pos);
  }

  Map<MethodSymbol, Signatures.Declaration> declarations() {
    return declarations;
  }

  /** Whether its class is among this compilation's sources. */
  boolean owns(Symbol member) {
    return classes.contains(member.enclClass());
  }

  /** Whether another module could name one of the classes. */
  boolean isImportable() {
    return importable;
  }

  Set<Symbol> classes() {
    return classes;
  }

  /** Keeps the method's throws clause from growing; returns whether that is news. */
  boolean freeze(MethodSymbol method) {
    return frozen.add(method);
  }

  boolean isKept(MethodSymbol method) {
    return frozen.contains(method)
        || (keepApi && (method.flags() & (Flags.PUBLIC | Flags.PROTECTED)) != 0);
  }

  boolean canWiden(MethodSymbol method) {
    return canDeclare(method) && !isKept(method);
  }

  /** Java forbids a throws clause on some members, and nothing could catch an enum constant's. */
  boolean canDeclare(MethodSymbol method) {
    if (!declarations.containsKey(method)) {
      return false;
    }
    ClassSymbol owner = method.enclClass();
    if (method.isConstructor()) {
      return (owner.flags() & Flags.ENUM) == 0 && (method.flags() & Flags.RECORD) == 0;
    }
    return owner.getRecordComponents().stream()
        .noneMatch(component -> component.accessor == method);
  }

  /** What the method overrides or hides, also where only a subclass brings the two together. */
  List<Site.Call> parents(MethodSymbol method) {
    return parents.computeIfAbsent(method, this::findParents);
  }

  private List<Site.Call> findParents(MethodSymbol method) {
    if (method.isConstructor() || (method.flags() & Flags.PRIVATE) != 0) {
      return List.of();
    }
    Map<MethodSymbol, Site.Call> found = new LinkedHashMap<>();
    Set<ClassSymbol> origins = new LinkedHashSet<>(List.of(method.enclClass()));
    origins.addAll(subtypes.getOrDefault(method.owner, List.of()));
    for (ClassSymbol origin : origins) {
      if (origin != method.owner && !isInheritedImplementation(method, origin)) {
        continue;
      }
      for (MethodSymbol other : methodsNamed(method.name, origin.type)) {
        if (other != method && overridesOrHides(method, other, origin)) {
          Type signature = types.memberType(origin.type, other);
          found.putIfAbsent(other, new Site.Call(other, origin.type, signature));
        }
      }
    }
    return List.copyOf(found.values());
  }

  private boolean isInheritedImplementation(MethodSymbol method, ClassSymbol origin) {
    return (method.flags() & (Flags.ABSTRACT | Flags.STATIC)) == 0
        && !method.owner.isInterface()
        && method.implementation(origin, types, false) == method;
  }

  private boolean overridesOrHides(MethodSymbol method, MethodSymbol other, ClassSymbol origin) {
    if ((other.flags() & Flags.STATIC) == 0) {
      boolean onlyOnObject =
          origin.isInterface() && !other.owner.isInterface() && (other.flags() & Flags.PUBLIC) == 0;
      return !onlyOnObject && method.overrides(other, origin, types, false);
    }
    return other.owner != method.owner
        && !other.owner.isInterface()
        && other.isInheritedIn(origin, types)
        && types.isSubSignature(method.type, other.type);
  }

  /**
   * The abstract methods that a type inherits for one signature, of which none overrides another.
   */
  List<MethodSymbol> inheritedWith(MethodSymbol method, Type type) {
    List<MethodSymbol> same =
        methodsNamed(method.name, type).stream()
            .filter(other -> (other.flags() & (Flags.ABSTRACT | Flags.DEFAULT)) == Flags.ABSTRACT)
            .filter(
                other ->
                    types.overrideEquivalent(
                        types.memberType(type, other), types.memberType(type, method)))
            .toList();
    List<MethodSymbol> found =
        same.stream()
            .filter(
                one ->
                    same.stream()
                        .noneMatch(
                            other -> other != one && other.owner.isSubClass(one.owner, types)))
            .toList();
    return found.contains(method) ? found : List.of(method);
  }

  /** The methods of that name in a type and all its supertypes, the most specific first. */
  List<MethodSymbol> methodsNamed(Name name, Type type) {
    List<MethodSymbol> methods = new ArrayList<>();
    for (Type supertype : types.closure(type)) {
      if (supertype.tsym instanceof ClassSymbol owner) {
        for (Symbol member : owner.members().getSymbolsByName(name)) {
          if (member instanceof MethodSymbol method && (method.flags() & Flags.SYNTHETIC) == 0) {
            methods.add(method);
          }
        }
      }
    }
    return methods;
  }
}

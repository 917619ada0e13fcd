package dev.lenient.internal.host.javac.defer;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCMethodDecl;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.host.javac.log.Messages;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds methods that throw. Their trees are made with types, and so wait until the class has been
 * attributed.
 */
final class Stubs {
  private static final long NOT_OVERRIDABLE = Flags.STATIC | Flags.FINAL;

  private final Map<Symbol, ListBuffer<Runnable>> waiting = new HashMap<>();

  /** Adds what has waited for a top-level class. */
  void flush(JCClassDecl root) {
    for (ListBuffer<Runnable> work = waiting.remove(root.sym); work != null && work.nonEmpty(); ) {
      work.next().run();
    }
  }

  private void later(JCClassDecl type, Runnable work) {
    waiting.computeIfAbsent(type.sym.outermostClass(), root -> new ListBuffer<>()).add(work);
  }

  /** The methods that the supertypes declare and do not keep private; all, for no name. */
  static Stream<MethodSymbol> inherited(ClassSymbol type, @Nullable Name name, Types types) {
    ListBuffer<MethodSymbol> found = new ListBuffer<>();
    for (Type supertype : types.closure(type.type)) {
      Scope members = supertype.tsym.members();
      for (Symbol member : name == null ? members.getSymbols() : members.getSymbolsByName(name)) {
        if (member instanceof MethodSymbol method
            && method.owner != type
            && !method.isConstructor()
            && (method.flags() & (Flags.PRIVATE | Flags.SYNTHETIC)) == 0) {
          found.add(method);
        }
      }
    }
    return found.stream();
  }

  /** For each abstract method that the class fails to implement, or overrides wrongly. */
  void addForInheritance(RepairSite site, JCClassDecl type, JCDiagnostic error) {
    Types types = site.types();
    if (!Errors.keyOf(error).equals("does.not.override.abstract")) {
      override(
          site,
          type,
          null,
          method -> isOverriddenWrongly(method, type.sym, types),
          method -> error);
      return;
    }
    // javac names only the first of them.
    Messages messages = new Messages(site.context());
    override(
        site,
        type,
        null,
        method -> isUnimplemented(method, type.sym, types),
        method ->
            messages.error(
                error.getSource(),
                type,
                "does.not.override.abstract",
                type.sym,
                method,
                method.owner));
  }

  /** For each method that one with broken types may have been meant to override. */
  void addForOverride(RepairSite site, JCClassDecl type, JCMethodDecl broken, JCDiagnostic cause) {
    List<Type> written = broken.sym.type.getParameterTypes();
    boolean claimed = broken.sym.attribute(site.symbols().overrideType.tsym) != null;
    if (!broken.sym.isStatic()) {
      override(
          site,
          type,
          broken.name,
          method ->
              mayBeMeant(
                  written, site.types().memberType(type.sym.type, method), claimed, site.types()),
          method -> cause);
    }
  }

  private static boolean mayBeMeant(List<Type> written, Type parent, boolean claimed, Types types) {
    List<Type> expected = types.erasure(parent.getParameterTypes());
    if (written.size() != expected.size()) {
      return false;
    }
    for (List<Type> own = written; own.nonEmpty(); own = own.tail, expected = expected.tail) {
      Name unknown = SoundTypes.unknownClassOf(own.head);
      Symbol other = expected.head.tsym;
      // A class of java.lang needs no import, and so would have been found under its name.
      boolean isOther =
          expected.head.isPrimitive()
              || (!claimed && other.owner.flatName().contentEquals("java.lang"));
      if (unknown != null ? isOther : !types.isSameType(types.erasure(own.head), expected.head)) {
        return false;
      }
    }
    return true;
  }

  /** For a method of which only the name is known. */
  void addForLost(RepairSite site, JCClassDecl type, Name name, JCDiagnostic cause) {
    addRival(site, type, name, cause);
    override(site, type, name, method -> true, method -> cause);
  }

  /** For a class that must not even be initialized. */
  void addInitializer(RepairSite site, JCClassDecl type, JCDiagnostic cause) {
    later(type, () -> site.failures().initializeFirst(type, cause));
  }

  /** A doubtful method that takes anything, so that no namesake is chosen for its absence. */
  void addRival(RepairSite site, JCClassDecl type, Name name, JCDiagnostic cause) {
    Symtab symbols = site.symbols();
    boolean constructor = name == name.table.names.init;
    List<Type> anything = List.of(site.types().makeArrayType(symbols.objectType).makeVarargs());
    Type result = constructor ? symbols.voidType : symbols.objectType;
    long flags = Flags.PUBLIC | Flags.VARARGS | (constructor ? 0 : Flags.STATIC);
    MethodSymbol rival =
        new MethodSymbol(
            flags,
            name,
            new MethodType(anything, result, List.nil(), symbols.methodClass),
            type.sym);
    site.doubt(rival, cause);
    site.doubts().addMemberName(name);
    if (type.sym.isAnnotationType()
        || type.sym
                .members()
                .findFirst(
                    name,
                    own ->
                        own instanceof MethodSymbol
                            && Collisions.haveOneErasure(own, rival, site.types()))
            != null) {
      site.doubts().addRemoved(rival);
    } else {
      type.sym.members().enter(rival);
      later(type, () -> site.failures().addMethod(rival, type, cause));
    }
  }

  /**
   * The stubs are synthetic bridges, so that javac judges other classes as it would without them.
   */
  private void override(
      RepairSite site,
      JCClassDecl type,
      @Nullable Name name,
      Predicate<MethodSymbol> needsStub,
      Function<MethodSymbol, JCDiagnostic> cause) {
    Types types = site.types();
    long flags =
        Flags.PUBLIC
            | Flags.SYNTHETIC
            | Flags.BRIDGE
            | (type.sym.isInterface() ? Flags.DEFAULT : 0);
    later(
        type,
        () -> {
          for (MethodSymbol method : inherited(type.sym, name, types).toList()) {
            if (isOpen(method, type.sym, site) && needsStub.test(method)) {
              MethodSymbol stub =
                  new MethodSymbol(flags, method.name, method.erasure(types), type.sym);
              type.sym.members().enter(stub);
              site.failures().addMethod(stub, type, cause.apply(method));
            }
          }
        });
  }

  /** Whether the class could override the method, and has no sound method that does. */
  private static boolean isOpen(MethodSymbol method, ClassSymbol type, RepairSite site) {
    Types types = site.types();
    Type erased = method.erasure(types);
    for (Symbol own :
        type.members().getSymbolsByName(method.name, MethodSymbol.class::isInstance)) {
      if (types.isSameType(own.erasure(types), erased)
          || (!site.doubts().has(own) && own.overrides(method, type, types, true))) {
        return false;
      }
    }
    return !(type.isInterface() && method.owner == site.symbols().objectType.tsym)
        && inherited(type, method.name, types)
            .noneMatch(
                each ->
                    (each.flags() & NOT_OVERRIDABLE) != 0
                        && Collisions.haveOneErasure(each, method, types));
  }

  private static boolean isUnimplemented(MethodSymbol method, ClassSymbol type, Types types) {
    if ((method.flags() & (Flags.ABSTRACT | Flags.DEFAULT)) != Flags.ABSTRACT) {
      return false;
    }
    MethodSymbol implementation = method.implementation(type, types, true);
    return (implementation == null || (implementation.flags() & Flags.ABSTRACT) != 0)
        && types.interfaceCandidates(type.type, method).stream()
            .noneMatch(
                candidate ->
                    candidate.isDefault() && candidate.overrides(method, type, types, true));
  }

  private static boolean isOverriddenWrongly(MethodSymbol method, ClassSymbol type, Types types) {
    for (Symbol own : type.members().getSymbolsByName(method.name)) {
      if (own.overrides(method, type, types, false) && !own.overrides(method, type, types, true)) {
        return true;
      }
    }
    return false;
  }
}

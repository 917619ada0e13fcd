package dev.lenient.internal.host.javac.defer.declare;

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
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds methods that throw to one class, where an inherited or an implied one must not run. */
public final class Stubs {
  private static final long NOT_OVERRIDABLE = Flags.STATIC | Flags.FINAL;

  /** The methods that serialization looks for by name, each with its parameter. */
  private static final Map<String, String> SERIAL_HOOKS =
      Map.of(
          "readObject", "java.io.ObjectInputStream",
          "writeObject", "java.io.ObjectOutputStream",
          "readObjectNoData", "",
          "readResolve", "",
          "writeReplace", "");

  private final RepairSite site;
  private final JCClassDecl type;
  private final Types types;

  public Stubs(RepairSite site, JCClassDecl type) {
    this.site = site;
    this.type = type;
    this.types = site.types();
  }

  /** The methods that the supertypes declare and do not keep private; all, for no name. */
  public static Stream<MethodSymbol> inherited(ClassSymbol type, @Nullable Name name, Types types) {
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
  public void addForInheritance(JCDiagnostic error) {
    Cause cause = site.errors().causeOf(error);
    boolean missing = JavacErrors.keyOf(error).equals("does.not.override.abstract");
    override(
        method ->
            missing
                ? isUnimplemented(method, type.sym, types)
                : isOverriddenWrongly(method, type.sym, types),
        cause);
    if (missing) {
      site.waiting().add(type, () -> implementOwn(cause));
    }
  }

  /** The class may lack its {@code abstract}, and a runner would then pass over its tests. */
  private void implementOwn(Cause cause) {
    for (JCMethodDecl method : List.from(Declarations.membersOf(type, JCMethodDecl.class))) {
      if (method.sym != null && (method.sym.flags() & Flags.ABSTRACT) != 0) {
        method.sym.flags_field &= ~Flags.ABSTRACT;
        Declarations.remove(method, method.sym, type);
        add(method.sym, cause);
        site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.BLOCKS_TESTS, cause.error()));
      }
    }
  }

  /**
   * For each method that one whose {@code @Override} does not hold may have been meant for: its
   * parent may have gained a parameter, or been renamed.
   */
  public void addForFailedOverride(JCMethodDecl stray, Cause cause) {
    Predicate<MethodSymbol> meant = new IntendedMethods(site, type.sym).ofFailedOverride(stray.sym);
    replace(meant, cause);
    if (inherited(type.sym, null, types).anyMatch(meant)) {
      site.lose(stray.sym, Loss.NAME, cause);
    } else if (type.extending == null && type.implementing.isEmpty()) {
      site.ledger().record(type.sym, ErrorMark.of(ErrorMark.Role.MAY_FAIL_USERS, cause.error()));
    }
  }

  private void replace(Predicate<MethodSymbol> meant, Cause cause) {
    override(meant, cause);
    implicitMethods().filter(meant).forEach(method -> replaceImplicit(method, cause));
  }

  /** For each method that one with broken types may have been meant to override. */
  void addForBrokenTypes(JCMethodDecl broken, Cause cause) {
    List<Type> written = broken.sym.type.getParameterTypes();
    Predicate<MethodSymbol> meant = new IntendedMethods(site, type.sym).ofBrokenTypes(broken.sym);
    if (!broken.sym.isStatic()) {
      override(meant, cause);
      implicitMethods()
          .filter(
              method ->
                  method.name == broken.name
                      && method.type.getParameterTypes().size() == written.size())
          .forEach(method -> replaceImplicit(method, cause));
      addSerialHook(broken.name, cause);
    }
  }

  /** For a field that may be the start of a method. */
  public void addForNamesake(Name name, Cause cause) {
    replace(method -> method.name == name, cause);
  }

  /** For a method of which only the name is known, and perhaps the type of its first parameter. */
  public void addForLost(Name name, @Nullable Type first, Cause cause) {
    site.ledger()
        .record(
            type.sym, ErrorMark.of(ErrorMark.Role.LACKS_HEADER, cause.error(), name.toString()));
    if (first == null) {
      addRival(name, cause);
    } else {
      // Brackets or dots may follow.
      addRival(name, List.of(first), cause);
      addRival(name, List.of(types.makeArrayType(first)), cause);
    }
    addForNamesake(name, cause);
    addSerialHook(name, cause);
  }

  /**
   * What javac or Lombok supplies where a class has none of its own, such as a constructor or an
   * accessor.
   */
  private Stream<MethodSymbol> implicitMethods() {
    ListBuffer<MethodSymbol> found = new ListBuffer<>();
    for (Symbol member : type.sym.members().getSymbols()) {
      if (member instanceof MethodSymbol method
          && (method.flags()
                  & (method.isConstructor() ? Flags.GENERATEDCONSTR : Flags.GENERATED_MEMBER))
              != 0) {
        found.prepend(method);
      }
    }
    for (JCMethodDecl method : Declarations.membersOf(type, JCMethodDecl.class)) {
      if (Declarations.isMadeUp(method) && method.sym != null && !found.contains(method.sym)) {
        found.append(method.sym);
      }
    }
    return found.stream();
  }

  /** Supplied methods that go by all the fields would leave out one that is lost. */
  public void addForLostField(Cause cause) {
    implicitMethods()
        .filter(method -> method.name.toString().matches("toString|equals|hashCode"))
        .forEach(method -> replaceImplicit(method, cause));
  }

  /** Has such a method throw. Lowering leaves out those of a record that lack its flags. */
  void replaceImplicit(MethodSymbol method, Cause cause) {
    site.lose(method, Loss.DECLARATION, cause);
    if (method.isConstructor()) {
      Declarations.membersOf(type, JCMethodDecl.class).stream()
          .filter(tree -> tree.sym == method)
          .forEach(tree -> site.record(Repair.Effect.REWRITES, tree, cause));
    } else if ((method.flags() & Flags.GENERATED_MEMBER) != 0) {
      site.waiting()
          .add(
              type,
              () -> {
                if ((method.flags() & Flags.GENERATED_MEMBER) != 0 && type.sym.isRecord()) {
                  method.flags_field &= ~(Flags.GENERATED_MEMBER | Flags.RECORD);
                  site.emitter().addMethod(method, type, cause);
                }
              });
    }
  }

  private void addSerialHook(Name name, Cause cause) {
    String parameter = SERIAL_HOOKS.get(name.toString());
    Symtab symbols = site.symbols();
    if (parameter == null
        || type.sym.isInterface()
        || !types.isSubtype(type.sym.erasure(types), symbols.serializableType)) {
      return;
    }
    List<Type> parameters =
        parameter.isEmpty()
            ? List.nil()
            : List.of(symbols.enterClass(symbols.java_base, site.name(parameter)).type);
    Type result =
        name.toString().matches("readResolve|writeReplace") ? symbols.objectType : symbols.voidType;
    addIfAbsent(
        Flags.PRIVATE,
        name,
        new MethodType(parameters, result, List.nil(), symbols.methodClass),
        cause);
  }

  /** For the class of a lost file, so that running it names the error. */
  public void addMain(Cause cause) {
    Symtab symbols = site.symbols();
    List<Type> parameters = List.of(types.makeArrayType(symbols.stringType));
    addIfAbsent(
        Flags.PUBLIC | Flags.STATIC,
        site.name("main"),
        new MethodType(parameters, symbols.voidType, List.nil(), symbols.methodClass),
        cause);
  }

  private void addIfAbsent(long flags, Name name, MethodType signature, Cause cause) {
    MethodSymbol stub = new MethodSymbol(flags, name, signature, type.sym);
    site.waiting()
        .add(
            type,
            () -> {
              if (namesakeOf(stub) == null) {
                add(stub, cause);
              }
            });
  }

  private void add(MethodSymbol stub, Cause cause) {
    type.sym.members().enter(stub);
    site.record(Repair.Effect.RESHAPES, new Extent(type.pos, type.pos), cause);
    site.emitter().addMethod(stub, type, cause);
  }

  private @Nullable Symbol namesakeOf(MethodSymbol stub) {
    return type.sym
        .members()
        .findFirst(
            stub.name,
            own -> own instanceof MethodSymbol && Declarations.haveOneErasure(own, stub, types));
  }

  /** For a class that must not even be initialized. */
  public void addInitializer(Cause cause) {
    site.record(Repair.Effect.RESHAPES, new Extent(type.pos, type.pos), cause);
    site.waiting().add(type, () -> site.emitter().initializeFirst(type, cause));
  }

  /** For a lost method with {@code @Override}, whose name may be as broken as the rest. */
  public void addForLostOverride(String written, Cause cause) {
    replace(
        new IntendedMethods(site, type.sym)
            .ofLostOverride(written)
            .and(method -> !method.isConstructor()),
        cause);
  }

  /** A broken method that takes anything, so that no namesake is chosen for its absence. */
  void addRival(Name name, Cause cause) {
    addRival(name, List.nil(), cause);
  }

  /** The same for one whose first parameters are known. */
  void addRival(Name name, List<Type> leading, Cause cause) {
    Symtab symbols = site.symbols();
    boolean constructor = name == name.table.names.init;
    List<Type> anything = leading.append(types.makeArrayType(symbols.objectType).makeVarargs());
    Type result = constructor ? symbols.voidType : symbols.objectType;
    long flags = Flags.PUBLIC | Flags.VARARGS | (constructor ? 0 : Flags.STATIC);
    MethodSymbol rival =
        new MethodSymbol(
            flags,
            name,
            new MethodType(anything, result, List.nil(), symbols.methodClass),
            type.sym);
    Symbol existing = namesakeOf(rival);
    if (type.sym.isAnnotationType() || (existing != null && !site.defects().isBroken(existing))) {
      site.lose(type.sym, name, Loss.METHOD, cause);
    } else if (existing == null) {
      site.lose(rival, Loss.DECLARATION, cause);
      type.sym.members().enter(rival);
      site.waiting().add(type, () -> site.emitter().addMethod(rival, type, cause));
    }
  }

  /**
   * The stubs are synthetic bridges, so that javac judges other classes as it would without them.
   */
  private void override(Predicate<MethodSymbol> needsStub, Cause cause) {
    long flags =
        Flags.PUBLIC
            | Flags.SYNTHETIC
            | Flags.BRIDGE
            | (type.sym.isInterface() ? Flags.DEFAULT : 0);
    site.waiting()
        .add(
            type,
            () -> {
              for (MethodSymbol method : inherited(type.sym, null, types).toList()) {
                if (needsStub.test(method) && isOpen(method, type.sym, site)) {
                  add(new MethodSymbol(flags, method.name, method.erasure(types), type.sym), cause);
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
          || (!site.defects().isBroken(own) && own.overrides(method, type, types, true))) {
        return false;
      }
    }
    return !(type.isInterface() && method.owner == site.symbols().objectType.tsym)
        && inherited(type, method.name, types)
            .noneMatch(
                each ->
                    (each.flags() & NOT_OVERRIDABLE) != 0
                        && Declarations.haveOneErasure(each, method, types));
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

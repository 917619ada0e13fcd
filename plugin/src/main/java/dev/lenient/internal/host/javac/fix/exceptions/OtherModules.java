package dev.lenient.internal.host.javac.fix.exceptions;

import static java.util.stream.Collectors.joining;

import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.model.JavacElements;
import com.sun.tools.javac.util.Context;
import dev.lenient.internal.core.fixrun.BuildFacts;
import dev.lenient.internal.core.fixrun.Fact;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the other compilations of a build know, in this one's symbols; and what they are told. */
public final class OtherModules {
  private static final String VARIABLE = "#";
  private static final String EXTENDS = " ";

  private final Types types;
  private final JavacElements elements;
  private final BuildFacts facts;
  private final Map<String, Optional<Type>> classes = new HashMap<>();
  private final Map<MethodSymbol, String> keys = new HashMap<>();

  public OtherModules(Context context, BuildFacts facts) {
    this.types = Types.instance(context);
    this.elements = JavacElements.instance(context);
    this.facts = facts;
  }

  /** False for a compilation that stands alone, and so knows nothing of its callers. */
  boolean areKnown() {
    return facts.areShared();
  }

  boolean own(MethodSymbol method) {
    return !facts.about(Fact.COMPILES, method.enclClass().flatname.toString()).isEmpty();
  }

  void tellCompiled(ClassSymbol type) {
    facts.note(Fact.COMPILES, type.flatname.toString(), "");
  }

  void tell(Fact fact) {
    facts.note(fact, "", "");
  }

  /** The method is null for a fact about callbacks at large. */
  void tell(Fact fact, @Nullable MethodSymbol method, List<Type> exceptions) {
    if (areKnown()) {
      exceptions.forEach(type -> facts.note(fact, key(method), nameOf(type)));
    }
  }

  /** A class that this compilation cannot see stands for its nearest superclass that it can. */
  List<Type> ask(Fact fact, @Nullable MethodSymbol method) {
    List<Type> found = new ArrayList<>();
    for (String name : areKnown() ? facts.about(fact, key(method)) : Set.<String>of()) {
      if (name.startsWith(VARIABLE) && method != null) {
        Stream.of(method.type, method.owner.type)
            .flatMap(generic -> generic.getTypeArguments().stream())
            .filter(variable -> name.equals(nameOf(variable)))
            .findFirst()
            .ifPresent(found::add);
      } else {
        Stream.of(name.split(EXTENDS))
            .limit(fact == Fact.WISHES ? 1 : Long.MAX_VALUE)
            .flatMap(each -> classes.computeIfAbsent(each, this::load).stream())
            .findFirst()
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<Type> load(String name) {
    return Optional.ofNullable(elements.getTypeElement(name)).map(type -> type.type);
  }

  private String nameOf(Type type) {
    if (type.hasTag(TypeTag.TYPEVAR)) {
      return VARIABLE + type.tsym.name;
    }
    StringJoiner names = new StringJoiner(EXTENDS);
    for (Type each = type; each.hasTag(TypeTag.CLASS); each = types.supertype(each)) {
      names.add(each.tsym.isDirectlyOrIndirectlyLocal() ? "-" : each.tsym.getQualifiedName());
    }
    return names.toString();
  }

  private String key(@Nullable MethodSymbol method) {
    return method == null ? "" : keys.computeIfAbsent(method, this::describe);
  }

  private String describe(MethodSymbol method) {
    return method.erasure(types).getParameterTypes().stream()
        .map(this::erasedName)
        .collect(joining(",", method.enclClass().flatname + "." + method.name + "(", ")"));
  }

  /** A type's own text would show annotations and varargs, which a class file may lack. */
  private String erasedName(Type type) {
    return type instanceof Type.ArrayType array
        ? erasedName(array.elemtype) + "[]"
        : type.tsym.flatName().toString();
  }
}

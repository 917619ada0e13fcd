package dev.lenient.internal.host.javac.defer.declare;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Knows the annotations by which containers wire objects. Most are told by their simple names. */
public enum Injection {
  /** The container fills the field, or calls the member with what it asks for. */
  ASKS(
      "Inject.*|Autowired|Resource|EJB|Reference|Value|Bind|Qualifier|BindingAnnotation"
          + "|Persistence(Context|Unit)|(Mock|Spy|Test|Mockito|MockitoSpy)Bean"),
  /** The container calls the method, or reads the field, for an object to hand out. */
  OFFERS("Bean|Produces|(Checked)?Provides(Into.*)?"),
  /** The container takes this object in the place of any other of its supertypes. */
  PREVAILS("Primary|Alternative|Priority"),

  /** The container calls the method with each event of its parameter's type. */
  LISTENS("EventListener|Observes(Async)?|Subscribe");

  private final Pattern names;

  Injection(String names) {
    this.names = Pattern.compile(names);
  }

  public static void handOn(Symbol from, Symbol to) {
    for (Attribute.Compound annotation : from.getRawAttributes()) {
      if ((ASKS.is(annotation) || OFFERS.is(annotation))
          && to.attribute(annotation.type.tsym) == null) {
        to.appendAttributes(com.sun.tools.javac.util.List.of(annotation));
      }
    }
  }

  static boolean isOptional(Symbol declaration) {
    return declaration.getRawAttributes().stream()
        .flatMap(annotation -> annotation.values.stream())
        .anyMatch(pair -> (pair.fst.name + "=" + pair.snd).matches("required=false|optional=true"));
  }

  boolean isOn(Symbol declaration) {
    for (Attribute.Compound annotation : declaration.getRawAttributes()) {
      if (is(annotation)) {
        return true;
      }
    }
    return false;
  }

  void takeFrom(Symbol declaration) {
    AnnotationEraser.keep(declaration, annotation -> !is(annotation));
  }

  /** By the source, whatever a repair has taken since. */
  boolean wasOn(JCTree declaration) {
    return Declarations.annotationsOf(declaration).stream()
        .map(annotation -> annotation.annotationType.type)
        .anyMatch(type -> type != null && is(type.tsym, new HashSet<>()));
  }

  private boolean is(Attribute.Compound annotation) {
    return is(annotation.type.tsym, new HashSet<>());
  }

  /** An annotation also means what it is annotated with. */
  private boolean is(Symbol type, Set<Symbol> asked) {
    String name = type.flatName().toString();
    // The namesake in JAX-RS is about media types.
    if (name.startsWith("java.")
        || name.contains(".ws.rs.")
        || !asked.add(type)
        || type.kind != Kinds.Kind.TYP) {
      return false;
    }
    try {
      return names.matcher(type.name).matches()
          || type.getRawAttributes().stream().anyMatch(meta -> is(meta.type.tsym, asked));
    } catch (Symbol.CompletionFailure absent) {
      return false;
    }
  }
}

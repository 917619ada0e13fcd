package dev.lenient.internal.host.javac.defer.model;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import dev.lenient.internal.core.marks.DeferredError;
import dev.lenient.internal.core.marks.ErrorMark;
import java.util.ArrayList;
import java.util.List;

/**
 * The form of defects in a class file, by which a later compilation, such as that of the tests,
 * knows them. Each value of the annotation is a loss, a name or nothing, and an error, between
 * tabs.
 */
public final class DefectMarks {
  /** It has no class, and reflection does not see it. */
  public static final String ANNOTATION = ErrorMark.OF_DEFECTS;

  private DefectMarks() {}

  public static String encode(Defect defect) {
    CharSequence name = defect.subject() instanceof Subject.Named named ? named.name() : "";
    return defect.loss() + "\t" + name + "\t" + defect.cause().error().encode();
  }

  static List<Defect> decode(Symbol symbol, Attribute.Compound mark) {
    if (mark.values.isEmpty() || !(mark.values.head.snd instanceof Attribute.Array values)) {
      return List.of(unexplained(symbol));
    }
    List<Defect> defects = new ArrayList<>();
    for (Attribute value : values.values) {
      try {
        String[] parts = String.valueOf(value.getValue()).split("\t", 3);
        Subject subject =
            parts[1].isEmpty()
                ? new Subject.Declared(symbol)
                : new Subject.Named(symbol, symbol.name.table.fromString(parts[1]));
        defects.add(
            new Defect(
                subject,
                Loss.valueOf(parts[0]),
                new Cause(DeferredError.decode(parts[2]), "", null)));
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        // A later release may know more losses.
        defects.add(unexplained(symbol));
      }
    }
    return defects;
  }

  /** The mark of format 2 has no values, and says only that the declaration was broken. */
  private static Defect unexplained(Symbol symbol) {
    String name =
        symbol instanceof ClassSymbol || symbol.isConstructor()
            ? symbol.enclClass().toString()
            : symbol.owner + "." + symbol.name;
    DeferredError error =
        new DeferredError("", 0, 0, name + " was compiled with an error in its declaration");
    return new Defect(new Subject.Declared(symbol), Loss.DECLARATION, new Cause(error, "", null));
  }
}

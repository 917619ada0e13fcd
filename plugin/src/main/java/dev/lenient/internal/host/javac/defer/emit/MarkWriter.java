package dev.lenient.internal.host.javac.defer.emit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symbol.MethodSymbol;
import com.sun.tools.javac.code.Symbol.PackageSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Type.ArrayType;
import com.sun.tools.javac.code.Type.ClassType;
import com.sun.tools.javac.code.Type.MethodType;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCClassDecl;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.List;
import com.sun.tools.javac.util.ListBuffer;
import com.sun.tools.javac.util.Name;
import com.sun.tools.javac.util.Pair;
import dev.lenient.internal.compiler.access.EndPositions;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.compiler.tree.TreeWalk;
import dev.lenient.internal.core.marks.ErrorMark;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.DefectMarks;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.tree.Declarations;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the ledger into the classes of a source, as annotations that need no class: reflection
 * does not see them.
 */
public final class MarkWriter {
  private final Symtab symbols;
  private final Ledger ledger;
  private final JCCompilationUnit unit;
  private final Map<JCTree, Set<String>> marks = new HashMap<>();

  /** Where each class that is not local begins, or goes on after one within it. */
  private final NavigableMap<Long, JCClassDecl> owners = new TreeMap<>();

  public MarkWriter(Context context, Ledger ledger, JCCompilationUnit unit) {
    this.symbols = Symtab.instance(context);
    this.ledger = ledger;
    this.unit = unit;
  }

  /**
   * Call it once the top-level class has had its last repair.
   *
   * @param share the part of the source that the class answers for
   */
  public void mark(JCClassDecl root, Extent share) {
    addOwner(root, share.first(), null);
    ledger.errors().at(unit, share).forEach(this::hold);
    for (Repair repair : ledger.repairs().within(unit.sourcefile, share)) {
      hold(repair.place().first(), repair.cause());
    }
    for (JCClassDecl type : Declarations.classesIn(List.of(root))) {
      markDefects(type);
    }
    for (JCClassDecl type : TreeWalk.collect(root, JCClassDecl.class)) {
      Set<String> own = marksOf(type);
      ledger.marksOf(type.sym).forEach(mark -> own.add(mark.encode()));
      if (!own.isEmpty()) {
        annotate(type.sym, ErrorMark.ANNOTATION, own.stream());
      }
    }
  }

  private void addOwner(JCClassDecl type, long start, @Nullable JCClassDecl outer) {
    owners.put(start, type);
    for (JCClassDecl nested : Declarations.membersOf(type, JCClassDecl.class)) {
      if (Declarations.isEntered(nested) && TreeInfo.getStartPos(nested) > start) {
        addOwner(nested, TreeInfo.getStartPos(nested), type);
      }
    }
    if (outer != null) {
      owners.put(Math.max(start + 1, EndPositions.of(type, unit)), outer);
    }
  }

  private void hold(long position, Cause cause) {
    Map.Entry<Long, JCClassDecl> owner =
        requireNonNullElse(owners.floorEntry(position), owners.firstEntry());
    marksOf(owner.getValue()).add(ErrorMark.of(ErrorMark.Role.HOLDS, cause.error()).encode());
  }

  private void markDefects(JCClassDecl type) {
    Map<Symbol, ListBuffer<String>> values = new LinkedHashMap<>();
    for (Defect defect : ledger.defects().within(type.sym)) {
      Symbol symbol = requireNonNull(defect.symbol());

      if (defect.loss() != Loss.ANNOTATION && (symbol == type.sym || symbol.owner == type.sym)) {
        values.computeIfAbsent(symbol, key -> new ListBuffer<>()).add(DefectMarks.encode(defect));
      }
    }
    values.forEach((symbol, texts) -> annotate(symbol, DefectMarks.ANNOTATION, texts.stream()));
  }

  private Set<String> marksOf(JCClassDecl type) {
    return marks.computeIfAbsent(type, key -> new HashSet<>());
  }

  private void annotate(Symbol symbol, String name, Stream<String> texts) {
    Name.Table table = symbol.name.table;
    int dot = name.lastIndexOf('.');
    PackageSymbol home =
        new PackageSymbol(table.fromString(name.substring(0, dot)), symbols.rootPackage);
    home.modle = symbol.packge().modle;
    long flags = Flags.PUBLIC | Flags.ABSTRACT | Flags.INTERFACE | Flags.ANNOTATION;
    ClassSymbol mark = new ClassSymbol(flags, table.fromString(name.substring(dot + 1)), home);
    mark.members_field = Scope.WriteableScope.create(mark);
    ClassType type = (ClassType) mark.type;
    type.supertype_field = symbols.objectType;
    type.interfaces_field = List.of(symbols.annotationType);

    Type strings = new ArrayType(symbols.stringType, symbols.arrayClass);
    MethodType getter = new MethodType(List.nil(), strings, List.nil(), symbols.methodClass);
    MethodSymbol element =
        new MethodSymbol(Flags.PUBLIC | Flags.ABSTRACT, table.names.value, getter, mark);
    Attribute values =
        new Attribute.Array(
            strings,
            texts
                .sorted()
                .<Attribute>map(text -> new Attribute.Constant(symbols.stringType, text))
                .collect(List.collector()));
    symbol.appendAttributes(
        List.of(new Attribute.Compound(type, List.of(Pair.of(element, values)))));
  }
}

package dev.lenient.internal.host.javac.defer.declare;

import com.sun.source.tree.ImportTree;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Kinds;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symbol.ClassSymbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.JCTree.JCCompilationUnit;
import com.sun.tools.javac.tree.JCTree.JCIdent;
import com.sun.tools.javac.tree.JCTree.JCImport;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.JCDiagnostic;
import com.sun.tools.javac.util.Name;
import dev.lenient.internal.compiler.tree.Extent;
import dev.lenient.internal.host.javac.defer.emit.RepairSite;
import dev.lenient.internal.host.javac.defer.model.Cause;
import dev.lenient.internal.host.javac.defer.model.Defect;
import dev.lenient.internal.host.javac.defer.model.Ledger;
import dev.lenient.internal.host.javac.defer.model.Loss;
import dev.lenient.internal.host.javac.defer.model.Repair;
import dev.lenient.internal.host.javac.defer.model.Subject;
import dev.lenient.internal.host.javac.defer.tree.JavacErrors;
import dev.lenient.internal.host.javac.defer.tree.TopLevel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps the name of a broken import from falling to another class, which would be a guess. */
public final class BrokenImports {
  /** No source can name this package. */
  private static final String NOWHERE = "lenient-unknown.";

  private final Context context;
  private final Ledger ledger;

  public BrokenImports(Context context, Ledger ledger) {
    this.context = context;
    this.ledger = ledger;
  }

  /**
   * Enters an erroneous class in the source's named imports. Call it as javac reports the import,
   * which is before it reads any header of that source. Without a rival, javac's own errors at each
   * use say more.
   */
  public void shadow(JCCompilationUnit unit, JCImport broken, JCDiagnostic error) {
    Name name = nameOf(broken);
    if (name.contentEquals("*")
        || unit.namedImportScope == null
        || unit.namedImportScope.findFirst(name) != null
        || !(ledger.repairs().covers(Repair.Effect.STANDS_IN, error) || hasRival(unit, name))) {
      return;
    }
    Symtab symbols = Symtab.instance(context);
    ClassSymbol unknown = symbols.enterClass(unit.modle, name.table.fromString(NOWHERE + name));
    unknown.completer = Symbol.Completer.NULL_COMPLETER;
    unknown.flags_field = Flags.PUBLIC | Flags.STATIC | Flags.ACYCLIC;
    unknown.fullname = name;
    unknown.type = Types.instance(context).createErrorType(unknown, Type.noType);
    unit.namedImportScope.importType(unknown.members_field, unknown.members_field, unknown);
  }

  private boolean hasRival(JCCompilationUnit unit, Name name) {
    Symtab symbols = Symtab.instance(context);
    List<String> packages = new ArrayList<>(TopLevel.of(unit, context).originsOf("*"));
    packages.addAll(List.of("java.lang", unit.packge.fullname.toString()));
    for (String origin : packages) {
      Scope members = symbols.lookupPackage(unit.modle, name.table.fromString(origin)).members();
      // An empty package may be a class.
      if (members.findFirst(name) != null || (members.isEmpty() && !origin.isEmpty())) {
        return true;
      }
    }
    return unit.defs.stream().anyMatch(tree -> tree.getTag().name().equals("MODULEIMPORT"));
  }

  /** javac may find several faults in one import, which then count as the first. */
  public void record(JCCompilationUnit unit, JCImport broken, JCDiagnostic error) {
    Cause cause = ledger.errors().report(error);
    ledger.record(new Defect(new Subject.Imported(unit, nameOf(broken)), Loss.IMPORT, cause), unit);
    ledger.record(new Repair(cause, unit, Extent.of(broken), Repair.Effect.REWRITES));
    ledger.record(new Repair(cause, unit, Extent.of(broken), Repair.Effect.CHANGES_MEMBER));
  }

  /** A newer javac reports each use of the erroneous class. Null for any other error. */
  public static @Nullable Defect behind(JCDiagnostic error, RepairSite site) {
    Name name = JavacErrors.unknownName(error);
    Symbol imported =
        name == null || !(error.getDiagnosticPosition().getTree() instanceof JCIdent)
            ? null
            : site.unit().namedImportScope.findFirst(name);
    return imported != null && imported.kind == Kinds.Kind.ERR
        ? site.defects().ofImport(site.unit(), imported.name)
        : null;
  }

  public static Name nameOf(JCImport tree) {
    return TreeInfo.name((JCTree) ((ImportTree) tree).getQualifiedIdentifier());
  }
}
